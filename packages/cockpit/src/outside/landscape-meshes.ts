import { once } from '@boresight/base';
import type { Terrain } from '@boresight/formats';
import { dot, type Mesh, minus, type PlacedMesh, type Point3 } from '@boresight/graphics';
import { airfieldMeshes, runwayLandmarks, type Site } from './airfield.ts';
import type { Conditions } from './conditions.ts';
import { contactMeshes, type ShapeName } from './contact-shapes.ts';
import { MeshCache } from './mesh-cache.ts';
import { ObjectPlots } from './object-plots.ts';
import { cloudsAround, seaAround, seaMesh } from './sheets.ts';
import { grainMesh, tileMeshes } from './tile-mesh.ts';
import { type Landmark, type Square, tilesAround } from './tiles.ts';

/** Places are on the map: east, above the sea, and north. */
export interface Layout {
  readonly eye: Point3;
  readonly lineOfSight: Point3;
  readonly runway: Site;
  readonly things: readonly Thing[];
}

export interface Thing {
  readonly shape: ShapeName;
  readonly place: Point3;
  readonly course: number;
  readonly isDestroyed: boolean;
}

/** In metres. */
const GRAIN_REACH = 120;
const CLOUDS_ABOVE_SUMMIT = 700;
const THING_RADIUS = 10;
/** No object reaches further than this from where it stands. */
const OVERHANG = 60;

/** One terrain in one set of conditions, as meshes on the map. */
export class LandscapeMeshes {
  private readonly cache = new MeshCache();
  private readonly sea = once(() => seaMesh(this.conditions.palette.sea));

  constructor(
    readonly terrain: Terrain,
    readonly conditions: Conditions,
  ) {}

  /** Decals are painted in order, so the land's come before the runway. */
  around(layout: Layout): PlacedMesh[] {
    const { eye, runway, things } = layout;
    const { terrain, conditions } = this;
    const landmarks = things.map(({ place }) => ({ mapX: place[0], mapY: place[2], radius: THING_RADIUS }));
    const meshes = [
      ...this.land(layout, [...landmarks, ...runwayLandmarks(runway)]),
      ...this.objects(layout),
      ...this.airfield(runway),
      ...things.flatMap((thing) => this.thing(thing)),
    ];
    if (terrain.minHeight <= 0) meshes.push(seaAround(this.sea(), eye));
    if (conditions.hasClouds)
      meshes.push(cloudsAround(eye, Math.max(terrain.maxHeight, 0) + CLOUDS_ABOVE_SUMMIT));
    this.cache.endFrame();
    return meshes;
  }

  private land(layout: Layout, landmarks: readonly Landmark[]): PlacedMesh[] {
    return tilesAround(this.terrain, layout.eye, landmarks).flatMap((tile) => {
      if (this.isBehind(tile, layout)) return [];
      const key = `${tile.west} ${tile.south} ${tile.size}`;
      const offset = [tile.west, 0, tile.south] as const;
      const land = this.placed(`land ${key}`, offset, () =>
        tileMeshes(this.terrain, tile, this.conditions.palette),
      );
      if (tile.distance > GRAIN_REACH) return land;
      return [
        ...land,
        ...this.placed(`grain ${key}`, offset, () => land.map(({ mesh }) => grainMesh(mesh, tile))),
      ];
    });
  }

  private objects(layout: Layout): PlacedMesh[] {
    const plots = ObjectPlots.of(this.terrain);
    return plots.around(layout.eye).flatMap((plot) => {
      if (this.isBehind(plot, layout)) return [];
      const key = `objects ${plot.west} ${plot.south} ${plot.objects.length}`;
      return this.placed(key, [plot.west, 0, plot.south], () => plots.meshes(plot, this.conditions.palette));
    });
  }

  private airfield(site: Site): PlacedMesh[] {
    return this.placed(`airfield ${JSON.stringify(site)}`, [site.mapX, 0, site.mapY], () =>
      airfieldMeshes(this.terrain, site, this.conditions),
    );
  }

  private thing({ shape, place, course, isDestroyed }: Thing): PlacedMesh[] {
    const degrees = Math.round(course);
    return this.placed(`${shape} ${degrees} ${isDestroyed}`, place, () =>
      contactMeshes(shape, degrees, isDestroyed, this.conditions.palette),
    );
  }

  /** No picture is wide enough to show what is, and leaving it out halves the work. */
  private isBehind({ west, south, size }: Square, { eye, lineOfSight }: Layout): boolean {
    const [east, up, north] = lineOfSight;
    const top = this.terrain.maxHeight + OVERHANG;
    const foremost: Point3 = [
      east > 0 ? west + size : west,
      up > 0 ? top : 0,
      north > 0 ? south + size : south,
    ];
    return dot(minus(foremost, eye), lineOfSight) < -OVERHANG;
  }

  private placed(key: string, offset: Point3, make: () => readonly Mesh[]): PlacedMesh[] {
    return this.cache.get(key, make).map((mesh) => ({ mesh, offset }));
  }
}
