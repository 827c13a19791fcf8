import { showNumber } from '../explanation.ts';
import { RADIANS_PER_DEGREE } from '../projection.ts';
import type { SourceScope } from '../stage.ts';
import type { BoneOf, Joint } from './joint.ts';

const TAN_10 = Math.tan(10 * RADIANS_PER_DEGREE);

export function horizonJoint(bone: BoneOf<'horizon' | 'horizontoview'>, { stage }: SourceScope): Joint {
  const { pos0, pos10, angle } = bone;
  const spanX = pos10[0] - pos0[0];
  const spanY = pos10[1] - pos0[1];
  // Offsets turn in a space where both spans are equal. A bone without a span turns them as they are.
  const stretch = spanX === 0 || spanY === 0 ? 1 : spanY / spanX;
  const { pitch, roll } = stage.gauges.attitudes[bone.type === 'horizon' ? 'aircraft' : 'view'];
  const rung = { drop: 0, sin: 0, cos: 1 };
  const isBehind = (): boolean => Math.abs(pitch.get() - angle) >= 90;
  return {
    pose() {
      rung.drop = isBehind() ? Number.NaN : Math.tan((pitch.get() - angle) * RADIANS_PER_DEGREE) / TAN_10;
      rung.sin = Math.sin(roll.get() * RADIANS_PER_DEGREE);
      rung.cos = Math.cos(roll.get() * RADIANS_PER_DEGREE);
    },
    move(point) {
      const { x, y } = point;
      point.x = pos0[0] + x * rung.cos + (y / stretch + spanX * rung.drop) * rung.sin;
      point.y = pos0[1] + (y + spanY * rung.drop) * rung.cos - x * stretch * rung.sin;
    },
    explain: () => ({
      values: [
        ['pitch', `${showNumber(pitch.get())} degrees`],
        ['roll', `${showNumber(roll.get())} degrees`],
      ],
      hiddenBecause: isBehind() ? `The line at ${showNumber(angle)} degrees is behind the view.` : undefined,
    }),
  };
}
