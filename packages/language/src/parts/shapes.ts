// Lengths are in heights of the display, with y downwards. Angles are degrees, clockwise from the top.

import { RADIANS_PER_DEGREE } from '@boresight/base';
import type { Vec2 } from '@boresight/parser';

export type Stroke = readonly Vec2[];

/** How far a circle's chords may fall inside it: a quarter of a pixel at 1,000. */
const ROUNDNESS = 0.00025;
const FEWEST_SIDES = 8;

export function turned([x, y]: Vec2, degrees: number): Vec2 {
  const [sin, cos] = [Math.sin(degrees * RADIANS_PER_DEGREE), Math.cos(degrees * RADIANS_PER_DEGREE)];
  return [x * cos - y * sin, x * sin + y * cos];
}

export const polar = (radius: number, degrees: number): Vec2 => turned([0, -radius], degrees);

export const spoke = (inner: number, outer: number, degrees: number): Stroke => [
  polar(inner, degrees),
  polar(outer, degrees),
];

/** From `first` to `last`, both included. */
export const steps = (first: number, last: number, count: number): number[] =>
  Array.from({ length: count + 1 }, (_, at) => first + ((last - first) * at) / count);

export function arc(radius: number, fromDegrees: number, toDegrees: number): Stroke {
  const sides = Math.max(FEWEST_SIDES, 4 * Math.ceil((Math.PI * Math.sqrt(radius / (2 * ROUNDNESS))) / 4));
  const count = Math.ceil((sides * Math.abs(toDegrees - fromDegrees)) / 360);
  return steps(fromDegrees, toDegrees, count).map((degrees) => polar(radius, degrees));
}

export const ring = (radius: number): Stroke => arc(radius, 0, 360);

/** Takes x and y by turns. */
export const through = (...numbers: readonly number[]): Stroke =>
  numbers.flatMap((x, at): Vec2[] => (at % 2 === 0 ? [[x, numbers[at + 1]!]] : []));

export const closed = (corners: Stroke): Stroke => [...corners, corners[0]!];

export const rectangle = (left: number, top: number, right: number, bottom: number): Stroke =>
  through(left, top, right, top, right, bottom, left, bottom);

export const box = (halfWidth: number, halfHeight: number): Stroke =>
  closed(rectangle(-halfWidth, -halfHeight, halfWidth, halfHeight));

export const diamond = (radius: number): Stroke => through(0, -radius, radius, 0, 0, radius, -radius, 0);

export const moved = (stroke: Stroke, [dx, dy]: Vec2): Stroke => stroke.map(([x, y]) => [x + dx, y + dy]);

/** Roughly, in the condensed fonts that most displays use, with a margin at each end. */
export const widthOfText = (characters: number, size: number): number => (characters * 0.48 + 0.6) * size;
