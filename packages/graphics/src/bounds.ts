export type Bounds = readonly [left: number, top: number, right: number, bottom: number];

export const widthOf = (bounds: Bounds): number => bounds[2] - bounds[0];
export const heightOf = (bounds: Bounds): number => bounds[3] - bounds[1];

export const union = (one: Bounds, other: Bounds): Bounds => [
  Math.min(one[0], other[0]),
  Math.min(one[1], other[1]),
  Math.max(one[2], other[2]),
  Math.max(one[3], other[3]),
];

/** Its width or height is negative where the two lie apart. */
export const intersection = (one: Bounds, other: ArrayLike<number>): Bounds => [
  Math.max(one[0], other[0]!),
  Math.max(one[1], other[1]!),
  Math.min(one[2], other[2]!),
  Math.min(one[3], other[3]!),
];
