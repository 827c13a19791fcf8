import { RADIANS_PER_DEGREE } from '@boresight/base';
import type { Bone, Glass, Projection, Scene } from '@boresight/parser';

/** Sources that a display lays over the world itself, rather than on a dial or a map. */
const SEEN_OUTSIDE = /^(velocity|target|weapon|impactpoint|wppoint|airportcorner\d|forward)(toview)?$/;

/**
 * Where directions truly fall on a display that the world is seen through. A helmet's geometry tells. The size
 * of a fixed glass is in the model, so there the word of most of its vector bones is taken.
 */
export function opticsOf({ glass, bones }: Scene): Projection | undefined {
  const visor = visorOptics(glass);
  if (visor) return visor;
  const claims = Object.values(bones).flatMap((bone) =>
    bone.type === 'vector' && aimsAtWorld(bone) ? [bone] : [],
  );
  const votesFor = (claim: Projection): number =>
    claims.filter(({ pos0, pos10 }) => [pos0, pos10].join() === [claim.pos0, claim.pos10].join()).length;
  // A gun may be set off the nose on purpose.
  const isGun = ({ source }: (typeof claims)[number]): number => Number(source?.name === 'weapon');
  const [best] = claims.toSorted((a, b) => votesFor(b) - votesFor(a) || isGun(a) - isGun(b));
  return best && { pos0: best.pos0, pos10: best.pos10 };
}

/** Whether a bone is of a kind that lays symbols over the world, if its display is looked through. */
export function aimsAtWorld(bone: Bone): boolean {
  if (bone.type === 'horizon' || bone.type === 'horizontoview') return isOnGlass(bone);
  return (
    bone.type === 'vector' &&
    !bone.isSpherical &&
    SEEN_OUTSIDE.test(bone.source?.name ?? '') &&
    isOnGlass(bone)
  );
}

/** A bone with `pos0` at (0,0) is only a term in a longer chain. */
const isOnGlass = ({ pos0, pos10 }: Projection): boolean =>
  pos0[0] !== 0 && pos10[0] > pos0[0] && pos10[1] > pos0[1];

function visorOptics(glass: Glass): Projection | undefined {
  if (glass.kind !== 'helmet') return undefined;
  const [left, top, distance] = glass.position;
  const width = Math.hypot(...glass.right);
  const height = Math.hypot(...glass.down);
  if (!(width > 0 && height > 0 && distance > 0)) return undefined;
  const span = distance * Math.tan(10 * RADIANS_PER_DEGREE);
  return { pos0: [-left / width, top / height], pos10: [(span - left) / width, (span + top) / height] };
}
