import { showNumber } from '../explanation.ts';
import { Readout } from '../readout.ts';
import type { SourceScope } from '../stage.ts';
import { type BoneOf, type Joint, shiftBy } from './joint.ts';

export function linearJoint(bone: BoneOf<'linear'>, scope: SourceScope): Joint {
  // The game swaps the names: `maxPos` is where the source's minimum lies.
  const { maxPos: from, minPos: to, min, max } = bone;
  const readout = new Readout(bone.reading, scope);
  const shift = { x: 0, y: 0 };
  return {
    pose() {
      const fraction = readout.fraction(min, max);
      shift.x = from[0] + fraction * (to[0] - from[0]);
      shift.y = from[1] + fraction * (to[1] - from[1]);
    },
    move: shiftBy(shift),
    explain: () => ({
      values: [...readout.values(), ['travel', showNumber(readout.fraction(min, max))]],
      hiddenBecause: readout.absence(),
    }),
  };
}
