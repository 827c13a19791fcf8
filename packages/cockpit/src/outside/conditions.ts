import type { CONDITIONS } from '@boresight/display';
import type { ColorTreatment, Glow, Haze, Rgb, Sky } from '@boresight/graphics';
import { DESERT, HEAT, type Palette, rgb, SNOW, TEMPERATE } from './palettes.ts';

/** The weather, the season and the hour, or the sensor that one looks through. */
export interface Conditions {
  readonly palette: Palette;
  readonly sky: Sky;
  readonly haze: Haze;
  /** In degrees. Without a bearing it stays ahead, whichever way the aircraft turns. */
  readonly sunPlace: { readonly bearing?: number; readonly elevation: number };
  readonly sun: Rgb;
  readonly ambient: Rgb;
  readonly hasClouds?: boolean;
  /** The runway's lamps are lit. */
  readonly isDark?: boolean;
  readonly treatment?: ColorTreatment;
}

/** The sky's colours at the horizon, 7° and 25° above it, and overhead. The haze has the first, so that far land fades into it. */
function air(
  hexes: readonly number[],
  hazeMetres: number,
  glows: readonly Glow[] = [],
): Pick<Conditions, 'sky' | 'haze'> {
  const gradient = [0, 7, 25, 90].map((elevationDegrees, at) => ({
    elevationDegrees,
    color: rgb(hexes[at]!),
  }));
  return { sky: { gradient, glows }, haze: { color: gradient[0]!.color, distanceMetres: hazeMetres } };
}

const glow = (hex: number, radiusDegrees: number, falloff: number): Glow => ({
  color: rgb(hex),
  radiusDegrees,
  falloff,
});
const grey = (level: number): Rgb => [level, level, level];

const HIGH_SUN = [glow(0xffffff, 1.6, 0.4), glow(0x90886c, 24, 3)];

/** Goggles turn all light green, the symbols' too, and wash out to white where there is much of it. */
const GOGGLES: ColorTreatment = [0.5, 2.2, 0.42].flatMap((gain) => [
  0.35 * gain,
  0.55 * gain,
  0.1 * gain,
  0.002 * gain,
]);

export const CONDITIONS_BY_NAME: Readonly<Record<(typeof CONDITIONS)[number], Conditions>> = {
  noon: {
    palette: TEMPERATE,
    ...air([0xc2d6e6, 0x98bce2, 0x6298d6, 0x3a6cb8], 30_000, HIGH_SUN),
    sunPlace: { bearing: 225, elevation: 55 },
    sun: [0.72, 0.69, 0.62],
    ambient: [0.48, 0.5, 0.55],
  },
  'low-sun': {
    palette: TEMPERATE,
    ...air([0xf6d6a4, 0xdcc4a8, 0x8ea4c4, 0x4468a4], 13_000, [
      glow(0xffffff, 2.2, 0.5),
      glow(0x988870, 13, 2.5),
      glow(0x4c3418, 55, 2),
    ]),
    sunPlace: { elevation: 5 },
    sun: [1.3, 0.95, 0.55],
    ambient: [0.5, 0.46, 0.46],
  },
  'bright-cloud': {
    palette: TEMPERATE,
    ...air([0xf2f4f6, 0xe2e8ee, 0xc4d2e2, 0xb0c2d8], 11_000, [glow(0x585850, 50, 2)]),
    sunPlace: { bearing: 320, elevation: 45 },
    sun: grey(0.3),
    ambient: [0.88, 0.89, 0.92],
    hasClouds: true,
  },
  snow: {
    palette: SNOW,
    ...air([0xe6edf4, 0xcfdeee, 0x9fbfe4, 0x6c98d2], 18_000, HIGH_SUN),
    sunPlace: { bearing: 235, elevation: 28 },
    sun: [0.66, 0.61, 0.5],
    ambient: [0.74, 0.78, 0.86],
  },
  desert: {
    palette: DESERT,
    ...air([0xece0c6, 0xd0d6d4, 0x92b8da, 0x5688c6], 17_000, HIGH_SUN),
    sunPlace: { bearing: 235, elevation: 58 },
    sun: [0.68, 0.66, 0.6],
    ambient: [0.52, 0.51, 0.52],
  },
  dusk: {
    palette: TEMPERATE,
    ...air([0x8c6468, 0x665478, 0x2e3460, 0x121834], 26_000, [
      glow(0xc8601c, 42, 2.5),
      glow(0x604818, 14, 1.5),
    ]),
    sunPlace: { bearing: 18, elevation: -2 },
    sun: [0.42, 0.22, 0.14],
    ambient: [0.32, 0.3, 0.42],
    isDark: true,
  },
  'night-vision': {
    palette: TEMPERATE,
    ...air([0x606060, 0x505050, 0x363636, 0x242424], 12_000, [
      glow(0xffffff, 1.4, 0.4),
      glow(0x606060, 12, 3),
    ]),
    sunPlace: { bearing: 300, elevation: 35 },
    sun: grey(0.8),
    ambient: grey(0.2),
    isDark: true,
    treatment: GOGGLES,
  },
  thermal: {
    palette: HEAT,
    ...air([0x4a4a4a, 0x2c2c2c, 0x141414, 0x080808], 22_000),
    sunPlace: { bearing: 225, elevation: 40 },
    sun: grey(0.4),
    ambient: grey(0.85),
  },
};
