import type { Face } from '@boresight/formats';
import {
  type Color,
  cross,
  lengthOf,
  type Material,
  type Mesh,
  minus,
  type Point3,
  pointAt,
  scaled,
  unit,
} from '@boresight/graphics';

const WHITE: Color = [1, 1, 1, 1];
const GREY: Color = [0.42, 0.43, 0.45, 1];
const CLEAR_GLASS: Color = [0.7, 0.8, 0.85, 0.06];
/** `_ca` marks a texture with alpha. "Sklo" is Czech for glass, and the game's own files use it. */
const SEEN_THROUGH = /glass|sklo|canopy|_ca\.\w+$|\bempty\b/i;

/** Canopies often take their glass from the game, and a grey one in its place would hide the world. */
export function materialOf(texture: string, rvmat = ''): Material {
  const standIn = SEEN_THROUGH.test(texture) || SEEN_THROUGH.test(rvmat) ? CLEAR_GLASS : GREY;
  return texture ? { color: WHITE, texture, standIn, blend: 'glass' } : { color: standIn, blend: 'glass' };
}

/** Gathers faces of one look into a mesh, on the scene's axes. */
export class MeshBuilder {
  private readonly material: Material;
  private readonly positions: number[] = [];
  private readonly normals: number[] = [];
  private readonly uvs: number[] = [];
  private readonly indices: number[] = [];

  constructor({ texture, material }: Face) {
    this.material = materialOf(texture, material);
  }

  /** The points and normals are on the scene's axes, as `placedAll` and `turnedAll` give them. */
  add({ corners }: Face, points: Float64Array, normals: Float64Array): void {
    if (
      !corners.every(({ point }) =>
        Number.isFinite(points[3 * point]! + points[3 * point + 1]! + points[3 * point + 2]!),
      )
    )
      return;
    const first = this.positions.length / 3;
    for (const { point, normal, u, v } of corners) {
      const inwards = pointAt(normals, normal);
      const length = lengthOf(inwards);
      const outwards =
        length > 0
          ? scaled(inwards, -1 / length)
          : normalOf(corners.map((one) => pointAt(points, one.point)));
      this.positions.push(points[3 * point]!, points[3 * point + 1]!, points[3 * point + 2]!);
      this.normals.push(outwards[0], outwards[1], outwards[2]);
      this.uvs.push(u || 0, v || 0);
    }
    for (let last = 2; last < corners.length; last++)
      this.indices.push(first, first + last - 1, first + last);
  }

  finish(): Mesh {
    return {
      positions: new Float32Array(this.positions),
      normals: new Float32Array(this.normals),
      uvs: new Float32Array(this.uvs),
      indices: new Uint32Array(this.indices),
      material: this.material,
    };
  }
}

const normalOf = ([a, b, c]: readonly Point3[]): Point3 => unit(cross(minus(c!, a!), minus(b!, a!)));
