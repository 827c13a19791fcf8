import { RADIANS_PER_DEGREE } from '@boresight/base';
import type { Glass, Projection, Scene } from '@boresight/parser';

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
    bone.type === 'vector' &&
    !bone.isSpherical &&
    SEEN_OUTSIDE.test(bone.source?.name ?? '') &&
    isOnGlass(bone)
      ? [{ pos0: bone.pos0, pos10: bone.pos10 }]
      : [],
  );
  const votesFor = (claim: Projection): number =>
    claims.filter(({ pos0, pos10 }) => [pos0, pos10].join() === [claim.pos0, claim.pos10].join()).length;
  return claims.toSorted((a, b) => votesFor(b) - votesFor(a))[0];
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
