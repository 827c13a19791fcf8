import { batch, computed, effect, signal } from '@preact/signals';
import { worker } from '../project/worker.ts';
import { runsScripts } from '../scripts/state.ts';
import { moment } from '../state/shown.ts';
import { changeView, unpin, view } from '../state/view.ts';
import { everyFrame } from '../ui/every-frame.ts';
import { frame } from '../view/frame.ts';

/** Without a scenario, time still makes things blink. */
const IDLE_DURATION_SECONDS = 10;

export const isPlaying = signal(false);
/** Moves the aircraft on by some seconds, while the user is at its controls. */
const pilot = signal<((seconds: number) => void) | undefined>(undefined);
export const isFlying = computed(() => pilot.value !== undefined);
export const durationSeconds = computed(() => frame.value?.durationSeconds || IDLE_DURATION_SECONDS);
/** How far one can scrub: while scripts run, as far as they have got. */
export const endSeconds = computed(() => {
  const { run, durationSeconds: ofScenario = 0 } = frame.value ?? {};
  return run
    ? Math.max(Number(Math.max(run.latestSeconds, view.timeSeconds.value).toFixed(1)), ofScenario)
    : durationSeconds.value;
});

let leaveControls: (() => void) | undefined;

export function togglePlaying(): void {
  isPlaying.value = !isPlaying.value;
}

export async function playScenario(name: string | undefined): Promise<void> {
  const driven = name === undefined ? [] : ((await worker.keysDrivenBy(name)) ?? []);
  batch(() => {
    stopFlying();
    unpin(...driven);
    changeView({ scenario: name, timeSeconds: 0 });
    isPlaying.value = name !== undefined;
  });
}

export async function toggleFlying(): Promise<void> {
  if (isFlying.value || !moment.value) return stopFlying();
  const [{ takeControls }, set] = await Promise.all([import('./pilot.ts'), worker.stillState(moment.value)]);
  batch(() => {
    stopFlying();
    changeView({ set: set ?? view.set.value, scenario: undefined });
    isPlaying.value = false;
    const controls = takeControls();
    pilot.value = controls.advance;
    leaveControls = controls.leave;
  });
}

export function stopFlying(): void {
  leaveControls?.();
  pilot.value = undefined;
}

/** Asks for animation frames only while something moves. Gives a function that stops it. */
export function runClock(): () => void {
  return effect(() => {
    if (!isPlaying.value && !isFlying.value) return undefined;
    return everyFrame((seconds) => batch(() => advance(seconds)));
  });
}

function advance(seconds: number): void {
  const later = view.timeSeconds.value + seconds;
  // Scripts go on from where they are, and never come round again.
  view.timeSeconds.value = runsScripts.value ? later : later % durationSeconds.value;
  pilot.value?.(seconds);
}
