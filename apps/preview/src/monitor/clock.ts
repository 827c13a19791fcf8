import { computed, effect, signal } from '@preact/signals';
import { squad } from './squad.ts';

/** Long enough after the last hit or treatment to see how it ends. */
const AFTERMATH_SECONDS = 300;
/** A tab that was in the background must not leap ahead. */
const LONGEST_TICK_SECONDS = 0.25;

export const timeSeconds = signal(0);
export const isPlaying = signal(false);
export const speed = signal(5);

export const durationSeconds = computed(() => {
  const events = squad.value.units.flatMap(({ casualty }) =>
    casualty ? [casualty, ...casualty.treatments] : [],
  );
  return Math.ceil(Math.max(0, ...events.map(({ time }) => time))) + AFTERMATH_SECONDS;
});

/** Gives a function that stops it. */
export function runClock(): () => void {
  return effect(() => {
    if (!isPlaying.value) return undefined;
    let beforeMs: number | undefined;
    let request = requestAnimationFrame(function tick(nowMs) {
      request = requestAnimationFrame(tick);
      const passed = Math.min((nowMs - (beforeMs ?? nowMs)) / 1000, LONGEST_TICK_SECONDS);
      timeSeconds.value = (timeSeconds.value + speed.value * passed) % durationSeconds.value;
      beforeMs = nowMs;
    });
    return () => cancelAnimationFrame(request);
  });
}
