import type { Point3 } from './mesh.ts';
import { along, dot, minus } from './points.ts';

/** Where something is and how it is turned: its origin, and its own axes as unit vectors. */
export interface Pose {
  readonly position: Point3;
  readonly right: Point3;
  readonly up: Point3;
  readonly forward: Point3;
}

export interface Camera {
  /** The eye in the world, for what is outside. */
  readonly inWorld: Pose;
  /** The same eye in the aircraft's frame, for the cockpit. */
  readonly inAircraft: Pose;
  /** The tangent of half the picture's height. Its width follows from its shape. */
  readonly tanHalfHeight: number;
  /** A picture too narrow to show this much to each side shows more above and below. */
  readonly tanHalfWidth?: number | undefined;
  /** How far the middle of the picture lies below the line of sight, as a tangent. */
  readonly tanShiftDown?: number | undefined;
}

/** A camera on a picture. What lies r right, u up and f forward falls at (x + focalLength·r/f, y - focalLength·u/f). */
export interface Lens {
  /** In pixels, as are the others. */
  readonly focalLength: number;
  readonly x: number;
  readonly y: number;
}

export function lensOf(camera: Camera, width: number, height: number): Lens {
  const { tanHalfHeight, tanHalfWidth = 0, tanShiftDown = 0 } = camera;
  const focalLength = Math.min(height / tanHalfHeight, width / tanHalfWidth) / 2;
  return { focalLength, x: width / 2, y: height / 2 - tanShiftDown * focalLength };
}

/** The direction in which a pixel looks, in the frame that the pose is given in. It is not a unit vector. */
export function rayThrough({ right, up, forward }: Pose, lens: Lens, x: number, y: number): Point3 {
  const [across, above] = [(x - lens.x) / lens.focalLength, (lens.y - y) / lens.focalLength];
  return along(along(forward, right, across), up, above);
}

/** A point as a pose has it: how far to its right, above it and before it. */
export function seenFrom({ position, right, up, forward }: Pose, point: Point3): Point3 {
  const offset = minus(point, position);
  return [dot(offset, right), dot(offset, up), dot(offset, forward)];
}
