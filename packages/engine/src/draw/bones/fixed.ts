import { type BoneOf, type Joint, shiftBy } from './joint.ts';

export function fixedJoint({ pos: [x, y] }: BoneOf<'fixed'>): Joint {
  return { move: shiftBy({ x, y }), explain: () => ({ values: [] }) };
}
