// Written here because three.js needs WebGL, and a 2D canvas has neither depth nor perspective. A pixel takes only
// arithmetic that IEEE 754 fixes, so that a scene gives the same bytes on every machine.

import { type Assets, type CockpitScene, lensOf, type Picture } from '@boresight/graphics';
import { lightInAircraft } from '../conventions.ts';
import { meshBatches, screenBatch } from './batches.ts';
import { fillBatch } from './fill.ts';
import { SampleBuffer } from './sample-buffer.ts';
import { SkyFiller } from './sky-filler.ts';
import { treat } from './treat.ts';

/** A picture is drawn in bands, so that a large one needs little more memory than its own. */
const BAND_ROWS = 96;
/** Puts the outside behind the whole cockpit. A power of two costs no precision. */
const BEHIND_COCKPIT = 2 ** -20;

/** `screenPictures` has one for each of the scene's screens that is in sight. Call `loadPaints` first. */
export function rasterise(
  { camera, outside, cockpit, screens }: CockpitScene,
  screenPictures: readonly (Picture | undefined)[],
  assets: Assets,
  { width, height }: { readonly width: number; readonly height: number },
): Picture {
  const lens = lensOf(camera, width, height);
  const { light, haze } = outside;
  const inside = { lens, width, height, eye: camera.inAircraft, light: lightInAircraft(light, camera) };
  const near = meshBatches(
    cockpit.map((mesh) => ({ mesh })),
    { ...inside, haze: undefined, nearnessScale: 1 },
    assets,
  );
  const far = meshBatches(
    outside.meshes,
    { lens, width, height, eye: camera.inWorld, light, haze, nearnessScale: BEHIND_COCKPIT },
    assets,
  );
  const symbols = screens.flatMap((screen, at) =>
    screenPictures[at] ? screenBatch(screen, screenPictures[at], inside) : [],
  );

  const rgba = new Uint8Array(4 * width * height);
  const buffer = new SampleBuffer(width, BAND_ROWS);
  const sky = new SkyFiller(outside, camera.inWorld, lens);
  for (let top = 0; top < height; top += BAND_ROWS) {
    buffer.moveTo(top, Math.min(height, top + BAND_ROWS));
    for (const batch of [...near.solid, ...far.solid]) fillBatch(buffer, batch);
    sky.fill(buffer);
    for (const batch of [...far.clear, ...near.clear, ...symbols]) fillBatch(buffer, batch);
    buffer.resolve(rgba);
  }
  for (const treatment of outside.treatments) treat(rgba, treatment);
  return { width, height, rgba };
}
