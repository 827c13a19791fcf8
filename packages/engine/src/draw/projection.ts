import { RADIANS_PER_DEGREE } from '@boresight/base';
import type { Vec2 } from '@boresight/parser';

/** The tangent given to a direction beside or behind the view: far off the display, but still finite. */
const FARTHEST_TANGENT = 1000;

export interface Position {
  x: number;
  y: number;
}

export interface Direction {
  readonly right: number;
  readonly up: number;
  readonly forward: number;
}

/** Puts a direction on the display. */
export type Projector = (direction: Direction, out: Position) => void;

/** Straight ahead falls on `origin`, and `degrees` right and down on `reference`. */
export function flatProjector(origin: Vec2, reference: Vec2, degrees: number): Projector {
  const tangent = Math.tan(degrees * RADIANS_PER_DEGREE);
  const spanX = (reference[0] - origin[0]) / tangent;
  const spanY = (reference[1] - origin[1]) / tangent;
  return ({ right, up, forward }, out) => {
    const sideways = Math.hypot(right, up);
    const depth = Math.max(forward, sideways / FARTHEST_TANGENT);
    // Dead astern has no side of its own, so it leaves by the bottom. A zero vector stays ahead.
    const astern = forward < 0 ? FARTHEST_TANGENT : 0;
    out.x = origin[0] + spanX * (depth > 0 ? right / depth : 0);
    out.y = origin[1] + spanY * (depth > 0 ? -up / depth : astern);
  };
}

/**
 * `projection = 0`: azimuth and elevation in tens of degrees, less `offset`, times `scale`.
 * The gunner's box of the base game's helicopters has {0,-2} and {0.0068,-0.01}, which only fit this reading.
 */
export function sphericalProjector(offset: Vec2, scale: Vec2): Projector {
  const unit = 10 * RADIANS_PER_DEGREE;
  return ({ right, up, forward }, out) => {
    out.x = (Math.atan2(right, forward) / unit - offset[0]) * scale[0];
    out.y = (Math.atan2(up, Math.hypot(right, forward)) / unit - offset[1]) * scale[1];
  };
}
