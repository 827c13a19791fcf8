import { clamp } from '@boresight/base';
import type { Given, Settings } from '@boresight/display';
import type { Terrain } from '@boresight/formats';
import { vec3 } from 'gl-matrix';
import { FORWARD, RIGHT, UP, type Vector, vector } from './geometry.ts';
import { terrainHeightAt } from './terrain-height.ts';

/** Where the origin lies on the map when there is no terrain. */
export const PLAIN_MAP_X = 14200;
export const PLAIN_MAP_Y = 16300;
const STEPS_PER_CELL = 2;
const MOST_STEPS = 8192;
const BISECTIONS = 24;

const KEYS = ['mapX', 'mapY'] as const;

/** What the aircraft flies over: a terrain and its sea, or else a level plain. */
export class Ground {
  terrain: Terrain | undefined;
  /** Where the origin lies, in metres east and north of the map's south-west corner. */
  mapX = PLAIN_MAP_X;
  mapY = PLAIN_MAP_Y;
  /** How far the surface at the origin is above the sea. Heights in the world's frame count from there. */
  originElevation = 0;
  private readonly given: Given<typeof KEYS>;
  private readonly scratch = vector();

  constructor(settings: Settings) {
    this.given = settings.pick(KEYS);
  }

  /** `plainElevation` counts only without a terrain. */
  update(plainElevation: number): void {
    const { terrain, given } = this;
    this.mapX = given.mapX.or(terrain ? ((terrain.columns - 1) * terrain.cellSize) / 2 : PLAIN_MAP_X);
    this.mapY = given.mapY.or(terrain ? ((terrain.rows - 1) * terrain.cellSize) / 2 : PLAIN_MAP_Y);
    this.originElevation = terrain ? Math.max(this.heightAt(this.mapX, this.mapY), 0) : plainElevation;
  }

  /** The ground's height above the sea at a place on the map. It is negative on the sea's bed. */
  heightAt(mapX: number, mapY: number): number {
    return this.terrain ? terrainHeightAt(this.terrain, mapX, mapY) : this.originElevation;
  }

  /** How far the land or the water is above the origin, at metres east and north of the origin. */
  surfaceAt(east: number, north: number): number {
    if (!this.terrain) return 0;
    return Math.max(this.heightAt(this.mapX + east, this.mapY + north), 0) - this.originElevation;
  }

  /** Raises a place in the world's frame by the surface below it. */
  standOn(place: Vector): Vector {
    place[UP]! += this.surfaceAt(place[RIGHT]!, place[FORWARD]!);
    return place;
  }

  /** The lowest that the surface gets, in the world's frame. */
  get lowestSurface(): number {
    return this.terrain ? Math.max(this.terrain.minHeight, 0) - this.originElevation : 0;
  }

  /** How far a ray goes before it meets the surface. NaN if that is not within `reach`. */
  distanceAlong(from: Vector, direction: Vector, reach: number): number {
    if (!this.terrain) {
      const distance = from[UP]! / -direction[UP]!;
      return distance > 0 && distance <= reach ? distance : Number.NaN;
    }
    const placeAt = (metres: number): Vector => {
      vec3.scaleAndAdd(this.scratch, from, direction, metres);
      return this.scratch;
    };
    return this.firstHit(placeAt, reach, reach);
  }

  /**
   * Follows a path through the world from 0 to `end`, and tells where it first meets the terrain, or NaN.
   * `metres` is at least the path's length over the ground.
   */
  firstHit(placeAt: (progress: number) => Vector, end: number, metres: number): number {
    const isUnder = (progress: number): boolean => {
      const place = placeAt(progress);
      return place[UP]! <= this.surfaceAt(place[RIGHT]!, place[FORWARD]!);
    };
    const cells = metres / (this.terrain?.cellSize ?? metres);
    const steps = clamp(Math.ceil(cells * STEPS_PER_CELL) || 1, 1, MOST_STEPS);
    let step = 1;
    while (step <= steps && !isUnder((end * step) / steps)) step++;
    if (step > steps) return Number.NaN;

    let above = (end * (step - 1)) / steps;
    let under = (end * step) / steps;
    for (let halving = 0; halving < BISECTIONS; halving++) {
      const middle = (above + under) / 2;
      if (isUnder(middle)) under = middle;
      else above = middle;
    }
    return under;
  }
}
