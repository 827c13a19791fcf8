import { RADIANS_PER_DEGREE } from '@boresight/base';
import { showNumber } from '../explanation.ts';
import type { SourceScope } from '../stage.ts';
import type { BoneOf, Joint } from './joint.ts';

/** In a capture, twelve rungs with a span of 0.1 lie an even 0.0709 apart for each 10°. Offsets shrink alike. */
const SHRINK = Math.SQRT1_2;

export function horizonJoint(bone: BoneOf<'horizon' | 'horizontoview'>, { stage }: SourceScope): Joint {
  const { pos0, pos10, angle } = bone;
  const spanX = pos10[0] - pos0[0];
  const spanY = pos10[1] - pos0[1];
  // Offsets turn in a space where both spans are equal. A bone without a span turns them as they are.
  const stretch = spanX === 0 || spanY === 0 ? 1 : spanY / spanX;
  const { pitch, roll } = stage.signals.attitudes[bone.type === 'horizon' ? 'aircraft' : 'view'];
  const rung = { dropSpans: 0, sin: 0, cos: 1 };
  return {
    pose() {
      rung.dropSpans = (pitch.get() - angle) / 10;
      rung.sin = Math.sin(roll.get() * RADIANS_PER_DEGREE);
      rung.cos = Math.cos(roll.get() * RADIANS_PER_DEGREE);
    },
    move(point) {
      const { x, y } = point;
      point.x = pos0[0] + SHRINK * (x * rung.cos + (y / stretch + spanX * rung.dropSpans) * rung.sin);
      point.y = pos0[1] + SHRINK * ((y + spanY * rung.dropSpans) * rung.cos - x * stretch * rung.sin);
    },
    explain: () => ({
      values: [
        ['pitch', `${showNumber(pitch.get())} degrees`],
        ['roll', `${showNumber(roll.get())} degrees`],
      ],
    }),
  };
}
