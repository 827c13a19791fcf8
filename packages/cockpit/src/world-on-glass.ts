import type { WorldView } from '@boresight/flight';
import {
  along,
  cross,
  dot,
  hitOn,
  minus,
  type Point3,
  pointAt,
  type Quad,
  scaled,
} from '@boresight/graphics';
import type { Projection } from '@boresight/parser';
import { conformalOptics, TAN_10_DEGREES } from './conformality.ts';

const AHEAD: Point3 = [0, 0, 1];
/** Any tangent would do at which a ray still meets the glass. */
const PROBE = 0.01;

/**
 * The world as it falls on a glass that is laid flat. A leaning glass has perspective, which `pos0` and `pos10`
 * cannot hold, so the world is skewed such that they place it exactly. Nothing if the glass is not ahead.
 */
export function worldOnGlass(
  world: WorldView,
  glass: Quad,
  restingEye: Point3,
): { world: WorldView; optics: Projection } | undefined {
  const eye = along(restingEye, pointAt(world.headOffset, 0));
  const optics = conformalOptics(glass, eye);
  if (!optics) return undefined;
  const { pos0, pos10 } = optics;
  const reach = hitOn(glass, eye, AHEAD)!.distance;
  /** What the skew makes of an axis. It is linear, so one ray tells. */
  const skewed = (axis: Point3): Point3 => {
    const { u = 0, v = 0, distance = reach } = hitOn(glass, eye, along(AHEAD, axis, PROBE)) ?? {};
    const [right, down] = [(u - pos0[0]) / (pos10[0] - pos0[0]), (v - pos0[1]) / (pos10[1] - pos0[1])];
    const ray = scaled([right * TAN_10_DEGREES, -down * TAN_10_DEGREES, 1], reach / distance);
    return scaled(minus(ray, AHEAD), 1 / PROBE);
  };
  const [right, up] = [skewed([1, 0, 0]), skewed([0, 1, 0])];
  const place = (offset: ArrayLike<number>): Point3 => mixed([right, up, AHEAD], offset);
  // A plane's normal turns by the inverse transpose.
  const zenith = mixed([cross(up, AHEAD), cross(AHEAD, right), cross(right, up)], world.up);
  return {
    optics,
    world: {
      attitude: world.attitude,
      headOffset: world.headOffset,
      up: scaled(zenith, 1 / dot(cross(right, up), AHEAD)),
      runway: world.runway.map(place),
      target: world.target && place(world.target),
      waypoint: world.waypoint && place(world.waypoint),
      grid: world.grid.map(([from, to]) => [place(from), place(to)]),
    },
  };
}

const mixed = ([x, y, z]: readonly [Point3, Point3, Point3], parts: ArrayLike<number>): Point3 =>
  along(along(scaled(x, parts[0]!), y, parts[1]!), z, parts[2]!);
