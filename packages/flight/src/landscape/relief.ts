import { smoothStep } from '@boresight/base';
import type { NoiseFunction2D } from 'simplex-noise';

/** That of the plain, so that a state which is left alone reads the same over both. */
const VALLEY_ELEVATION = 120;
/** The level floor holds the default aircraft, target, runway and waypoint. */
const VALLEY = { south: -800, north: 8200, halfWidth: 750 };
const HIGHEST_HILLS = 950;
const DEEPEST_SEA = 60;

/** The height above the sea at metres east and north of the origin: a valley, with hills to the west and a bay to the east. */
export function reliefAt(noise: NoiseFunction2D, east: number, north: number): number {
  const fromFloor = distanceFromFloor(east, north);
  if (fromFloor === 0) return VALLEY_ELEVATION;

  const bayShore = 3600 + 1300 * Math.cos(north / 2600);
  const outerShore = 13_000 - Math.sqrt(east * east + 0.75 * north * north);
  const inland = Math.min(bayShore - east, outerShore) + 520 * layered(noise, east / 2400, north / 2400, 3);
  const headland = 1500 - Math.sqrt((east - 5600) ** 2 + 0.4 * (north - 9500) ** 2);
  const fromShore = Math.max(inland, headland + 400 * noise(east / 1100, north / 1100));
  if (fromShore <= 0) return Math.max(fromShore / 30, -DEEPEST_SEA);

  const lowland =
    VALLEY_ELEVATION * (0.2 * Math.min(fromShore / 700, 1) + 0.8 * smoothStep(0, 1500, fromShore));
  const ridges = 1 - Math.abs(noise(east / 5200 + 40, north / 5200));
  const roughness = 0.3 + 0.45 * ridges * ridges + 0.2 * layered(noise, east / 1900, north / 1900 + 70, 4);
  const hills =
    HIGHEST_HILLS * roughness * smoothStep(-400, 4200, fromFloor) * smoothStep(0, 2400, fromShore);
  return VALLEY_ELEVATION + (lowland + hills - VALLEY_ELEVATION) * smoothStep(0, 600, fromFloor);
}

export function distanceFromFloor(east: number, north: number): number {
  const along = Math.max(VALLEY.south - north, north - VALLEY.north, 0);
  return Math.max(Math.sqrt(east * east + along * along) - VALLEY.halfWidth, 0);
}

/** Each layer is twice as fine as the last, and a little under half as strong. */
function layered(noise: NoiseFunction2D, x: number, y: number, layers: number): number {
  let sum = 0;
  for (let layer = 0, scale = 1, weight = 1; layer < layers; layer++, scale *= 2, weight *= 0.45)
    sum += weight * noise(x * scale, y * scale);
  return sum;
}
