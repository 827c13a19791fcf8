import { RADIANS_PER_DEGREE } from '@boresight/base';
import { type Guide, Snapper } from '@boresight/language/geometry';
import type { Vec2 } from '@boresight/parser';
import { gridStep } from '../view/camera.ts';
import type { Drawing } from './drawing.ts';
import type { Layer } from './layer.ts';

/** Shift constrains, Alt works from the middle, and Ctrl turns snapping off. */
export type Keys = Pick<MouseEvent, 'shiftKey' | 'altKey' | 'ctrlKey' | 'metaKey'>;

const REACH_PX = 5;

export const plus = (one: Vec2, other: Vec2): Vec2 => [one[0] + other[0], one[1] + other[1]];
export const minus = (one: Vec2, other: Vec2): Vec2 => [one[0] - other[0], one[1] - other[1]];

/** Snaps to what the layer showed when a gesture began, less what lies at some paths. */
export class Snapping {
  private readonly snapper: Snapper;

  constructor(
    { host }: Drawing,
    private readonly layer: Layer,
    without: readonly string[],
    morePoints: readonly Vec2[] = [],
  ) {
    const { points, boxes } = layer.snapTargets(without);
    const grid: Vec2 | undefined = host.hasGrid?.peek()
      ? [gridStep(layer.rect.width), gridStep(layer.rect.height)]
      : undefined;
    const ownLines = morePoints.map(([x, y]) => [x, y, x, y] as const);
    const targets = { points: [...points, ...morePoints], boxes: [...boxes, ...ownLines], grid };
    this.snapper = new Snapper(targets, layer.lengthOf(REACH_PX));
  }

  point(at: Vec2, keys: Keys, isFree?: boolean[]): { at: Vec2; guides: readonly Guide[] } {
    const { offset, guides } = this.offset(at, [0, 0], [[0, 0]], keys, isFree);
    return { at: offset, guides };
  }

  /** An offset near the given one that brings `point` onto another, or one of `probes` onto a line. */
  offset(
    wanted: Vec2,
    point: Vec2,
    probes: readonly Vec2[],
    { ctrlKey, metaKey }: Keys,
    isFree?: boolean[],
  ): { offset: Vec2; guides: readonly Guide[] } {
    const offset = this.layer.rounded(wanted);
    if (ctrlKey || metaKey) return { offset, guides: [] };
    const { shift, guides } = this.snapper.snap(
      plus(point, offset),
      probes.map((probe) => plus(probe, offset)),
      isFree,
    );
    return { offset: plus(offset, shift), guides };
  }
}

/** The nearest point that lies in one of the eight directions from another. */
export function atRoundAngle(from: Vec2, to: Vec2, aspect: number): Vec2 {
  const [x, y] = [(to[0] - from[0]) * aspect, to[1] - from[1]];
  const eighth = 45 * RADIANS_PER_DEGREE;
  const angle = Math.round(Math.atan2(y, x) / eighth) * eighth;
  const length = x * Math.cos(angle) + y * Math.sin(angle);
  return [from[0] + (length * Math.cos(angle)) / aspect, from[1] + length * Math.sin(angle)];
}
