import type { Terrain } from '@boresight/formats';
import { dot, minus, type PlacedMesh, type Point3 } from '@boresight/graphics';
import { MeshCache } from './mesh-cache.ts';
import { ObjectPlots } from './object-plots.ts';
import type { Palette } from './palettes.ts';
import { grainMesh, tileMeshes } from './tile-mesh.ts';
import { type Landmark, type Square, tilesAround } from './tiles.ts';

/** What decides how much of the ground is built, and how finely. */
export interface Outlook {
  /** East, above the sea, and north. */
  readonly eye: Point3;
  readonly lineOfSight: Point3;
  readonly landmarks: readonly Landmark[];
}

/** In metres. */
const GRAIN_REACH = 120;
/** No object reaches further than this from where it stands. */
const OVERHANG = 80;
/** An outlook is rounded, so that most frames of a flight have that of the last. */
const PLACE_STEP = 24;
/** About 6°. */
const DIRECTION_STEP = 0.1;

const snapped = (value: number, step: number): number => step * Math.round(value / step);
const snappedPoint = ([x, y, z]: Point3, step: number): Point3 => [
  snapped(x, step),
  snapped(y, step),
  snapped(z, step),
];

/** The land and what stands on it, as meshes on the map. */
export class GroundMeshes {
  private readonly cache = new MeshCache();
  private last: { readonly key: string; readonly meshes: readonly PlacedMesh[] } | undefined;

  constructor(
    private readonly terrain: Terrain,
    private readonly palette: Palette,
  ) {}

  around({ eye, lineOfSight, landmarks }: Outlook): readonly PlacedMesh[] {
    const outlook = {
      eye: snappedPoint(eye, PLACE_STEP),
      lineOfSight: snappedPoint(lineOfSight, DIRECTION_STEP),
      landmarks: landmarks.map(({ mapX, mapY, radius }) => ({
        mapX: snapped(mapX, PLACE_STEP),
        mapY: snapped(mapY, PLACE_STEP),
        radius: radius + PLACE_STEP,
      })),
    };
    const key = JSON.stringify(outlook);
    if (this.last?.key !== key) {
      this.last = { key, meshes: [...this.land(outlook), ...this.objects(outlook)] };
      this.cache.endFrame();
    }
    return this.last.meshes;
  }

  private land(outlook: Outlook): PlacedMesh[] {
    const { terrain, palette, cache } = this;
    return tilesAround(terrain, outlook.eye, outlook.landmarks).flatMap((tile) => {
      if (this.isBehind(tile, outlook)) return [];
      const key = `${tile.west} ${tile.south} ${tile.size}`;
      const offset = [tile.west, 0, tile.south] as const;
      const land = cache.placed(`land ${key}`, offset, () => tileMeshes(terrain, tile, palette));
      if (tile.distance > GRAIN_REACH) return land;
      return [
        ...land,
        ...cache.placed(`grain ${key}`, offset, () => land.map(({ mesh }) => grainMesh(mesh, tile))),
      ];
    });
  }

  private objects(outlook: Outlook): PlacedMesh[] {
    const plots = ObjectPlots.of(this.terrain);
    return plots.around(outlook.eye).flatMap((plot) => {
      if (this.isBehind(plot, outlook)) return [];
      const key = `objects ${plot.west} ${plot.south} ${plot.objects.length}`;
      return this.cache.placed(key, [plot.west, 0, plot.south], () => plots.meshes(plot, this.palette));
    });
  }

  /** No picture is wide enough to show what is, and leaving it out halves the work. */
  private isBehind({ west, south, size }: Square, { eye, lineOfSight }: Outlook): boolean {
    const [east, up, north] = lineOfSight;
    const top = this.terrain.maxHeight + OVERHANG;
    const foremost: Point3 = [
      east > 0 ? west + size : west,
      up > 0 ? top : 0,
      north > 0 ? south + size : south,
    ];
    return dot(minus(foremost, eye), lineOfSight) < -OVERHANG;
  }
}
