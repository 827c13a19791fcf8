import type { BoneOf, Joint } from './joint.ts';

export function limitJoint({ limits: [left, top, right, bottom] }: BoneOf<'limit'>): Joint {
  return {
    move(point) {
      point.x = Math.min(right, Math.max(left, point.x));
      point.y = Math.min(bottom, Math.max(top, point.y));
    },
    explain: () => ({ values: [] }),
  };
}
