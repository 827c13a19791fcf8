// Where the world lies on a glass, as seen from an eye. All of this takes the game to draw on the glass's plane.

import { RADIANS_PER_DEGREE } from '@boresight/base';
import { along, hitOn, type Point3, pointOn, type Quad } from '@boresight/graphics';
import type { Projection } from '@boresight/parser';

export const TAN_10_DEGREES = Math.tan(10 * RADIANS_PER_DEGREE);

const AHEAD: Point3 = [0, 0, 1];
/** A tangent small enough that the glass's perspective does not show. */
const NUDGE = 1e-4;

/**
 * The `pos0` and `pos10` that put symbols on the world. A leaning glass can never be exact, so they are those that
 * are right near the middle. Nothing if the glass is not ahead of the eye, or is seen from behind or upside down.
 */
export function conformalOptics(glass: Quad, eye: Point3): Projection | undefined {
  const [centre, right, below] = [AHEAD, [NUDGE, 0, 1] as const, [0, -NUDGE, 1] as const].map((direction) =>
    hitOn(glass, eye, direction),
  );
  if (!centre || !right || !below || right.u <= centre.u || below.v <= centre.v) return undefined;
  const scale = TAN_10_DEGREES / NUDGE;
  return {
    pos0: [centre.u, centre.v],
    pos10: [centre.u + scale * (right.u - centre.u), centre.v + scale * (below.v - centre.v)],
  };
}

/** How far behind the glass an eye must be for these bones to be right across it. */
export const impliedDistance = (glass: Quad, { pos0, pos10 }: Projection): number =>
  ((pos10[0] - pos0[0]) * Math.abs(glass.right[0])) / TAN_10_DEGREES;

/** The eye at this distance behind the glass that sees straight ahead at `pos0`. */
export const eyeBehind = (glass: Quad, { pos0 }: Projection, distanceMetres: number): Point3 =>
  along(pointOn(glass, ...pos0), AHEAD, -distanceMetres);

/** The angle at which bones of this span draw what lies at `degrees`, where `trueSpan` would be right. */
export const drawnDegrees = (degrees: number, span: number, trueSpan: number): number =>
  Math.atan((Math.tan(degrees * RADIANS_PER_DEGREE) * span) / trueSpan) / RADIANS_PER_DEGREE;
