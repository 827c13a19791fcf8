import { once } from '@boresight/base';
import type { Terrain } from '@boresight/formats';
import type { PlacedMesh, Point3 } from '@boresight/graphics';
import { airfieldMeshes, runwayLandmarks, type Site } from './airfield.ts';
import type { Conditions } from './conditions.ts';
import { contactMeshes, type ShapeName } from './contact-shapes.ts';
import { GroundMeshes } from './ground-meshes.ts';
import { MeshCache } from './mesh-cache.ts';
import { cloudsAround, seaAround, seaMesh } from './sheets.ts';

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
const CLOUDS_ABOVE_SUMMIT = 700;

/** All that is outside, for one terrain in one set of conditions, as meshes on the map. */
export class LandscapeMeshes {
  private readonly ground: GroundMeshes;
  private readonly cache = new MeshCache();
  private readonly sea = once(() => seaMesh(this.conditions.palette.sea));

  constructor(
    readonly terrain: Terrain,
    readonly conditions: Conditions,
  ) {
    this.ground = new GroundMeshes(terrain, conditions.palette);
  }

  /** Decals are painted in order, so the land's come before the runway. */
  around({ eye, lineOfSight, runway, things }: Layout): PlacedMesh[] {
    const { terrain, conditions } = this;
    const underThings = things.map(({ place }) => ({ mapX: place[0], mapY: place[2], radius: 0 }));
    const meshes = [
      ...this.ground.around({ eye, lineOfSight, landmarks: [...underThings, ...runwayLandmarks(runway)] }),
      ...this.airfield(runway),
      ...things.flatMap((thing) => this.thing(thing)),
    ];
    if (terrain.minHeight <= 0) meshes.push(seaAround(this.sea(), eye));
    if (conditions.hasClouds)
      meshes.push(cloudsAround(eye, Math.max(terrain.maxHeight, 0) + CLOUDS_ABOVE_SUMMIT));
    this.cache.endFrame();
    return meshes;
  }

  private airfield(site: Site): PlacedMesh[] {
    return this.cache.placed(JSON.stringify(site), [site.mapX, 0, site.mapY], () =>
      airfieldMeshes(this.terrain, site, this.conditions),
    );
  }

  private thing({ shape, place, course, isDestroyed }: Thing): PlacedMesh[] {
    const degrees = Math.round(course) % 360;
    return this.cache.placed(`${shape} ${degrees} ${isDestroyed}`, place, () =>
      contactMeshes(shape, degrees, isDestroyed, this.conditions.palette),
    );
  }
}
