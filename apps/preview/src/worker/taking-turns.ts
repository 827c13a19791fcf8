const TURN_MS = 8;

/** Gives a pause for long work, which lets waiting frames and saves through once a turn is used up. */
export function takingTurns(): () => Promise<void> {
  let turnStart = performance.now();
  return async () => {
    if (performance.now() - turnStart < TURN_MS) return;
    await new Promise((resume) => setTimeout(resume));
    turnStart = performance.now();
  };
}
