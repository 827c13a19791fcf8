import { RADIANS_PER_DEGREE } from '@boresight/base';
import {
  type Bounds,
  cornersOf,
  intersection,
  minus,
  type Point3,
  type Quad,
  union,
} from '@boresight/graphics';

/** What a seat's `ViewPilot` or `ViewGunner` says. */
export interface SeatOptics {
  /** The tangent of half the width of a 4:3 screen. */
  readonly initFov: number | undefined;
  /** Degrees above the nose. */
  readonly initAngleX: number | undefined;
}

const USUAL_FOV = 0.7;
const USUAL_PITCH_DEGREES = -8;
/** The least that is shown, in tangents to the right and down, and the most that screens can widen that to. */
const NARROWEST: Bounds = [-0.2, -0.2, 0.2, 0.2];
const WIDEST: Bounds = [-1.3, -0.9, 1.3, 1.3];
const MARGIN = 0.04;

/**
 * The tangents that a picture shows when the head is straight: what the game would, widened to hold every screen
 * ahead. A seat's pitch shifts the picture and leaves the head level, as the state has it for a helmet.
 */
export function fieldOfView(
  optics: SeatOptics | undefined,
  eye: Point3,
  quads: Iterable<Quad>,
  visors: readonly Bounds[],
): Bounds {
  const corners = [...quads].flatMap(cornersOf).map((corner) => minus(corner, eye));
  const points = corners
    .filter(([, , forward]) => forward > 0)
    .map(([right, up, forward]): Bounds => [right / forward, -up / forward, right / forward, -up / forward]);
  const [left, top, right, bottom] = [...points, ...visors].reduce(union, NARROWEST);
  const needed: Bounds = [left - MARGIN, top - MARGIN, right + MARGIN, bottom + MARGIN];
  return intersection(optics ? union(needed, gameView(optics)) : needed, WIDEST);
}

function gameView({ initFov = USUAL_FOV, initAngleX = USUAL_PITCH_DEGREES }: SeatOptics): Bounds {
  const [halfHeight, shift] = [0.75 * initFov, -Math.tan(initAngleX * RADIANS_PER_DEGREE)];
  return [0, shift - halfHeight, 0, shift + halfHeight];
}
