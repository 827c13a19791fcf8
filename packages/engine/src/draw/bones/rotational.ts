import { RADIANS_PER_DEGREE } from '@boresight/base';
import { showNumber } from '../explanation.ts';
import { Readout } from '../readout.ts';
import type { SourceScope } from '../stage.ts';
import type { BoneOf, Joint } from './joint.ts';

export function rotationalJoint(bone: BoneOf<'rotational'>, scope: SourceScope): Joint {
  const { min, max, minAngle, maxAngle, center, aspectRatio } = bone;
  const readout = new Readout(bone.reading, scope);
  const turn = { degrees: 0, sin: 0, cos: 1 };
  return {
    pose() {
      turn.degrees = minAngle + readout.fraction(min, max) * (maxAngle - minAngle);
      turn.sin = Math.sin(turn.degrees * RADIANS_PER_DEGREE);
      turn.cos = Math.cos(turn.degrees * RADIANS_PER_DEGREE);
    },
    // A mirror as well as a clockwise turn: at 0°, +y points up.
    move(point) {
      const { x, y } = point;
      point.x = center[0] + x * turn.cos + y * turn.sin;
      point.y = center[1] + (x * turn.sin - y * turn.cos) * aspectRatio;
    },
    explain: () => ({
      values: [...readout.values(), ['degrees', showNumber(turn.degrees)]],
      hiddenBecause: readout.absence(),
    }),
  };
}
