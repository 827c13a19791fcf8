import { computed, effect, signal } from '@preact/signals';
import { everyFrame } from '../ui/every-frame.ts';
import { squad } from './squad.ts';

/** Long enough after the last hit or treatment to see how it ends. */
const AFTERMATH_SECONDS = 300;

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
    return everyFrame((seconds) => {
      timeSeconds.value = (timeSeconds.value + speed.value * seconds) % durationSeconds.value;
    });
  });
}
