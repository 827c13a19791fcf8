import { terrainHeightAt } from '@boresight/flight';
import type { Terrain } from '@boresight/formats';
import type { Mesh, Picture } from '@boresight/graphics';
import { LandCover } from './land-cover.ts';
import type { Palette } from './palettes.ts';
import { fields, grain, mottling } from './textures.ts';
import type { Tile } from './tiles.ts';

/** The metres after which a texture repeats. */
const FIELDS_PERIOD = 2600;
const MOTTLING_PERIOD = 1100;
const GRAIN_PERIOD = 36;
/** Textures are turned off north, so that their repeats do not line up ahead. */
const [TURN_COS, TURN_SIN] = [12 / 13, 5 / 13];
const WHITE = [1, 1, 1, 1] as const;

/** From the tile's south-west corner, at the level of the sea. What lies under water is left out. */
export function tileMeshes(terrain: Terrain, tile: Tile, palette: Palette): Mesh[] {
  const { west, south, size, cells } = tile;
  const step = size / cells;
  const side = cells + 1;
  // With one more all round, for the slopes at the edges.
  const wide = side + 2;
  const heights = new Float32Array(wide * wide).map((_, at) =>
    terrainHeightAt(terrain, west + ((at % wide) - 1) * step, south + (Math.floor(at / wide) - 1) * step),
  );
  if (heights.every((height) => height <= 0)) return [];

  const rim = rimOf(side);
  const count = side * side + rim.length;
  const positions = new Float32Array(3 * count);
  const normals = new Float32Array(3 * count);
  const colors = new Uint8Array(3 * count);
  const cover = LandCover.of(terrain);
  for (let vertex = 0; vertex < count; vertex++) {
    const isSkirt = vertex >= side * side;
    const onGrid = isSkirt ? rim[vertex - side * side]! : vertex;
    const column = onGrid % side;
    const row = Math.floor(onGrid / side);
    const at = (row + 1) * wide + column + 1;
    const riseEast = cells > 1 ? (heights[at + 1]! - heights[at - 1]!) / (2 * step) : 0;
    const riseNorth = cells > 1 ? (heights[at + wide]! - heights[at - wide]!) / (2 * step) : 0;
    const slope = Math.sqrt(riseEast * riseEast + riseNorth * riseNorth);
    const length = Math.sqrt(1 + slope * slope);
    positions[3 * vertex] = column * step;
    positions[3 * vertex + 1] = heights[at]! - (isSkirt ? size / 16 : 0);
    positions[3 * vertex + 2] = row * step;
    normals[3 * vertex] = -riseEast / length;
    normals[3 * vertex + 1] = 1 / length;
    normals[3 * vertex + 2] = -riseNorth / length;
    cover.paint(colors, 3 * vertex, palette, west + column * step, south + row * step, heights[at]!, slope);
  }

  const triangles = trianglesOf(positions, side, rim);
  const isFarmed = (at: number): boolean =>
    palette.isFarmed &&
    cover.suitsFields(positions[3 * triangles[at]! + 1]!, normals[3 * triangles[at]! + 1]!);
  const [farmed, wild] = [[], []] as [number[], number[]];
  for (let at = 0; at < triangles.length; at += 3)
    (isFarmed(at) ? farmed : wild).push(triangles[at]!, triangles[at + 1]!, triangles[at + 2]!);

  const part = (indices: number[], texture: () => Picture, period: number): Mesh[] => {
    if (indices.length === 0) return [];
    const material = { color: WHITE, texture: texture() };
    return [
      {
        positions,
        normals,
        colors,
        uvs: uvsOf(positions, tile, period),
        indices: new Uint32Array(indices),
        material,
      },
    ];
  };
  return [...part(farmed, fields, FIELDS_PERIOD), ...part(wild, mottling, MOTTLING_PERIOD)];
}

export function grainMesh({ positions, indices }: Mesh, tile: Tile): Mesh {
  const material = { color: WHITE, texture: grain(), isUnlit: true, blend: 'decal' } as const;
  return { positions, indices, uvs: uvsOf(positions, tile, GRAIN_PERIOD), material };
}

/** The vertices round the edge, anticlockwise. A skirt hangs from them, to hide the gap to a coarser tile. */
function rimOf(side: number): number[] {
  const last = side - 1;
  const edge = (from: number, stride: number): number[] =>
    Array.from({ length: last }, (_, at) => from + at * stride);
  return [...edge(0, 1), ...edge(last, side), ...edge(side * side - 1, -1), ...edge(last * side, -side)];
}

/** A cell is cut as `terrainHeightAt` cuts it. */
function trianglesOf(positions: Float32Array, side: number, rim: readonly number[]): number[] {
  const indices: number[] = [];
  const add = (a: number, b: number, c: number): void => {
    if (Math.max(positions[3 * a + 1]!, positions[3 * b + 1]!, positions[3 * c + 1]!) > 0)
      indices.push(a, b, c);
  };
  for (let at = 0; at < side * (side - 1); at++) {
    if (at % side === side - 1) continue;
    add(at, at + 1, at + side);
    add(at + 1, at + side + 1, at + side);
  }
  for (const [at, top] of rim.entries()) {
    const next = (at + 1) % rim.length;
    add(top, side * side + at, side * side + next);
    add(top, side * side + next, rim[next]!);
  }
  return indices;
}

/** Whole repeats are dropped, to keep the numbers small. */
function uvsOf(positions: Float32Array, { west, south }: Tile, period: number): Float32Array {
  const u = (east: number, north: number): number => (east * TURN_COS + north * TURN_SIN) / period;
  const v = (east: number, north: number): number => (north * TURN_COS - east * TURN_SIN) / period;
  const [firstU, firstV] = [u(west, south) % 1, v(west, south) % 1];
  const uvs = new Float32Array((2 * positions.length) / 3);
  for (let vertex = 0; 2 * vertex < uvs.length; vertex++) {
    uvs[2 * vertex] = firstU + u(positions[3 * vertex]!, positions[3 * vertex + 2]!);
    uvs[2 * vertex + 1] = firstV + v(positions[3 * vertex]!, positions[3 * vertex + 2]!);
  }
  return uvs;
}
