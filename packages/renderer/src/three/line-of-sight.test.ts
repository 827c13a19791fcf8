import { expect, it } from 'vitest';
import { hidesScreen } from './line-of-sight.ts';

/** A square a metre ahead, which faces the eye. */
const wall = (paint = {}, mesh = {}) => ({
  painted: {
    mesh: {
      positions: Float32Array.of(-1, 1, 1, -1, -1, 1, 1, -1, 1, 1, 1, 1),
      indices: Uint32Array.of(0, 1, 2, 0, 2, 3),
      uvs: Float32Array.of(0, 0, 0, 1, 1, 1, 1, 0),
      material: {},
      ...mesh,
    },
    ...{ color: [1, 1, 1, 1], hasSolid: true, hasClear: false, ...paint },
  },
});
const hides = (placed, right, distance) => hidesScreen([placed], [0, 0, 0], [right, 0.1, 1], distance);

it('hides what is behind a panel, but not what lies on it, before it or beside it', () => {
  expect([2, 1.005, 0.5].map((distance) => hides(wall(), 0.5, distance))).toEqual([true, false, false]);
  expect(hides(wall(), 1.5, 2)).toBe(false);
});

it('sees through the back of a face, as the picture does', () => {
  const indices = Uint32Array.of(0, 2, 1, 0, 3, 2);
  expect(hides(wall({}, { indices }), 0.5, 2)).toBe(false);
  expect(hides(wall({}, { indices, material: { isTwoSided: true } }), 0.5, 2)).toBe(true);
});

it('sees through glass, and through the clear part of a texture', () => {
  expect(hides(wall({ hasSolid: false, hasClear: true }), 0.5, 2)).toBe(false);
  const picture = { width: 2, height: 1, rgba: Uint8Array.of(0, 0, 0, 20, 0, 0, 0, 255) };
  const halfClear = wall({ hasClear: true, picture });
  expect([-0.5, 0.5].map((right) => hides(halfClear, right, 2))).toEqual([false, true]);
});
