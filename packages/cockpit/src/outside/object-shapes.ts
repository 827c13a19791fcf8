import { clamp } from '@boresight/base';
import type { ObjectKind } from './object-kinds.ts';
import type { Stuff } from './palettes.ts';
import type { Block } from './shape-builder.ts';

export type Part = readonly [Stuff, Block];

interface ObjectShape {
  /** The least and the most that it is tall, in metres. */
  readonly heights: readonly [number, number];
  /** It shows from afar. */
  readonly isLarge: boolean;
  parts(height: number): readonly Part[];
}

/** Reaches below the ground, which is coarser from afar. */
const FOOTING = 3;

const shape = (
  heights: ObjectShape['heights'],
  isLarge: boolean,
  parts: ObjectShape['parts'],
): ObjectShape => ({ heights, isLarge, parts });
const post = (width: number, height: number, length = width): Block => [
  0,
  -FOOTING,
  0,
  width,
  height + FOOTING,
  length,
];

export const house = (width: number, height: number, length: number, roof: Stuff = 'roof'): Part[] => [
  ['wall', post(width, 0.6 * height, length)],
  [roof, [0, 0.6 * height, 0, 1.1 * width, 0.4 * height, length, 0, length]],
];

const SHAPES: Readonly<Record<ObjectKind, ObjectShape>> = {
  road: shape([0, 0], false, () => []),
  conifer: shape([5, 35], true, (height) => [
    ['conifer', [0, -1, 0, 0.55 * height, height + 1, 0.55 * height, 0, 0]],
  ]),
  broadleaf: shape([4, 30], true, (height) => [
    ['leaves', [0, -1, 0, 0.25 * height, 0.45 * height + 1, 0.25 * height, 0.75 * height, 0.75 * height]],
    ['leaves', [0, 0.45 * height, 0, 0.75 * height, 0.55 * height, 0.75 * height, 0, 0]],
  ]),
  bush: shape([1, 4], false, (height) => [
    ['leaves', [0, -0.5, 0, 1.8 * height, height + 0.5, 1.8 * height, 0, 0]],
  ]),
  rock: shape([2, 20], true, (height) => [
    ['rock', [0, -FOOTING, 0, 2 * height + 4, height + FOOTING, 1.5 * height + 4, height, 0.5 * height]],
  ]),
  wall: shape([1, 3], false, (height) => [['concrete', post(4.5, height, 0.4)]]),
  pole: shape([1.5, 30], false, (height) => [['concrete', post(0.3, height)]]),
  tower: shape([6, 60], true, (height) => house(5, height, 5)),
  building: shape([4, 25], true, (height) => house(1.2 * height, height, 1.9 * height)),
  small: shape([1, 4], false, (height) => [['concrete', post(2, height)]]),
};

export const showsFromAfar = (kind: ObjectKind): boolean => SHAPES[kind].isLarge;

/** A file gives no size, but it gives a model's centre, which is half its height above the ground. */
export function partsOf(kind: ObjectKind, centreAboveGround: number): readonly Part[] {
  const { heights, parts } = SHAPES[kind];
  return parts(clamp(2 * centreAboveGround, ...heights));
}
