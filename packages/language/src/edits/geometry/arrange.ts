import type { Box } from '@boresight/parser';
import type { Move } from '../action.ts';
import { boundsOfPoints, centreOf, cornersOf, type Matrix, scaling, translation } from './matrix.ts';

/** An element, and the box round what it draws. */
export interface Boxed {
  readonly path: string;
  readonly box: Box;
}

/** 0 is x and 1 is y. */
type Axis = 0 | 1;

/** `share` is 0 for the left or the top, 0.5 for the middle, and 1 for the right or the bottom. */
export interface Alignment {
  readonly axis: Axis;
  readonly share: number;
}

const DISPLAY: Box = [0, 0, 1, 1];

const boxAround = (all: readonly Boxed[]): Box => boundsOfPoints(all.flatMap(({ box }) => cornersOf(box)));
const lengthOf = (box: Box, axis: Axis): number => box[axis + 2]! - box[axis];
const along = (axis: Axis, by: number): Matrix => translation(axis === 0 ? [by, 0] : [0, by]);

/** Several line up with each other, and one alone with the display. */
export function aligned(all: readonly Boxed[], { axis, share }: Alignment): Move[] {
  const lineOf = (box: Box): number => box[axis] + share * lengthOf(box, axis);
  const line = lineOf(all.length > 1 ? boxAround(all) : DISPLAY);
  return all.map(({ path, box }) => ({ path, matrix: along(axis, line - lineOf(box)) }));
}

/** Makes the gaps equal, within the room that they take now. */
export function distributed(all: readonly Boxed[], axis: Axis): Move[] {
  const room = boxAround(all);
  const filled = all.reduce((sum, { box }) => sum + lengthOf(box, axis), 0);
  const gap = (lengthOf(room, axis) - filled) / Math.max(1, all.length - 1);
  let next = room[axis];
  return all
    .toSorted((a, b) => centreOf(a.box)[axis] - centreOf(b.box)[axis])
    .map(({ path, box }) => {
      const matrix = along(axis, next - box[axis]);
      next += lengthOf(box, axis) + gap;
      return { path, matrix };
    });
}

/** In place, or across the middle of the display, as the two halves of a HUD are. */
export function mirrored(all: readonly Boxed[], axis: Axis, about: 'itself' | 'display'): Move[] {
  const centre = centreOf(about === 'itself' ? boxAround(all) : DISPLAY);
  const matrix = scaling(axis === 0 ? [-1, 1] : [1, -1], centre);
  return all.map(({ path }) => ({ path, matrix }));
}
