import { RADIANS_PER_DEGREE } from '@boresight/base';
import { RUNWAY_LENGTH, RUNWAY_WIDTH, terrainHeightAt } from '@boresight/flight';
import type { Terrain } from '@boresight/formats';
import type { Mesh, Point3 } from '@boresight/graphics';
import type { Conditions } from './conditions.ts';
import { house, type Part } from './object-shapes.ts';
import type { Stuff } from './palettes.ts';
import { ShapeBuilder } from './shape-builder.ts';
import type { Landmark } from './tiles.ts';

/** Where the runway's threshold lies on the map, and the direction of landing. */
export interface Site {
  readonly mapX: number;
  readonly mapY: number;
  readonly heading: number;
}

/** A rectangle on the ground, in metres right of the centre line and past the threshold. */
type Patch = readonly [stuff: Stuff, middle: number, start: number, width: number, length: number];

const every = (from: number, to: number, step: number): number[] =>
  Array.from({ length: Math.floor((to - from) / step) + 1 }, (_, at) => from + at * step);

const AT_BOTH_ENDS: readonly Patch[] = [
  ...[-18, -13, -8, -3, 3, 8, 13, 18].map((middle): Patch => ['paint', middle, 6, 2.6, 40]),
  ...[-12, 12].map((middle): Patch => ['paint', middle, 300, 7, 50]),
];
const RUNWAY: readonly Patch[] = [
  ['asphalt', 0, 0, RUNWAY_WIDTH, RUNWAY_LENGTH],
  ...[-1, 1].map((side): Patch => ['paint', side * (RUNWAY_WIDTH / 2 - 0.5), 0, 1, RUNWAY_LENGTH]),
  ...every(85, RUNWAY_LENGTH - 115, 60).map((start): Patch => ['paint', 0, start, 1.2, 30]),
  ...AT_BOTH_ENDS,
  ...AT_BOTH_ENDS.map(
    ([stuff, middle, start, width, length]): Patch => [
      stuff,
      middle,
      RUNWAY_LENGTH - start - length,
      width,
      length,
    ],
  ),
];
const TAXIWAYS: readonly Patch[] = [
  ['concrete', 130, 0, 22, RUNWAY_LENGTH],
  ...[0, 660, 1320, RUNWAY_LENGTH - 22].map((start): Patch => ['concrete', 72, start, 100, 22]),
  ['concrete', 205, 380, 130, 520],
];
const CONTROL_TOWER: readonly Part[] = [
  ['wall', [0, -3, 0, 8, 27, 8]],
  ['asphalt', [0, 24, 0, 10, 5, 10, 14, 14]],
];
const BUILDINGS: readonly (readonly [right: number, forward: number, parts: readonly Part[]])[] = [
  ...[440, 530, 620, 710].map((forward) => [295, forward, house(56, 18, 46, 'concrete')] as const),
  [290, 840, CONTROL_TOWER],
];

/** A patch bends with the ground at least this often, and lies a little above it. */
const DRAPE_STEP = 25;
const LIFT = 0.05;
const LAMP_SPACING = 60;

/** Metres east and north of the threshold. */
function offsetOf({ heading }: Site, right: number, forward: number): [east: number, north: number] {
  const [sin, cos] = [Math.sin(heading * RADIANS_PER_DEGREE), Math.cos(heading * RADIANS_PER_DEGREE)];
  return [right * cos + forward * sin, forward * cos - right * sin];
}

export function runwayLandmarks(site: Site): Landmark[] {
  const radius = 4 * DRAPE_STEP;
  return every(0, RUNWAY_LENGTH, radius).map((forward) => {
    const [east, north] = offsetOf(site, 0, forward);
    return { mapX: site.mapX + east, mapY: site.mapY + north, radius };
  });
}

/** From the threshold, at the level of the sea. A terrain from a file has its own buildings, and gets only the runway. */
export function airfieldMeshes(terrain: Terrain, site: Site, { palette, isDark }: Conditions): Mesh[] {
  const isOurs = terrain.format === 'generated';
  const onGround = (right: number, forward: number): Point3 => {
    const [east, north] = offsetOf(site, right, forward);
    return [east, Math.max(terrainHeightAt(terrain, site.mapX + east, site.mapY + north), 0) + LIFT, north];
  };

  const paving = new ShapeBuilder();
  for (const [stuff, middle, start, width, length] of isOurs ? [...TAXIWAYS, ...RUNWAY] : RUNWAY) {
    const [columns, rows] = [Math.ceil(width / DRAPE_STEP), Math.ceil(length / DRAPE_STEP)];
    for (let row = 0; row <= rows; row++) {
      for (let column = 0; column <= columns; column++) {
        const place = onGround(middle + width * (column / columns - 0.5), start + (length * row) / rows);
        const vertex = paving.vertex(...place, palette[stuff]);
        if (row > 0 && column > 0)
          paving.quad(vertex - columns - 2, vertex - columns - 1, vertex, vertex - 1);
      }
    }
  }

  const buildings = new ShapeBuilder();
  for (const [right, forward, parts] of isOurs ? BUILDINGS : []) {
    buildings.moveTo(onGround(right, forward), site.heading + 90);
    for (const [stuff, block] of parts) buildings.block(block, palette[stuff]);
  }

  const lamps = new ShapeBuilder();
  for (const forward of isDark ? every(0, RUNWAY_LENGTH, LAMP_SPACING) : []) {
    for (const side of [-1, 1])
      lamps.block(
        [...onGround(side * (RUNWAY_WIDTH / 2 + 3), forward), 2.4, 1.6, 2.4, 0, 0],
        [1, 0.95, 0.75],
      );
  }
  return [...paving.finish({ blend: 'decal' }), ...buildings.finish(), ...lamps.finish({ isUnlit: true })];
}
