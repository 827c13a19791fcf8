import { mergeStates } from '@boresight/display';
import { expect, it } from 'vitest';
import { chartOf } from './charting.ts';
import { keysToPlace } from './placing.ts';

const FLOWN = { east: 300, north: -200 };
const chartIn = (set) => chartOf({ set, timeSeconds: 0 });
const before = chartIn(FLOWN);
const after = (handle, to, takesAll = false) =>
  chartIn(mergeStates(FLOWN, keysToPlace(before, handle, to, takesAll)));
const gap = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
const THINGS = ['aircraft', 'target', 'waypoint', 'runway'];

it.each(THINGS)('puts the %s where it is dropped, and leaves the others', (moved) => {
  const to = { x: 11_111, y: 15_000 };
  const chart = after(moved, to);
  for (const thing of THINGS)
    expect(gap(chart[thing], thing === moved ? to : before[thing])).toBeLessThan(1.5);
});

it('lets the aircraft take the others along', () => {
  const chart = after('aircraft', { ...before.aircraft, x: before.aircraft.x + 500 }, true);
  for (const thing of THINGS) expect(chart[thing].x - before[thing].x).toBeCloseTo(500);
});

it('turns the aircraft and the runway towards their handles', () => {
  expect(after('heading', { x: 0, y: before.aircraft.y }).heading).toBe(270);
  expect(after('runwayHeading', { x: before.runway.x, y: 0 }).runwayHeading).toBe(180);
});
