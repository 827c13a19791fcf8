import type { Turn } from './follow.ts';

// The worker does one thing at a time and cannot be interrupted, so slow work must not get ahead of the picture.

/** Longer than the gap between two keystrokes. */
const CALM_MS = 600;
const GLANCE_MS = 60;

let urgentWork: Promise<unknown> = Promise.resolve();
let backgroundWork: Promise<unknown> = Promise.resolve();
let calmAtMs = 0;

const sleep = (milliseconds: number): Promise<void> => new Promise((wake) => setTimeout(wake, milliseconds));

async function untilCalm(): Promise<void> {
  do await sleep(calmAtMs - performance.now());
  while (performance.now() < calmAtMs);
}

/** For the picture. */
export const atOnce: Turn = (ask) => {
  const work = ask();
  urgentWork = work.catch(() => {});
  return work;
};

/** For what is read beside the picture, and need not change as often. */
export const afterPicture: Turn = async (ask) => {
  await sleep(0);
  await urgentWork;
  await ask();
  await sleep(GLANCE_MS);
};

/** The same, for what is slow to find again after a save, and would hold up the next keystroke. */
export const afterTyping: Turn = async (ask) => {
  await untilCalm();
  await afterPicture(ask);
};

/** For thumbnails, pages and checks: one at a time, and only once the files have stopped changing. */
export const inBackground: Turn = (ask) => {
  const work = backgroundWork.then(async () => {
    await untilCalm();
    await urgentWork;
    await ask();
  });
  backgroundWork = work.catch(() => {});
  return work;
};

export function holdBackgroundWork(): void {
  calmAtMs = performance.now() + CALM_MS;
}
