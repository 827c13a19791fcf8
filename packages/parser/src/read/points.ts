import type { Span } from '@boresight/base';
import type { Value } from '@boresight/config';
import type { Point, Step } from '../scene.ts';
import { describe, error } from './faults.ts';
import { cachedByNode } from './node-cache.ts';
import { numberIn, type ValueContext } from './numbers.ts';

const CODE = 'malformed-point';
const POINT_HELP = 'A point is a chain of steps: {bone, {x, y}, weight}, {{x, y}, weight} or {bone, weight}.';
const FACES_HELP = 'A polygon is a list of faces, and each face a list of 3 or 4 points.';
/** Class names may start with a digit, but one that is all digits is a weight out of place. */
const BONE_NAME = /^(?!\d+$)\w+$/;

export const NO_POINT: Point = [];

export const readPoint = cachedByNode(readLonePoint);

function readLonePoint(value: Value, context: ValueContext): Point {
  const isEmpty = value.kind === 'array' && value.items.length === 0;
  if (isEmpty) malformed(value, 'This point is empty.', context);
  return pointIn(value, context);
}

export const readPoints = cachedByNode((value, context): readonly Point[] =>
  itemsOf(value, 'a list of points', context).map((item) => pointIn(item, context)),
);

export const readFaces = cachedByNode((value, context): readonly (readonly Point[])[] => {
  const items = itemsOf(value, 'a list of faces', context);
  // Forgetting the braces round a face is one slip, however many points it leaves loose.
  const loose = items.find(isPoint);
  if (loose)
    context.report(error('polygon-face', loose, 'This is a point, where a face should be.', FACES_HELP));
  return items.map((item) => (isPoint(item) ? [] : faceIn(item, context))).filter((face) => face.length > 0);
});

/** A point holds a weight, where a face holds only arrays. */
const isPoint = (value: Value): boolean =>
  value.kind === 'array' && value.items.some(({ kind }) => kind !== 'array');

function faceIn(value: Value, context: ValueContext): Point[] {
  const corners = itemsOf(value, 'a face', context);
  if (corners.length === 0) return [];
  if (corners.length === 3 || corners.length === 4)
    return corners.map((corner) => readLonePoint(corner, context));
  const message = `This face has ${corners.length} ${corners.length === 1 ? 'point' : 'points'}, not 3 or 4.`;
  context.report(error('polygon-face', value, message, `${FACES_HELP} Split a larger shape into several.`));
  return [];
}

function pointIn(value: Value, context: ValueContext): Point {
  const items = itemsOf(value, 'a point', context);
  const steps: Step[] = [];
  let at = 0;
  while (at < items.length) {
    const step = stepAt(items, at, context);
    if (!step) return NO_POINT;
    steps.push(step);
    at += step.bone !== undefined && step.offset ? 3 : 2;
  }
  return steps;
}

function stepAt(items: readonly Value[], start: number, context: ValueContext): Step | undefined {
  let at = start;
  const first = items[at]!;
  const bone = boneIn(first);
  if (bone !== undefined) at++;
  else if (first.kind !== 'array')
    return malformed(first, `${describe(first)} is no bone or offset.`, context);

  const next = items[at];
  const shift = next?.kind === 'array' ? offsetIn(next.items, next, context) : NO_OFFSET;
  if (!shift) return undefined;
  if (shift.offset) at++;

  const last = items[at];
  if (!last || last.kind === 'array') return malformed(items[at - 1]!, 'A weight must follow this.', context);
  const weight = numberIn(last, context, CODE);
  return weight === undefined
    ? undefined
    : { bone, offset: shift.offset, offsetBone: shift.offsetBone, weight };
}

type Offset = Pick<Step, 'offset' | 'offsetBone'>;
const NO_OFFSET: Offset = { offset: undefined, offsetBone: undefined };

function offsetIn(items: readonly Value[], span: Span, context: ValueContext): Offset | undefined {
  const offsetBone = items.length === 3 ? boneIn(items[0]!) : undefined;
  if (items.length !== (offsetBone === undefined ? 2 : 3))
    return malformed(span, 'An offset is {x, y} or {bone, x, y}.', context);
  const x = numberIn(items.at(-2)!, context, CODE);
  const y = numberIn(items.at(-1)!, context, CODE);
  return x === undefined || y === undefined ? undefined : { offset: [x, y], offsetBone };
}

export function boneIn(value: Value): string | undefined {
  const name = value.kind === 'string' ? value.value.trim() : '';
  return BONE_NAME.test(name) ? name.toLowerCase() : undefined;
}

function itemsOf(value: Value, expected: string, context: ValueContext): readonly Value[] {
  if (value.kind === 'array') return value.items;
  malformed(value, `${describe(value)} is not ${expected}.`, context);
  return [];
}

function malformed(span: Span, message: string, { report }: ValueContext): undefined {
  report(error(CODE, span, message, POINT_HELP));
  return undefined;
}
