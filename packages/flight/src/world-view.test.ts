import { expect, test } from 'vitest';
import { worldView } from './world-view.ts';

const whole = (vector: ArrayLike<number> | undefined) =>
  vector && Array.from(vector, (part) => Math.round(part * 10) / 10 + 0);

test('the runway goes round its edge', () => {
  expect(worldView({ set: {}, timeSeconds: 0 }).runway.map(whole)).toEqual([
    [-22.5, -300, 5000],
    [22.5, -300, 5000],
    [22.5, -300, 7000],
    [-22.5, -300, 7000],
  ]);
});

test('the sky is to the left in a right bank, and an absent target is absent', () => {
  const view = worldView({ set: { roll: 90, target: 'none' }, timeSeconds: 0 });
  expect(whole(view.up)).toEqual([-1, 0, 0]);
  expect(view.target).toBeUndefined();
});

test('the grid stays on the ground as the aircraft moves', () => {
  const { grid } = worldView({ set: { east: 1120, north: -30 }, timeSeconds: 0 });
  for (const [right, up, forward] of grid.flat().map((end) => whole(end)!)) {
    expect([Math.abs((right! + 1120) % 500), up, Math.abs((forward! - 30) % 500)]).toEqual([0, -300, 0]);
  }
  expect(grid.length).toBeGreaterThan(40);
});
