import type { UserAction } from '@boresight/scripts';
import { batch, computed, effect, type ReadonlySignal, untracked } from '@preact/signals';
import { isPlaying } from '../playback/clock.ts';
import { follow } from '../project/follow.ts';
import { contents } from '../project/project.ts';
import { afterPicture, afterTyping, inBackground } from '../project/turns.ts';
import { worker } from '../project/worker.ts';
import { moment, shownNames } from '../state/shown.ts';
import { changeView, view } from '../state/view.ts';
import { frame } from '../view/frame.ts';
import { runChanges, runsScripts } from './state.ts';

/** One tick of the scripts. */
const STEP_SECONDS = 0.1;
const GLANCES_PER_SECOND = 4;

export const run = computed(() => frame.value?.run);

const progress = computed(() => {
  if (!run.value) return undefined;
  const { revision, latestSeconds } = run.value;
  return `${revision} ${isPlaying.value ? Math.floor(latestSeconds * GLANCES_PER_SECOND) : latestSeconds}`;
});

/** An answer that is asked for again as the run goes on, but less often than a frame. */
export const followRun = <Answer>(
  pose: () => () => Promise<Answer | undefined>,
): ReadonlySignal<Answer | undefined> => follow(() => (progress.value ? pose() : undefined), afterPicture);

export const report = followRun(() => () => worker.runReport());

/** Whether the mod's scripts are off, and set values that the display reads. */
export const isWorthRunning = follow(() => {
  const names = shownNames.value;
  return runsScripts.value || names.length === 0 ? undefined : () => worker.isWorthRunningScripts(names);
}, inBackground);

export function startScripts(): void {
  view.scripts.value = true;
}

export function stopScripts(): void {
  batch(() => {
    changeView({ scripts: contents.value?.wantsScripts ? false : undefined, timeSeconds: 0 });
    isPlaying.value = false;
  });
  void worker.restartScripts();
}

export async function restartScripts(): Promise<void> {
  const restarted = worker.restartScripts();
  view.timeSeconds.value = 0;
  await restarted;
  runChanges.value++;
}

export function stepScripts(): void {
  isPlaying.value = false;
  view.timeSeconds.value = (Math.floor(view.timeSeconds.value / STEP_SECONDS + 1e-6) + 1) * STEP_SECONDS;
}

export async function act(action: UserAction): Promise<void> {
  if (!moment.value) return;
  await worker.act(moment.value, action);
  runChanges.value++;
}

/** Starts the clock with the scripts, and runs them again after a save. Gives a function that stops it. */
export function keepScriptsRunning(): () => void {
  // The picture follows each keystroke with the old run's values, since a boot can take a second.
  const reruns = follow(
    () => (runsScripts.value && contents.value ? rerunIfChanged : undefined),
    afterTyping,
  );
  const stops = [
    reruns.subscribe(() => {}),
    effect(() => {
      if (runsScripts.value) untracked(() => (isPlaying.value = true));
    }),
  ];
  return () => {
    for (const stop of stops) stop();
  };
}

async function rerunIfChanged(): Promise<void> {
  if (await worker.rerunScripts()) runChanges.value++;
}
