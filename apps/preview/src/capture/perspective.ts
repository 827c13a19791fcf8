import type { Point } from '../view/camera.ts';

/** Leads from one plane to another. A point on or beyond the horizon has no image. */
export type Perspective = (x: number, y: number) => Point | undefined;

type Vector = readonly [x: number, y: number, w: number];

/** Twice the area of the smallest triangle that counts as one, where a picture's side is 1. */
const LEAST_AREA = 1e-7;

const vectorOf = ({ x, y }: Point): Vector => [x, y, 1];
const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const cross = (a: Vector, b: Vector): Vector => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

/**
 * Gives the weights that mix the first three points into any other: its barycentric coordinates.
 * Undefined if three of the four are in a line.
 */
function weigherOf(points: readonly Point[]): ((point: Vector) => Vector) | undefined {
  const [a, b, c, d] = points.map(vectorOf) as [Vector, Vector, Vector, Vector];
  const sides = [cross(b, c), cross(c, a), cross(a, b)] as const;
  const whole = dot(sides[0], a);
  if ([whole, ...sides.map((side) => dot(side, d))].some((area) => Math.abs(area) < LEAST_AREA))
    return undefined;
  return (point) => [
    dot(sides[0], point) / whole,
    dot(sides[1], point) / whole,
    dot(sides[2], point) / whole,
  ];
}

/**
 * The one perspective that takes each of four points to its partner.
 * Undefined if no view of a flat screen could: three points are in a line, or the two sets cross.
 */
export function perspectiveBetween(from: readonly Point[], to: readonly Point[]): Perspective | undefined {
  const [weighFrom, weighTo] = [weigherOf(from), weigherOf(to)];
  if (!weighFrom || !weighTo) return undefined;
  // The first three land on their partners at any depths. These are the depths at which the fourth does too.
  const [before, after] = [weighFrom(vectorOf(from[3]!)), weighTo(vectorOf(to[3]!))];
  const depths = before.map((weight, index) => after[index]! / weight);
  if (depths.some((depth) => depth <= 0)) return undefined;

  const imageOf = (point: Vector): Vector =>
    weighFrom(point).reduce<Vector>(
      ([x, y, w], weight, index) => {
        const share = weight * depths[index]!;
        return [x + share * to[index]!.x, y + share * to[index]!.y, w + share];
      },
      [0, 0, 0],
    );
  const [right, down, origin] = [imageOf([1, 0, 0]), imageOf([0, 1, 0]), imageOf([0, 0, 1])];

  return (x, y) => {
    const w = right[2] * x + down[2] * y + origin[2];
    if (w <= 0) return undefined;
    return {
      x: (right[0] * x + down[0] * y + origin[0]) / w,
      y: (right[1] * x + down[1] * y + origin[1]) / w,
    };
  };
}
