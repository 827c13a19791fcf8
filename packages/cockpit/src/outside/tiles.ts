import { clamp } from '@boresight/base';
import { LEVELLING_DISTANCE, terrainHeightAt } from '@boresight/flight';
import type { Terrain } from '@boresight/formats';
import type { Point3 } from '@boresight/graphics';

/** A square of the ground. Lengths are metres on the map. */
export interface Square {
  readonly west: number;
  readonly south: number;
  readonly size: number;
}

export interface Tile extends Square {
  /** Along each side. */
  readonly cells: number;
  /** From the eye to its nearest part. */
  readonly distance: number;
}

/** A place where a symbol is held against the ground, which must therefore be true. */
export interface Landmark {
  readonly mapX: number;
  readonly mapY: number;
  readonly radius: number;
}

const CELLS = 32;
const HORIZON_DISTANCE = 130_000;
/** A tile is quartered while it is nearer than this many of its own sides. Then no cell looks larger than 1°. */
const DETAIL = 2;
const LANDMARK_DETAIL = 16;

/** The ground out to the horizon, finer towards the eye. Their number grows only with the logarithm of the grid's side. */
export function tilesAround(
  terrain: Terrain,
  [eyeX, eyeHeight, eyeY]: Point3,
  landmarks: readonly Landmark[],
): Tile[] {
  const { columns, rows, cellSize } = terrain;
  const aboveGround = eyeHeight - Math.max(terrainHeightAt(terrain, eyeX, eyeY), 0);
  const finest = CELLS * cellSize;
  const tiles: Tile[] = [];

  function add(column: number, row: number, size: number, nearby: readonly Landmark[]): void {
    const [west, south] = [column * size, row * size];
    const gapTo = (mapX: number, mapY: number): number =>
      Math.sqrt(
        (mapX - clamp(mapX, west, west + size)) ** 2 + (mapY - clamp(mapY, south, south + size)) ** 2,
      );
    const beyondMap = Math.max(
      west - columns * cellSize,
      south - rows * cellSize,
      -west - size,
      -south - size,
    );
    const isLevel = beyondMap >= LEVELLING_DISTANCE || terrain.minHeight === terrain.maxHeight;
    if (isLevel && terrain.edgeHeight <= 0) return;

    const distance = Math.sqrt(gapTo(eyeX, eyeY) ** 2 + aboveGround ** 2);
    const marks = nearby.filter(({ mapX, mapY, radius }) => gapTo(mapX, mapY) <= radius);
    const detail = isLevel ? 0.25 : marks.length > 0 ? LANDMARK_DETAIL : DETAIL;
    if (size > finest && distance < detail * size) {
      for (const quarter of [0, 1, 2, 3])
        add(2 * column + (quarter & 1), 2 * row + (quarter >> 1), size / 2, marks);
    } else tiles.push({ west, south, size, cells: isLevel ? 1 : CELLS, distance });
  }

  let largest = finest;
  while (largest < HORIZON_DISTANCE / 2) largest *= 2;
  const span = (middle: number): number[] =>
    [-2, -1, 0, 1].map((step) => Math.round(middle / largest) + step);
  for (const row of span(eyeY)) for (const column of span(eyeX)) add(column, row, largest, landmarks);
  return tiles;
}
