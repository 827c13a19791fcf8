import type { Point3 } from './mesh.ts';

// Points as values, for what is worked out a few times a frame. gl-matrix would write into arrays of single precision.

export const ORIGIN: Point3 = [0, 0, 0];

/** `from` + `direction` x `distance`. */
export const along = (from: Point3, direction: Point3, distance = 1): Point3 => [
  from[0] + direction[0] * distance,
  from[1] + direction[1] * distance,
  from[2] + direction[2] * distance,
];

export const minus = (a: Point3, b: Point3): Point3 => along(a, b, -1);
export const scaled = (a: Point3, factor: number): Point3 => along(ORIGIN, a, factor);
export const dot = (a: Point3, b: Point3): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const lengthOf = (a: Point3): number => Math.sqrt(dot(a, a));
export const unit = (a: Point3): Point3 => scaled(a, 1 / lengthOf(a));

/** Right x up is forward. */
export const cross = (a: Point3, b: Point3): Point3 => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

/** One of an array that holds three numbers for each. */
export const pointAt = (points: ArrayLike<number>, index: number): Point3 => [
  points[3 * index]!,
  points[3 * index + 1]!,
  points[3 * index + 2]!,
];
