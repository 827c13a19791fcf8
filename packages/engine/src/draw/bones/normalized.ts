import type { BoneOf, Joint } from './joint.ts';

export function normalizedJoint({ limit, aspectRatio }: BoneOf<'normalizedorsmaller'>): Joint {
  return {
    move(point) {
      const length = Math.hypot(point.x, point.y / (aspectRatio || 1));
      if (length <= limit) return;
      point.x *= limit / length;
      point.y *= limit / length;
    },
    explain: () => ({ values: [] }),
  };
}
