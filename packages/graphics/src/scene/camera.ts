import type { Point3 } from './mesh.ts';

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
}
