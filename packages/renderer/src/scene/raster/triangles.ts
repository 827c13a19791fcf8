import type { Lens, Light, Mesh, Pose } from '@boresight/graphics';
import { NEAREST } from '../conventions.ts';
import { FORWARD, Lighting, NEARNESS, TRIANGLE, VERTEX, verticesOf, X, Y } from './vertices.ts';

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
  const lighting = new Lighting(viewing.light);
  const triangles = new Triangles(
    verticesOf(mesh, viewing.eye, lighting),
    viewing,
    material.isTwoSided ?? false,
  );
  const isFlat = !normals && !material.isUnlit;
  triangles.addAll(indices, isFlat ? new FlatLighting(positions, viewing.eye, lighting) : undefined);
  return triangles.finish();
}

/** Lights each face as a plane, on the side that is seen. */
class FlatLighting {
  private readonly eye: Float64Array;

  constructor(
    private readonly positions: Float32Array,
    eye: Pose,
    private readonly lighting: Lighting,
  ) {
    this.eye = Float64Array.from(eye.position);
  }

  /** Takes the face's vertices by number, and the stretch of `numbers` that came of it. */
  illuminate(a: number, b: number, c: number, numbers: Float64Array, start: number, end: number): void {
    const { positions, eye, lighting } = this;
    const x = positions[3 * a]!;
    const y = positions[3 * a + 1]!;
    const z = positions[3 * a + 2]!;
    const bx = positions[3 * b]! - x;
    const by = positions[3 * b + 1]! - y;
    const bz = positions[3 * b + 2]! - z;
    const cx = positions[3 * c]! - x;
    const cy = positions[3 * c + 1]! - y;
    const cz = positions[3 * c + 2]! - z;
    const nx = cy * bz - cz * by;
    const ny = cz * bx - cx * bz;
    const nz = cx * by - cy * bx;
    const isBack = nx * (eye[0]! - x) + ny * (eye[1]! - y) + nz * (eye[2]! - z) < 0;
    const scale = (isBack ? -1 : 1) / Math.sqrt(nx * nx + ny * ny + nz * nz);
    const facing = lighting.facing(nx * scale, ny * scale, nz * scale);
    for (let at = start; at < end; at += VERTEX) lighting.illuminate(numbers, at, facing);
  }
}

/** A triangle that the near plane cuts has up to this many corners. */
const MOST_CORNERS = 4;
const [LENS_X, LENS_Y, FOCAL_LENGTH, WIDTH, HEIGHT] = [0, 1, 2, 3, 4];

/** The triangles of one mesh on the picture. */
class Triangles {
  private numbers = new Float64Array();
  private length = 0;
  private readonly picture: Float64Array;
  /** Each of `vertices` that lies beyond the near plane, and then the corners of the last triangle that was cut. */
  private readonly projected: Float64Array;

  /** `vertices` are in the eye's frame. */
  constructor(
    private readonly vertices: Float64Array,
    { lens, width, height }: Viewing,
    private readonly isTwoSided: boolean,
  ) {
    this.picture = Float64Array.of(lens.x, lens.y, lens.focalLength, width, height);
    this.projected = new Float64Array(vertices.length + MOST_CORNERS * VERTEX);
    this.projectAll();
  }

  addAll(indices: Uint32Array, flat: FlatLighting | undefined): void {
    // Pages that are never written cost nothing, so there is room for all from the start.
    this.numbers = new Float64Array((indices.length / 3) * TRIANGLE);
    for (let first = 0; first < indices.length; first += 3) {
      const a = indices[first]!;
      const b = indices[first + 1]!;
      const c = indices[first + 2]!;
      const start = this.length;
      if (this.shows(VERTEX * a) && this.shows(VERTEX * b) && this.shows(VERTEX * c))
        this.keepIfSeen(VERTEX * a, VERTEX * b, VERTEX * c);
      else this.cut(indices, first);
      if (this.length > start) flat?.illuminate(a, b, c, this.numbers, start, this.length);
    }
  }

  finish(): Float64Array {
    return this.numbers.subarray(0, this.length);
  }

  private shows(at: number): boolean {
    return this.vertices[at + FORWARD]! >= NEAREST;
  }

  private projectAll(): void {
    for (let at = 0; at < this.vertices.length; at += VERTEX) if (this.shows(at)) this.project(at, at, at);
  }

  private cut(indices: Uint32Array, first: number): void {
    const start = this.vertices.length;
    let end = start;
    for (let corner = 0; corner < 3; corner++) {
      const from = VERTEX * indices[first + corner]!;
      const to = VERTEX * indices[first + ((corner + 1) % 3)]!;
      const isShown = this.shows(from);
      if (isShown) end = this.project(end, from, from);
      // Always from the end that shows, so that the triangles on either side of an edge cut it alike.
      if (isShown !== this.shows(to)) end = this.project(end, isShown ? from : to, isShown ? to : from);
    }
    for (let last = start + 2 * VERTEX; last < end; last += VERTEX)
      this.keepIfSeen(start, last - VERTEX, last);
  }

  /** Projects a vertex, or if two are given, the point between them on the near plane. Gives the next place. */
  private project(at: number, shown: number, hidden: number): number {
    const { vertices, projected, picture } = this;
    const forward = vertices[shown + FORWARD]!;
    const share = shown === hidden ? 0 : (forward - NEAREST) / (forward - vertices[hidden + FORWARD]!);
    const nearness = 1 / (forward + share * (vertices[hidden + FORWARD]! - forward));
    for (let part = 0; part < VERTEX; part++) {
      const value = vertices[shown + part]!;
      projected[at + part] = (value + share * (vertices[hidden + part]! - value)) * nearness;
    }
    projected[at + X] = picture[LENS_X]! + picture[FOCAL_LENGTH]! * projected[at + X]!;
    projected[at + Y] = picture[LENS_Y]! - picture[FOCAL_LENGTH]! * projected[at + Y]!;
    projected[at + NEARNESS] = nearness;
    return at + VERTEX;
  }

  private keepIfSeen(a: number, b: number, c: number): void {
    const { projected: p, isTwoSided } = this;
    const clockwise =
      (p[b + X]! - p[a + X]!) * (p[c + Y]! - p[a + Y]!) - (p[c + X]! - p[a + X]!) * (p[b + Y]! - p[a + Y]!);
    if (!Number.isFinite(clockwise) || clockwise === 0 || (clockwise > 0 && !isTwoSided)) return;
    if (this.liesBeside(a + X, b + X, c + X, WIDTH) || this.liesBeside(a + Y, b + Y, c + Y, HEIGHT)) return;

    if (this.length === this.numbers.length) this.grow();
    const { numbers, length } = this;
    for (let part = 0; part < VERTEX; part++) {
      numbers[length + part] = p[a + part]!;
      numbers[length + VERTEX + part] = p[b + part]!;
      numbers[length + 2 * VERTEX + part] = p[c + part]!;
    }
    this.length += TRIANGLE;
  }

  /** Whether three coordinates all lie off the same end of one of the picture's sides. */
  private liesBeside(a: number, b: number, c: number, side: number): boolean {
    const { projected: p } = this;
    return Math.max(p[a]!, p[b]!, p[c]!) < 0 || Math.min(p[a]!, p[b]!, p[c]!) > this.picture[side]!;
  }

  private grow(): void {
    const larger = new Float64Array(2 * this.length);
    larger.set(this.numbers);
    this.numbers = larger;
  }
}
