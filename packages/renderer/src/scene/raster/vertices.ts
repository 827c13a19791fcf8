// Numbers that may be whole or not are kept in typed arrays throughout the rasteriser. In fields and plain arrays
// they change V8's idea of their type, and each such change throws away the compiled loops.

import type { Light, Mesh, Pose } from '@boresight/graphics';

/** A vertex is these numbers. In a finished triangle X and Y are pixels, and the rest are divided by the distance. */
export const [X, Y, NEARNESS, U, V, RED, GREEN, BLUE] = [0, 1, 2, 3, 4, 5, 6, 7];
export const VERTEX = 8;
export const TRIANGLE = 3 * VERTEX;
/** Until a vertex is projected, that slot holds its distance along the line of sight. */
export const FORWARD = NEARNESS;

/** Lights vertices, in the frame of their mesh. */
export class Lighting {
  private readonly towardsSun: Float64Array;
  private readonly sun: Float64Array;
  private readonly ambient: Float64Array;

  constructor({ towardsSun, sun, ambient }: Light) {
    this.towardsSun = Float64Array.from(towardsSun);
    this.sun = Float64Array.from(sun);
    this.ambient = Float64Array.from(ambient);
  }

  /** How squarely a unit normal faces the sun. */
  facing(x: number, y: number, z: number): number {
    const { towardsSun } = this;
    return x * towardsSun[0]! + y * towardsSun[1]! + z * towardsSun[2]!;
  }

  illuminate(vertices: Float64Array, at: number, facing: number): void {
    // A face without area has no normal, and is lit as one that faces away.
    const lit = Math.max(facing || 0, 0);
    for (let part = 0; part < 3; part++)
      vertices[at + RED + part]! *= this.ambient[part]! + lit * this.sun[part]!;
  }
}

/** In the eye's frame. Those of a mesh without normals are not yet lit. */
export function verticesOf(
  { positions, normals, uvs, colors, material }: Mesh,
  eye: Pose,
  lighting: Lighting,
): Float64Array {
  const vertices = new Float64Array((VERTEX * positions.length) / 3);
  const origin = Float64Array.from(eye.position);
  placeAlong(Float64Array.from(eye.right), origin, positions, vertices, X);
  placeAlong(Float64Array.from(eye.up), origin, positions, vertices, Y);
  placeAlong(Float64Array.from(eye.forward), origin, positions, vertices, FORWARD);
  if (uvs) takeUvs(uvs, vertices);
  takeColors(colors ?? new Uint8Array(positions.length).fill(255), vertices);
  if (normals && !material.isUnlit) lightSmoothly(normals, lighting, vertices);
  return vertices;
}

function placeAlong(
  axis: Float64Array,
  origin: Float64Array,
  positions: Float32Array,
  vertices: Float64Array,
  part: number,
): void {
  for (let from = 0, at = part; at < vertices.length; from += 3, at += VERTEX) {
    vertices[at] =
      axis[0]! * (positions[from]! - origin[0]!) +
      axis[1]! * (positions[from + 1]! - origin[1]!) +
      axis[2]! * (positions[from + 2]! - origin[2]!);
  }
}

function takeUvs(uvs: Float32Array, vertices: Float64Array): void {
  for (let from = 0, at = 0; at < vertices.length; from += 2, at += VERTEX) {
    vertices[at + U] = uvs[from]!;
    vertices[at + V] = uvs[from + 1]!;
  }
}

function takeColors(colors: Uint8Array, vertices: Float64Array): void {
  for (let from = 0, at = 0; at < vertices.length; from += 3, at += VERTEX)
    for (let part = 0; part < 3; part++) vertices[at + RED + part] = colors[from + part]! / 255;
}

function lightSmoothly(normals: Float32Array, lighting: Lighting, vertices: Float64Array): void {
  for (let from = 0, at = 0; at < vertices.length; from += 3, at += VERTEX)
    lighting.illuminate(
      vertices,
      at,
      lighting.facing(normals[from]!, normals[from + 1]!, normals[from + 2]!),
    );
}
