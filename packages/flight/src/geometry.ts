import { clamp, RADIANS_PER_DEGREE } from '@boresight/base';
import { quat, vec3 } from 'gl-matrix';

// Every frame has the axes right, up and forward. The world's are east, up and north.
// Angles are degrees, and lengths metres.

export type Vector = Float64Array;
export type Rotation = Float64Array;

export const RIGHT = 0;
export const UP = 1;
export const FORWARD = 2;
/** m/s². */
export const GRAVITY = 9.80665;

/** Not gl-matrix's own single precision, which is too coarse for positions on a map. */
export const vector = (right = 0, up = 0, forward = 0): Vector => Float64Array.of(right, up, forward);
export const rotation = (): Rotation => Float64Array.of(0, 0, 0, 1);

export const AHEAD = vector(0, 0, 1);
export const ABOVE = vector(0, 1, 0);

export const sin = (degrees: number): number => Math.sin(degrees * RADIANS_PER_DEGREE);
export const cos = (degrees: number): number => Math.cos(degrees * RADIANS_PER_DEGREE);
export const asin = (ratio: number): number => Math.asin(clamp(ratio, -1, 1)) / RADIANS_PER_DEGREE;
export const atan2 = (y: number, x: number): number => Math.atan2(y, x) / RADIANS_PER_DEGREE;

export const flatLength = (v: Vector): number => Math.sqrt(v[RIGHT]! ** 2 + v[FORWARD]! ** 2);
export const azimuthOf = (v: Vector): number => atan2(v[RIGHT]!, v[FORWARD]!);
export const elevationOf = (v: Vector): number => atan2(v[UP]!, flatLength(v));

/** A unit vector. */
export function setDirection(out: Vector, azimuth: number, elevation: number): Vector {
  const flat = cos(elevation);
  vec3.set(out, flat * sin(azimuth), sin(elevation), flat * cos(azimuth));
  return out;
}

export function setPlace(out: Vector, bearing: number, range: number, height: number): Vector {
  vec3.set(out, range * sin(bearing), height, range * cos(bearing));
  return out;
}

/** Turns a rotation about its own axes: to the right, then nose up, then right wing down. */
export function turn(out: Rotation, yaw: number, pitch: number, roll: number): void {
  quat.rotateY(out, out, yaw * RADIANS_PER_DEGREE);
  quat.rotateX(out, out, -pitch * RADIANS_PER_DEGREE);
  quat.rotateZ(out, out, -roll * RADIANS_PER_DEGREE);
}
