import { clamp } from '@boresight/base';
import type { BoneOf, Joint } from './joint.ts';

export function limitJoint({ limits: [left, top, right, bottom] }: BoneOf<'limit'>): Joint {
  return {
    move(point) {
      point.x = clamp(point.x, left, right);
      point.y = clamp(point.y, top, bottom);
    },
    explain: () => ({ values: [] }),
  };
}
