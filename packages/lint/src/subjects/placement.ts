import type { ConfigClass } from '@boresight/config';
import {
  type Bone,
  type Box,
  bonesUsedBy,
  type Drawing,
  type Element,
  type Point,
  type Vec2,
} from '@boresight/parser';
import type { Unknown } from '../unloaded/unknown.ts';
import type { Unloaded } from '../unloaded/unloaded.ts';

/** A point whose bones only shift it: a constant, plus each moving bone's shift times a weight. */
export interface Placement {
  readonly x: number;
  readonly y: number;
  readonly weights: ReadonlyMap<Bone, number>;
}

/** Absent for a point that is not drawn, or that a bone turns or limits. */
export function placementOf(point: Point, bones: Drawing['bones']): Placement | undefined {
  const placement = { x: 0, y: 0, weights: new Map<Bone, number>() };
  const add = ([x, y]: Vec2, weight: number): void => {
    placement.x += weight * x;
    placement.y += weight * y;
  };
  for (const step of point) {
    if (step.offset) add(step.offset, step.weight);
    for (const name of [step.bone, step.offsetBone]) {
      if (name === undefined) continue;
      const bone = bones[name];
      if (bone?.type === 'fixed') add(bone.pos, step.weight);
      else if (bone?.type === 'linear' || bone?.type === 'vector' || bone?.type === 'ils') {
        placement.weights.set(bone, (placement.weights.get(bone) ?? 0) + step.weight);
      } else return undefined;
    }
  }
  return point.length > 0 ? placement : undefined;
}

/** How far `to` is from `from`, if that is the same in every state. */
export function offsetBetween(from: Placement | undefined, to: Placement | undefined): Vec2 | undefined {
  if (!from || !to || from.weights.size !== to.weights.size) return undefined;
  for (const [bone, weight] of from.weights) if (to.weights.get(bone) !== weight) return undefined;
  return [to.x - from.x, to.y - from.y];
}

/** A box that holds it in every state. Absent when it follows a direction, and so can be anywhere. */
export function reachOf({ x, y, weights }: Placement): Box | undefined {
  let [left, top, right, bottom] = [x, y, x, y];
  for (const [bone, weight] of weights) {
    if (bone.type !== 'linear') return undefined;
    const xs = [weight * bone.minPos[0], weight * bone.maxPos[0]];
    const ys = [weight * bone.minPos[1], weight * bone.maxPos[1]];
    left += Math.min(...xs);
    top += Math.min(...ys);
    right += Math.max(...xs);
    bottom += Math.max(...ys);
  }
  return [left, top, right, bottom];
}

/** What the places of an element's bones rest on. `holder` is its display or pylon icon. */
export function unknownBoneOf(
  element: Element,
  holder: ConfigClass,
  unloaded: Unloaded,
): Unknown | undefined {
  const bones = bonesUsedBy(element).flatMap((name) => holder.child('Bones')?.child(name) ?? []);
  const placing = (bone: ConfigClass): string[] =>
    /fixed/i.test(bone.text('type') ?? '') ? ['pos'] : ['minPos', 'maxPos'];
  return bones.map((bone) => unloaded.valuesOf(bone, ...placing(bone))).find(Boolean);
}
