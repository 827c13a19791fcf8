import {
  cross,
  dot,
  type Lens,
  type Light,
  type Mesh,
  minus,
  type Point3,
  type Pose,
  pointAt,
  unit,
} from '@boresight/graphics';
import { NEAREST } from '../conventions.ts';

/** A vertex is these numbers. In a finished triangle X and Y are pixels, and the rest are divided by the distance. */
export const [X, Y, NEARNESS, U, V, RED, GREEN, BLUE] = [0, 1, 2, 3, 4, 5, 6, 7];
export const VERTEX = 8;
export const TRIANGLE = 3 * VERTEX;
/** Until a vertex is projected, that slot holds its distance along the line of sight. */
const FORWARD = NEARNESS;

export interface Viewing {
  /** In the mesh's own frame, as is the light. */
  readonly eye: Pose;
  readonly light: Light;
  readonly lens: Lens;
  readonly width: number;
  readonly height: number;
}

/** Lights a mesh, and gives those of its triangles that may show, cut at the near plane and projected. */
export function projectMesh(mesh: Mesh, viewing: Viewing): Float64Array {
  const { indices, positions, normals, material } = mesh;
  const vertices = verticesOf(mesh, viewing);
  const out = new Projected(viewing, material.isTwoSided ?? false);
  const corners = new Float64Array(TRIANGLE);
  for (let first = 0; first < indices.length; first += 3) {
    for (let corner = 0; corner < 3; corner++) {
      const from = VERTEX * indices[first + corner]!;
      for (let part = 0; part < VERTEX; part++) corners[VERTEX * corner + part] = vertices[from + part]!;
    }
    const start = out.length;
    out.add(corners);
    if (normals || material.isUnlit || out.length === start) continue;
    const a = pointAt(positions, indices[first]!);
    const normal = unit(
      cross(
        minus(pointAt(positions, indices[first + 2]!), a),
        minus(pointAt(positions, indices[first + 1]!), a),
      ),
    );
    const seenSide = dot(normal, minus(viewing.eye.position, a)) < 0 ? -1 : 1;
    const facing = seenSide * dot(normal, viewing.light.towardsSun);
    for (let at = start; at < out.length; at += VERTEX) illuminate(out.numbers, at, facing, viewing.light);
  }
  return out.numbers.slice(0, out.length);
}

/** In the eye's frame. */
function verticesOf(
  { positions, normals, uvs, colors, material }: Mesh,
  { eye, light }: Viewing,
): Float64Array {
  const count = positions.length / 3;
  const vertices = new Float64Array(VERTEX * count);
  const partAlong = (axis: Point3, x: number, y: number, z: number): number =>
    axis[0] * x + axis[1] * y + axis[2] * z;
  for (let index = 0, at = 0; index < count; index++, at += VERTEX) {
    const x = positions[3 * index]! - eye.position[0];
    const y = positions[3 * index + 1]! - eye.position[1];
    const z = positions[3 * index + 2]! - eye.position[2];
    vertices[at + X] = partAlong(eye.right, x, y, z);
    vertices[at + Y] = partAlong(eye.up, x, y, z);
    vertices[at + FORWARD] = partAlong(eye.forward, x, y, z);
    vertices[at + U] = uvs ? uvs[2 * index]! : 0;
    vertices[at + V] = uvs ? uvs[2 * index + 1]! : 0;
    for (let part = 0; part < 3; part++)
      vertices[at + RED + part] = colors ? colors[3 * index + part]! / 255 : 1;
    if (normals && !material.isUnlit)
      illuminate(vertices, at, dot(pointAt(normals, index), light.towardsSun), light);
  }
  return vertices;
}

function illuminate(vertices: Float64Array, at: number, facing: number, { ambient, sun }: Light): void {
  for (let part = 0; part < 3; part++)
    vertices[at + RED + part]! *= ambient[part]! + (facing > 0 ? facing * sun[part]! : 0);
}

/** Triangles on the picture. */
class Projected {
  numbers = new Float64Array(64 * TRIANGLE);
  length = 0;
  private readonly polygon = new Float64Array(4 * VERTEX);

  constructor(
    private readonly viewing: Viewing,
    private readonly isTwoSided: boolean,
  ) {}

  /** Takes three vertices in the eye's frame. */
  add(corners: Float64Array): void {
    let count = 0;
    for (let from = 0; from < TRIANGLE; from += VERTEX) {
      const to = (from + VERTEX) % TRIANGLE;
      const isBefore = corners[from + FORWARD]! >= NEAREST;
      if (isBefore) this.project(count++, corners, from, from, 0);
      if (isBefore === corners[to + FORWARD]! >= NEAREST) continue;
      // Always from the end that shows, so that the triangles on either side of an edge cut it alike.
      const shown = isBefore ? from : to;
      const cut = isBefore ? to : from;
      const share =
        (corners[shown + FORWARD]! - NEAREST) / (corners[shown + FORWARD]! - corners[cut + FORWARD]!);
      this.project(count++, corners, shown, cut, share);
    }
    for (let last = 2; last < count; last++) this.keepIfSeen(VERTEX * (last - 1), VERTEX * last);
  }

  /** The point that lies `share` of the way between two corners becomes a vertex of the polygon. */
  private project(vertex: number, corners: Float64Array, from: number, to: number, share: number): void {
    const { polygon } = this;
    const { lens } = this.viewing;
    const at = VERTEX * vertex;
    const nearness =
      1 / (corners[from + FORWARD]! + share * (corners[to + FORWARD]! - corners[from + FORWARD]!));
    for (let part = 0; part < VERTEX; part++) {
      polygon[at + part] =
        (corners[from + part]! + share * (corners[to + part]! - corners[from + part]!)) * nearness;
    }
    polygon[at + X] = lens.x + lens.focalLength * polygon[at + X]!;
    polygon[at + Y] = lens.y - lens.focalLength * polygon[at + Y]!;
    polygon[at + NEARNESS] = nearness;
  }

  /** The triangle of the polygon's first vertex and these two. */
  private keepIfSeen(b: number, c: number): void {
    const { polygon: p } = this;
    const clockwise = (p[b + X]! - p[X]!) * (p[c + Y]! - p[Y]!) - (p[c + X]! - p[X]!) * (p[b + Y]! - p[Y]!);
    if (!Number.isFinite(clockwise) || clockwise === 0 || (clockwise > 0 && !this.isTwoSided)) return;
    if (
      Math.max(p[X]!, p[b + X]!, p[c + X]!) < 0 ||
      Math.min(p[X]!, p[b + X]!, p[c + X]!) > this.viewing.width
    )
      return;
    if (
      Math.max(p[Y]!, p[b + Y]!, p[c + Y]!) < 0 ||
      Math.min(p[Y]!, p[b + Y]!, p[c + Y]!) > this.viewing.height
    )
      return;

    if (this.length === this.numbers.length) {
      const larger = new Float64Array(2 * this.length);
      larger.set(this.numbers);
      this.numbers = larger;
    }
    for (let part = 0; part < VERTEX; part++) {
      this.numbers[this.length + part] = p[part]!;
      this.numbers[this.length + VERTEX + part] = p[b + part]!;
      this.numbers[this.length + 2 * VERTEX + part] = p[c + part]!;
    }
    this.length += TRIANGLE;
  }
}
