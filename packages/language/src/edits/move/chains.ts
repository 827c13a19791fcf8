import type { Value } from '@boresight/config';
import type { MfdDisplay } from '@boresight/engine';
import type { Point, Step, Vec2 } from '@boresight/parser';
import type { Subject } from '../action.ts';

/** What to add to an offset's x, and to its y, for each unit that its point is to move right and down. */
export type Rates = readonly [x: Vec2, y: Vec2];

/** Small enough not to reach a limit bone's edge, and large enough to stand clear of rounding. */
const PROBE = 1e-6;
/** Below this ratio of its weaker effect to its stronger, an offset moves its point along one line only. */
const FLATTEST = 1e-3;

export function positionOf(point: Point, { display, situation }: Subject<MfdDisplay>): Vec2 | undefined {
  const position = display.locatePoint(point, situation);
  return position && [position.x, position.y];
}

/** A point on a bone that has nothing to follow, such as a target, is taken to be straight ahead. */
export function shownPoint(point: Point, subject: Subject<MfdDisplay>): Point {
  if (positionOf(point, subject)) return point;
  const ahead = (name: string | undefined): Vec2 | undefined => {
    const bone = name === undefined ? undefined : subject.display.scene.bones[name];
    return bone?.type === 'vector' || bone?.type === 'ils' ? bone.pos0 : undefined;
  };
  return point.map((step): Step => {
    const [outer, inner] = [ahead(step.bone), ahead(step.offsetBone)];
    if (!outer && !inner) return step;
    const sum = (axis: 0 | 1): number =>
      (step.offset?.[axis] ?? 0) + (outer?.[axis] ?? 0) + (inner?.[axis] ?? 0);
    return {
      bone: outer ? undefined : step.bone,
      offsetBone: inner ? undefined : step.offsetBone,
      offset: [sum(0), sum(1)],
      weight: step.weight,
    };
  });
}

/** Bones turn, mirror and stretch offsets, so the effect of each is measured in the present state and inverted. */
export function ratesOf(point: Point, stepIndex: number, subject: Subject<MfdDisplay>): Rates | undefined {
  const step = point[stepIndex]!;
  const [x, y] = step.offset!;
  const probe = (offset: Vec2): Vec2 | undefined =>
    positionOf(point.with(stepIndex, { ...step, offset }), subject);
  const [origin, right, down] = [probe([x, y]), probe([x + PROBE, y]), probe([x, y + PROBE])];
  if (!origin || !right || !down) return undefined;

  const [a, c] = [(right[0] - origin[0]) / PROBE, (right[1] - origin[1]) / PROBE];
  const [b, d] = [(down[0] - origin[0]) / PROBE, (down[1] - origin[1]) / PROBE];
  const determinant = a * d - b * c;
  if (Math.abs(determinant) <= FLATTEST * (a * a + b * b + c * c + d * d)) return undefined;
  return [
    [d / determinant, -b / determinant],
    [-c / determinant, a / determinant],
  ];
}

export const byRate = (rate: Vec2, [x, y]: Vec2): number => rate[0] * x + rate[1] * y;

/** The index of each step that has an offset, with that offset's two values. */
export function offsetsOf(
  point: Point,
  items: readonly Value[],
): { stepIndex: number; pair: readonly Value[] }[] {
  const arrays = items.filter((item) => item.kind === 'array');
  return point
    .flatMap((step, stepIndex) => (step.offset ? [stepIndex] : []))
    .map((stepIndex, nth) => ({ stepIndex, pair: arrays[nth]?.items.slice(-2) ?? [] }));
}
