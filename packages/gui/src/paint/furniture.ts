// The game draws arrows and scrollbars from its own textures. These shapes take their place.

import { clamp } from '@boresight/base';
import type { Rect } from '@boresight/display';
import { type Color, WHITE } from '../color.ts';
import { fitted, inset, isEmpty, type Point, pointIn } from '../rect.ts';
import type { Pen } from './pen.ts';

/** The direction that each arrow points in. */
const HEADINGS = { left: [-1, 0], right: [1, 0], up: [0, -1], down: [0, 1] } as const;
const ARROW_REACH = 0.18;

export function paintArrow(pen: Pen, rect: Rect, direction: keyof typeof HEADINGS, color: Color): void {
  const square = fitted(rect, 1);
  const [dx, dy] = HEADINGS[direction];
  const at = (along: number, aside: number): Point =>
    pointIn(
      square,
      0.5 + ARROW_REACH * (along * dx + aside * dy),
      0.5 + ARROW_REACH * (along * dy + aside * dx),
    );
  pen.stroke([at(-1, -1), at(1, 0), at(-1, 1)], color, Math.max(1, square.width / 16));
}

/** A bar's arrows are squares at its ends, and its track lies between them. */
export function splitBar(bar: Rect, isVertical: boolean): { start: Rect; track: Rect; end: Rect } {
  const length = isVertical ? bar.height : bar.width;
  const side = Math.min(isVertical ? bar.width : bar.height, length / 2);
  const between = (from: number, to: number): Rect =>
    isVertical ? inset(bar, 0, from, 0, length - to) : inset(bar, from, 0, length - to, 0);
  return {
    start: between(0, side),
    track: between(side, length - side),
    end: between(length - side, length),
  };
}

/** `scrolled` and `shown` are shares of the content's length. */
export function paintScrollbar(
  pen: Pen,
  bar: Rect,
  isVertical: boolean,
  scrolled: number,
  shown: number,
): void {
  if (isEmpty(bar)) return;
  const { start, track, end } = splitBar(bar, isVertical);
  const before = clamp(scrolled, 0, 1 - shown);
  const after = 1 - shown - before;
  const thumb = isVertical
    ? inset(track, track.width / 4, before * track.height, track.width / 4, after * track.height)
    : inset(track, before * track.width, track.height / 4, after * track.width, track.height / 4);
  paintArrow(pen, start, isVertical ? 'up' : 'left', WHITE);
  paintArrow(pen, end, isVertical ? 'down' : 'right', WHITE);
  pen.fill(thumb, WHITE);
}
