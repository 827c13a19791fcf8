import { clamp, RADIANS_PER_DEGREE } from '@boresight/base';
import { terrainHeightAt } from '@boresight/flight';
import { type Terrain, TRANSFORM_LENGTH } from '@boresight/formats';
import type { Mesh, Point3 } from '@boresight/graphics';
import { type ObjectKind, objectKindOf } from './object-kinds.ts';
import { partsOf, showsFromAfar } from './object-shapes.ts';
import type { Palette } from './palettes.ts';
import { ShapeBuilder } from './shape-builder.ts';
import type { Square } from './tiles.ts';

/** The objects on one square of the map, which make one mesh. */
export interface Plot extends Square {
  /** Those that show from where the eye is. */
  readonly objects: readonly number[];
}

interface FullPlot extends Plot {
  readonly large: readonly number[];
  /** Of the ground under its first object. */
  readonly elevation: number;
}

/** In metres from the eye. */
const REACH = 6000;
const SMALL_REACH = 900;
/** The nearest are drawn. Further woods still show as a colour of the ground. */
const MOST_DRAWN = 20_000;
const MOST_IN_PLOT = 5000;
const USUAL_IN_PLOT = 400;
const PLOT_SIZES = [250, 1000] as const;

const indexes = new WeakMap<Terrain, ObjectPlots>();

/** A terrain's objects, by where they stand. */
export class ObjectPlots {
  private readonly size: number;
  private readonly kinds: readonly ObjectKind[];
  private readonly plots = new Map<number, FullPlot & { objects: number[]; large: number[] }>();

  static of(terrain: Terrain): ObjectPlots {
    if (!indexes.has(terrain)) indexes.set(terrain, new ObjectPlots(terrain));
    return indexes.get(terrain)!;
  }

  private constructor(private readonly terrain: Terrain) {
    const { columns, rows, cellSize, objects } = terrain;
    const { count, models, modelIndices, transforms } = objects;
    const size = Math.round(
      clamp(cellSize * Math.sqrt((columns * rows * USUAL_IN_PLOT) / count), ...PLOT_SIZES),
    );
    this.size = size;
    this.kinds = models.map(objectKindOf);
    for (let index = 0; index < count; index++) {
      const mapX = transforms[TRANSFORM_LENGTH * index + 9]!;
      const mapY = transforms[TRANSFORM_LENGTH * index + 11]!;
      const [column, row] = [Math.floor(mapX / size), Math.floor(mapY / size)];
      let plot = this.plots.get(keyOf(column, row));
      if (!plot) {
        const elevation = terrainHeightAt(terrain, mapX, mapY);
        plot = { west: column * size, south: row * size, size, elevation, objects: [], large: [] };
        this.plots.set(keyOf(column, row), plot);
      }
      if (plot.objects.length === MOST_IN_PLOT) continue;
      plot.objects.push(index);
      if (showsFromAfar(this.kinds[modelIndices[index]!]!)) plot.large.push(index);
    }
  }

  around([eyeX, eyeHeight, eyeY]: Point3): Plot[] {
    const { size } = this;
    const within: { plot: FullPlot; distance: number }[] = [];
    const span = Math.ceil(REACH / size);
    for (let north = -span; north <= span; north++) {
      for (let east = -span; east <= span; east++) {
        const plot = this.plots.get(keyOf(Math.floor(eyeX / size) + east, Math.floor(eyeY / size) + north));
        if (!plot) continue;
        const across = eyeX - clamp(eyeX, plot.west, plot.west + size);
        const along = eyeY - clamp(eyeY, plot.south, plot.south + size);
        const distance = Math.sqrt(across ** 2 + along ** 2 + (eyeHeight - plot.elevation) ** 2);
        if (distance < REACH) within.push({ plot, distance });
      }
    }
    let room = MOST_DRAWN;
    return within
      .sort((a, b) => a.distance - b.distance)
      .map(({ plot, distance }) => (distance < SMALL_REACH ? plot : { ...plot, objects: plot.large }))
      .filter(({ objects }) => {
        room -= objects.length;
        return room >= 0;
      });
  }

  /** From the plot's south-west corner, at the level of the sea. */
  meshes({ west, south, objects }: Plot, palette: Palette): Mesh[] {
    const { modelIndices, transforms } = this.terrain.objects;
    const builder = new ShapeBuilder();
    for (const index of objects) {
      const at = TRANSFORM_LENGTH * index;
      const [mapX, mapY] = [transforms[at + 9]!, transforms[at + 11]!];
      const ground = Math.max(terrainHeightAt(this.terrain, mapX, mapY), 0);
      const heading = Math.atan2(transforms[at + 6]!, transforms[at + 8]!) / RADIANS_PER_DEGREE;
      builder.moveTo([mapX - west, ground, mapY - south], heading);
      for (const [stuff, block] of partsOf(this.kinds[modelIndices[index]!]!, transforms[at + 10]! - ground))
        builder.block(block, palette[stuff]);
    }
    return builder.finish();
  }
}

const keyOf = (column: number, row: number): number => row * 2 ** 20 + column;
