import { along, cross, lengthOf, minus, ORIGIN, type Point3, unit } from '@boresight/graphics';

/** Where an attached model lies in its parent. Both are on the axes of a model's file. */
export interface ModelFrame {
  readonly origin: Point3;
  readonly x: Point3;
  readonly y: Point3;
  readonly z: Point3;
}

export const OWN_FRAME: ModelFrame = { origin: ORIGIN, x: [1, 0, 0], y: [0, 1, 0], z: [0, 0, 1] };

/** In a model's file, +x is the pilot's left and the nose points to -z. */
export const fromModelAxes = ([x, y, z]: Point3): Point3 => [-x, y, -z];

export const turnedBy = (frame: ModelFrame, [x, y, z]: Point3): Point3 =>
  along(along(along(ORIGIN, frame.x, x), frame.y, y), frame.z, z);

export const placedBy = (frame: ModelFrame, point: Point3): Point3 =>
  along(frame.origin, turnedBy(frame, point));

/** Directions, three numbers each, from a model in this frame to the scene's axes. */
export const turnedAll = (frame: ModelFrame, directions: Float32Array): Float64Array =>
  placedAll({ ...frame, origin: ORIGIN }, directions);

/** The same for points. */
export function placedAll(frame: ModelFrame, points: Float32Array): Float64Array {
  const rows = Float64Array.from([frame.x, frame.y, frame.z, frame.origin].flatMap(fromModelAxes));
  const placed = new Float64Array(points.length);
  for (let at = 0; at < points.length; at += 3) {
    for (let axis = 0; axis < 3; axis++) {
      const turned =
        rows[axis]! * points[at]! + rows[3 + axis]! * points[at + 1]! + rows[6 + axis]! * points[at + 2]!;
      placed[at + axis] = rows[9 + axis]! + turned;
    }
  }
  return placed;
}

export const nested = (outer: ModelFrame, inner: ModelFrame): ModelFrame => ({
  origin: placedBy(outer, inner.origin),
  x: turnedBy(outer, inner.x),
  y: turnedBy(outer, inner.y),
  z: turnedBy(outer, inner.z),
});

/**
 * A proxy is a right triangle: its longer leg is y and its shorter z. The corners are told apart by length, since
 * models list them in any order. Nothing for a triangle with no area.
 */
export function frameOfTriangle(corners: readonly Point3[]): ModelFrame | undefined {
  const oppositeSide = (at: number): number =>
    lengthOf(minus(corners[(at + 1) % 3]!, corners[(at + 2) % 3]!));
  const [origin, zEnd, yEnd] = [0, 1, 2]
    .sort((a, b) => oppositeSide(b) - oppositeSide(a))
    .map((at) => corners[at]!);
  const y = unit(minus(yEnd!, origin!));
  const x = unit(cross(y, minus(zEnd!, origin!)));
  return x.every(Number.isFinite) ? { origin: origin!, x, y, z: cross(x, y) } : undefined;
}
