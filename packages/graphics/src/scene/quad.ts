import type { Bounds } from '../bounds.ts';
import type { Point3 } from './mesh.ts';
import { along, cross, dot, minus, scaled } from './points.ts';

/** A flat picture in space, whose point (u, v) lies at `topLeft` + u·`right` + v·`down`. It may be skewed. */
export interface Quad {
  readonly topLeft: Point3;
  readonly right: Point3;
  readonly down: Point3;
}

export interface QuadHit {
  readonly u: number;
  readonly v: number;
  /** In lengths of the ray's direction. */
  readonly distance: number;
}

export const pointOn = ({ topLeft, right, down }: Quad, u: number, v: number): Point3 =>
  along(along(topLeft, right, u), down, v);

/** Anticlockwise from the top left. */
export const cornersOf = (quad: Quad): Point3[] => [
  pointOn(quad, 0, 0),
  pointOn(quad, 0, 1),
  pointOn(quad, 1, 1),
  pointOn(quad, 1, 0),
];

export const partOf = (quad: Quad, [left, top, right, bottom]: Bounds): Quad => ({
  topLeft: pointOn(quad, left, top),
  right: scaled(quad.right, right - left),
  down: scaled(quad.down, bottom - top),
});

/** Where a ray meets a quad's plane, perhaps beyond its edges. Nothing if it runs along it or away from it. */
export function hitOn({ topLeft, right, down }: Quad, from: Point3, direction: Point3): QuadHit | undefined {
  const normal = cross(right, down);
  const distance = dot(minus(topLeft, from), normal) / dot(direction, normal);
  if (!(distance > 0 && Number.isFinite(distance))) return undefined;
  const offset = minus(along(from, direction, distance), topLeft);
  const area = dot(normal, normal);
  return {
    u: dot(cross(offset, down), normal) / area,
    v: dot(cross(right, offset), normal) / area,
    distance,
  };
}
