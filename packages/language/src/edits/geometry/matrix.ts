import { RADIANS_PER_DEGREE } from '@boresight/base';
import type { Box, Vec2 } from '@boresight/parser';

/** As in SVG: (x, y) goes to (ax + cy + e, bx + dy + f). */
export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

export const transformed = ([x, y]: Vec2, [a, b, c, d, e, f]: Matrix): Vec2 => [
  a * x + c * y + e,
  b * x + d * y + f,
];

export const translation = ([x, y]: Vec2): Matrix => [1, 0, 0, 1, x, y];

function about([x, y]: Vec2, a: number, b: number, c: number, d: number): Matrix {
  return [a, b, c, d, x - a * x - c * y, y - b * x - d * y];
}

export const scaling = ([x, y]: Vec2, centre: Vec2): Matrix => about(centre, x, 0, 0, y);

/** Clockwise. Shapes stay true on a display of this width over height. */
export function rotation(degrees: number, centre: Vec2, aspect: number): Matrix {
  const [sin, cos] = [Math.sin(degrees * RADIANS_PER_DEGREE), Math.cos(degrees * RADIANS_PER_DEGREE)];
  return about(centre, cos, sin * aspect, -sin / aspect, cos);
}

export const turns = ([, b, c]: Matrix): boolean => Math.abs(b) + Math.abs(c) > 1e-9;

export const mirrors = ([a, b, c, d]: Matrix): boolean => a * d < b * c;

export const centreOf = ([left, top, right, bottom]: Box): Vec2 => [(left + right) / 2, (top + bottom) / 2];

/** Clockwise from the top left. */
export const cornersOf = ([left, top, right, bottom]: Box): Vec2[] => [
  [left, top],
  [right, top],
  [right, bottom],
  [left, bottom],
];

export const boundsOfPoints = (points: readonly Vec2[]): Box =>
  points.reduce<Box>(
    ([left, top, right, bottom], [x, y]) => [
      Math.min(left, x),
      Math.min(top, y),
      Math.max(right, x),
      Math.max(bottom, y),
    ],
    [Infinity, Infinity, -Infinity, -Infinity],
  );
