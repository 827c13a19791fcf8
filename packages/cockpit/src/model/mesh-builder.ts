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
import { fromModelAxes, type ModelFrame, placedBy, turnedBy } from './frames.ts';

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

  add({ corners }: Face, points: Float32Array, normals: Float32Array, frame: ModelFrame): void {
    const places = corners.map(({ point }) => fromModelAxes(placedBy(frame, pointAt(points, point))));
    if (!places.flat().every(Number.isFinite)) return;
    const first = this.positions.length / 3;
    for (const [at, { normal, u, v }] of corners.entries()) {
      const inwards = fromModelAxes(turnedBy(frame, pointAt(normals, normal)));
      const length = lengthOf(inwards);
      this.positions.push(...places[at]!);
      this.normals.push(...(length > 0 ? scaled(inwards, -1 / length) : normalOf(places)));
      this.uvs.push(u || 0, v || 0);
    }
    for (let last = 2; last < corners.length; last++)
      this.indices.push(first, first + last - 1, first + last);
  }

  finish(): Mesh {
    return {
      positions: Float32Array.from(this.positions),
      normals: Float32Array.from(this.normals),
      uvs: Float32Array.from(this.uvs),
      indices: Uint32Array.from(this.indices),
      material: this.material,
    };
  }
}

const normalOf = ([a, b, c]: readonly Point3[]): Point3 => unit(cross(minus(c!, a!), minus(b!, a!)));
