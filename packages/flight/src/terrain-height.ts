import { clamp } from '@boresight/base';
import type { Terrain } from '@boresight/formats';

/** Beyond the map, the ground levels out to the mean height of the edges over this many metres. */
export const LEVELLING_DISTANCE = 2000;

/** The height above the sea, negative on its bed, at metres east and north of the map's south-west corner. */
export function terrainHeightAt(terrain: Terrain, mapX: number, mapY: number): number {
  const { columns, rows, cellSize, heights } = terrain;
  const x = clamp(mapX / cellSize, 0, columns - 1);
  const y = clamp(mapY / cellSize, 0, rows - 1);
  const column = Math.min(Math.floor(x), columns - 2);
  const row = Math.min(Math.floor(y), rows - 2);
  const east = x - column;
  const north = y - row;

  // As in the game, a cell is two triangles that meet along the line from its south-east to its north-west corner.
  const at = row * columns + column;
  const southEast = heights[at + 1]!;
  const northWest = heights[at + columns]!;
  const height =
    east + north <= 1
      ? heights[at]! * (1 - east - north) + southEast * east + northWest * north
      : heights[at + columns + 1]! * (east + north - 1) + southEast * (1 - north) + northWest * (1 - east);

  const beyond = Math.max(Math.abs(mapX / cellSize - x), Math.abs(mapY / cellSize - y)) * cellSize;
  return height + (terrain.edgeHeight - height) * Math.min(beyond / LEVELLING_DISTANCE, 1);
}
