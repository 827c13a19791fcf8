import { RADIANS_PER_DEGREE } from '@boresight/base';
import type { SourceRef } from '@boresight/parser';
import { showNumbers } from '../explanation.ts';
import { flatProjector, type Projector, sphericalProjector } from '../projection.ts';
import { absenceOf } from '../readout.ts';
import type { VectorSignal } from '../signal.ts';
import { sourceLabel } from '../source-signals.ts';
import type { SourceScope } from '../stage.ts';
import { type BoneOf, type Joint, shiftBy } from './joint.ts';

const GLIDE_PATH: SourceRef = { name: 'ilsdirection' };

export function vectorJoint(bone: BoneOf<'vector'>, { stage }: SourceScope): Joint {
  const { source, pos0, pos10 } = bone;
  const project = bone.isSpherical ? sphericalProjector(pos0, pos10) : flatProjector(pos0, pos10, 10);
  return directionJoint(source, stage.signals.vector(source, bone.refreshSeconds), project);
}

export function ilsJoint({ pos0, pos3 }: BoneOf<'ils'>, { stage }: SourceScope): Joint {
  return directionJoint(GLIDE_PATH, stage.signals.vector(GLIDE_PATH), flatProjector(pos0, pos3, 3));
}

function directionJoint(source: SourceRef | undefined, direction: VectorSignal, project: Projector): Joint {
  const shift = { x: 0, y: 0 };
  return {
    pose() {
      if (direction.isPresent()) project(direction, shift);
      else shift.x = shift.y = Number.NaN;
    },
    move: shiftBy(shift),
    explain: () =>
      direction.isPresent()
        ? { values: [[sourceLabel(source), `${showNumbers(anglesOf(direction))} degrees`]] }
        : { values: [[sourceLabel(source), 'absent']], hiddenBecause: absenceOf(source) },
  };
}

/** Azimuth and elevation. */
function anglesOf({ right, up, forward }: VectorSignal): number[] {
  const radians = [Math.atan2(right, forward), Math.atan2(up, Math.hypot(right, forward))];
  return radians.map((angle) => angle / RADIANS_PER_DEGREE);
}
