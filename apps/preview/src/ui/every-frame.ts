/** A tab that was in the background must not leap ahead. */
const LONGEST_TICK_SECONDS = 0.25;

/** Calls `advance` on each animation frame, with the time since the last. Gives a function that stops it. */
export function everyFrame(advance: (seconds: number) => void): () => void {
  let beforeMs: number | undefined;
  let request = requestAnimationFrame(function tick(nowMs) {
    request = requestAnimationFrame(tick);
    advance(Math.min((nowMs - (beforeMs ?? nowMs)) / 1000, LONGEST_TICK_SECONDS));
    beforeMs = nowMs;
  });
  return () => cancelAnimationFrame(request);
}
