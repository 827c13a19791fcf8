import type { ProfileScope } from './scope.ts';

const NANOSECONDS_PER_MILLISECOND = 1e6;
const NANOSECONDS_PER_MICROSECOND = 1e3;

/** Chrome's trace-event JSON, which Perfetto opens. Each scope starts where the one before it ends. */
export function profileToTrace(root: ProfileScope): string {
  const traceEvents: object[] = [];

  // Counts in whole nanoseconds, since a viewer drops a child that outlasts its parent, if only by rounding.
  function add(
    { name, milliseconds, counts, children }: ProfileScope,
    start: number,
    latest: number,
  ): number {
    const end = Math.min(latest, start + Math.round(milliseconds * NANOSECONDS_PER_MILLISECOND));
    const ts = start / NANOSECONDS_PER_MICROSECOND;
    const dur = (end - start) / NANOSECONDS_PER_MICROSECOND;
    traceEvents.push({ name, cat: 'frame', ph: 'X', pid: 1, tid: 1, ts, dur, args: counts });
    let next = start;
    for (const child of children) next = add(child, next, end);
    return end;
  }

  add(root, 0, Number.POSITIVE_INFINITY);
  return JSON.stringify({ traceEvents, displayTimeUnit: 'ms' });
}
