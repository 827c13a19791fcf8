import type { Rect } from '@boresight/display';

export type Point = readonly [x: number, y: number];

export const rightOf = (rect: Rect): number => rect.x + rect.width;
export const bottomOf = (rect: Rect): number => rect.y + rect.height;
export const isEmpty = (rect: Rect): boolean => rect.width <= 0 || rect.height <= 0;

export const moved = (rect: Rect, dx: number, dy: number): Rect => ({
  ...rect,
  x: rect.x + dx,
  y: rect.y + dy,
});

export function inset(rect: Rect, left: number, top: number, right = left, bottom = top): Rect {
  return {
    x: rect.x + left,
    y: rect.y + top,
    width: rect.width - left - right,
    height: rect.height - top - bottom,
  };
}

export function intersection(one: Rect, other: Rect): Rect {
  const x = Math.max(one.x, other.x);
  const y = Math.max(one.y, other.y);
  return {
    x,
    y,
    width: Math.max(0, Math.min(rightOf(one), rightOf(other)) - x),
    height: Math.max(0, Math.min(bottomOf(one), bottomOf(other)) - y),
  };
}

export const contains = (rect: Rect, [x, y]: Point): boolean =>
  x >= rect.x && x < rightOf(rect) && y >= rect.y && y < bottomOf(rect);

/** The point at these fractions of the width and the height. */
export const pointIn = (rect: Rect, u: number, v: number): Point => [
  rect.x + u * rect.width,
  rect.y + v * rect.height,
];

/** Clockwise from the top left, which is how a texture maps onto a face. */
export const cornersOf = (rect: Rect): Point[] => [
  pointIn(rect, 0, 0),
  pointIn(rect, 1, 0),
  pointIn(rect, 1, 1),
  pointIn(rect, 0, 1),
];

/** The largest rectangle of this aspect in the middle of `rect`. */
export function fitted(rect: Rect, aspect: number): Rect {
  const width = Math.min(rect.width, rect.height * aspect);
  return inset(rect, (rect.width - width) / 2, (rect.height - width / aspect) / 2);
}

/** The smallest rectangle that holds all the points. */
export function around(points: readonly Point[]): Rect {
  const least = (axis: 0 | 1, sign: number): number =>
    points.reduce((found, point) => Math.min(found, sign * point[axis]), Number.POSITIVE_INFINITY);
  const [x, y] = [least(0, 1), least(1, 1)];
  return { x, y, width: -least(0, -1) - x, height: -least(1, -1) - y };
}
