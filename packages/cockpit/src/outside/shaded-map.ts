import { clamp } from '@boresight/base';
import { terrainHeightAt } from '@boresight/flight';
import { type Terrain, TRANSFORM_LENGTH } from '@boresight/formats';
import type { Picture, Rgb } from '@boresight/graphics';
import { LandCover } from './land-cover.ts';
import { type ObjectKind, objectKindOf } from './object-kinds.ts';
import { rgb, TEMPERATE } from './palettes.ts';

/** What a map shows, with north up. */
export interface MapArea {
  /** Where the middle of its top left pixel lies on the map. */
  readonly west: number;
  readonly north: number;
  readonly metresPerPixel: number;
  readonly width: number;
  readonly height: number;
}

/** Paler than the land itself, so that marks show on it. */
const PALETTE = {
  ...TEMPERATE,
  lowland: rgb(0xa4ba78),
  highland: rgb(0xcdb98c),
  woods: rgb(0x62894f),
  rock: rgb(0xb0a89c),
};
const [SHALLOWS, DEEPS] = [rgb(0x78b0cc), rgb(0x2c5c88)];
const DEEP_METRES = 70;
/** Gentle slopes would hardly show at their true steepness. */
const EXAGGERATION = 2;
const BUILT = rgb(0x2e2622);
/** Each mark's colour, and its side in metres. Trees show as woods. */
const MARKS: Readonly<Partial<Record<ObjectKind, readonly [Rgb, number]>>> = {
  road: [rgb(0xf4ecd8), 9],
  building: [BUILT, 12],
  tower: [BUILT, 7],
};

/** The whole terrain, with this many pixels along its longer side. */
export function wholeMapArea({ columns, rows, cellSize }: Terrain, side: number): MapArea {
  const metresPerPixel = ((Math.max(columns, rows) - 1) * cellSize) / Math.max(side - 1, 1);
  const pixels = (samples: number): number =>
    Math.max(1, Math.round((side * samples) / Math.max(columns, rows)));
  return {
    west: 0,
    north: (rows - 1) * cellSize,
    metresPerPixel,
    width: pixels(columns),
    height: pixels(rows),
  };
}

/** Lit from the north-west, as maps are. Its cost goes by its pixels, not by the grid. */
export function shadedMap(terrain: Terrain, area: MapArea): Picture {
  const { west, north, metresPerPixel, width, height } = area;
  const rgba = new Uint8Array(4 * width * height).fill(255);
  const cover = LandCover.of(terrain);
  const reach = Math.max(metresPerPixel, terrain.cellSize);
  for (let row = 0, at = 0; row < height; row++) {
    const y = north - row * metresPerPixel;
    for (let column = 0; column < width; column++, at += 4) {
      const x = west + column * metresPerPixel;
      const elevation = terrainHeightAt(terrain, x, y);
      if (elevation <= 0) {
        const depth = Math.sqrt(Math.min(-elevation / DEEP_METRES, 1));
        for (let part = 0; part < 3; part++)
          rgba[at + part] = 255 * (SHALLOWS[part]! + depth * (DEEPS[part]! - SHALLOWS[part]!));
        continue;
      }
      const riseEast =
        (terrainHeightAt(terrain, x + reach, y) - terrainHeightAt(terrain, x - reach, y)) / (2 * reach);
      const riseNorth =
        (terrainHeightAt(terrain, x, y + reach) - terrainHeightAt(terrain, x, y - reach)) / (2 * reach);
      const slope = Math.sqrt(riseEast * riseEast + riseNorth * riseNorth);
      cover.paint(rgba, at, PALETTE, x, y, elevation, slope);
      const lit =
        (1 + 0.7 * EXAGGERATION * (riseEast - riseNorth)) / Math.sqrt(1 + (EXAGGERATION * slope) ** 2);
      const shade = 0.45 + 0.55 * Math.max(lit, 0);
      for (let part = at; part < at + 3; part++) rgba[part] = Math.min(rgba[part]! * shade, 255);
    }
  }
  markObjects(rgba, terrain, area);
  return { width, height, rgba };
}

function markObjects(
  rgba: Uint8Array,
  { objects }: Terrain,
  { west, north, metresPerPixel, width, height }: MapArea,
): void {
  const marks = objects.models.map((model) => MARKS[objectKindOf(model)]);
  for (let index = 0; index < objects.count; index++) {
    const mark = marks[objects.modelIndices[index]!];
    if (!mark) continue;
    const [color, metres] = mark;
    const side = Math.max(1, Math.round(metres / metresPerPixel));
    // A mark that is smaller than a pixel is faint, or towns would black out a large map.
    const opacity = Math.min(1, metres / metresPerPixel);
    const left = Math.round(
      (objects.transforms[TRANSFORM_LENGTH * index + 9]! - west) / metresPerPixel - (side - 1) / 2,
    );
    const top = Math.round(
      (north - objects.transforms[TRANSFORM_LENGTH * index + 11]!) / metresPerPixel - (side - 1) / 2,
    );
    for (let y = clamp(top, 0, height); y < clamp(top + side, 0, height); y++) {
      for (let x = clamp(left, 0, width); x < clamp(left + side, 0, width); x++)
        for (let part = 0, at = 4 * (y * width + x); part < 3; part++, at++)
          rgba[at]! += opacity * (255 * color[part]! - rgba[at]!);
    }
  }
}
