import { clamp, smoothStep } from '@boresight/base';
import { type Terrain, TRANSFORM_LENGTH } from '@boresight/formats';
import { isTree, objectKindOf } from './object-kinds.ts';
import type { Palette } from './palettes.ts';

/** In metres: a little more than trees stand apart. */
const SMALLEST_WOODS_CELL = 45;
const MOST_WOODS_CELLS = 1024;
/** In metres above the sea, or above the lowest ground where there is none. */
const LOWLAND_HEIGHT = 210;

const covers = new WeakMap<Terrain, LandCover>();

/** What the ground is covered with, judged by its height, its slope and the trees on it. No satellite picture is read. */
export class LandCover {
  private readonly cellSize: number;
  private readonly side: number;
  /** 1 where a tree stands. */
  private readonly woods: Uint8Array;

  static of(terrain: Terrain): LandCover {
    if (!covers.has(terrain)) covers.set(terrain, new LandCover(terrain));
    return covers.get(terrain)!;
  }

  private constructor(private readonly terrain: Terrain) {
    const extent = Math.max(terrain.columns, terrain.rows) * terrain.cellSize;
    this.cellSize = Math.max(SMALLEST_WOODS_CELL, extent / MOST_WOODS_CELLS);
    this.side = Math.ceil(extent / this.cellSize) + 1;
    this.woods = new Uint8Array(this.side ** 2);
    const { count, models, modelIndices, transforms } = terrain.objects;
    const areTrees = models.map((model) => isTree(objectKindOf(model)));
    for (let index = 0; index < count; index++) {
      if (!areTrees[modelIndices[index]!]) continue;
      const column = Math.round(transforms[TRANSFORM_LENGTH * index + 9]! / this.cellSize);
      const row = Math.round(transforms[TRANSFORM_LENGTH * index + 11]! / this.cellSize);
      if (Math.min(column, row) >= 0 && Math.max(column, row) < this.side)
        this.woods[row * this.side + column] = 1;
    }
  }

  /** Writes red, green and blue, from 0 to 255. `slope` is the rise over the run. */
  paint(
    out: Uint8Array,
    at: number,
    palette: Palette,
    mapX: number,
    mapY: number,
    height: number,
    slope: number,
  ): void {
    const high = smoothStep(LOWLAND_HEIGHT, 3 * LOWLAND_HEIGHT, height - this.lowest);
    const wooded = 0.85 * this.woodsAt(mapX, mapY);
    const rocky = smoothStep(0.45, 0.9, slope);
    const sandy = 1 - smoothStep(1, 4, height);
    for (let part = 0; part < 3; part++) {
      let level = palette.lowland[part]!;
      level += high * (palette.highland[part]! - level);
      level += wooded * (palette.woods[part]! - level);
      level += sandy * (palette.beach[part]! - level);
      level += rocky * (palette.rock[part]! - level);
      out[at + part] = 255 * level;
    }
  }

  /** `levelness` is the upward part of the ground's normal. */
  suitsFields(height: number, levelness: number): boolean {
    return height < this.lowest + LOWLAND_HEIGHT && levelness > 0.97;
  }

  private get lowest(): number {
    return Math.max(this.terrain.minHeight, 0);
  }

  private woodsAt(mapX: number, mapY: number): number {
    const { woods, side } = this;
    const x = mapX / this.cellSize;
    const y = mapY / this.cellSize;
    if (x !== clamp(x, 0, side - 2) || y !== clamp(y, 0, side - 2)) return 0;
    const at = Math.floor(y) * side + Math.floor(x);
    const east = x % 1;
    const south = woods[at]! + east * (woods[at + 1]! - woods[at]!);
    const north = woods[at + side]! + east * (woods[at + side + 1]! - woods[at + side]!);
    return south + (y % 1) * (north - south);
  }
}
