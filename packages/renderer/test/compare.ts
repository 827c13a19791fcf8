import type { Picture } from '@boresight/graphics';

/** Anti-aliasing differs between back ends by up to a quarter of a pixel's coverage. */
const TOLERATED_LEVELS = 64;

/** Of the pixels that either picture lights, the share in which they clearly differ. */
export function shareThatDiffers(one: Picture, other: Picture): number {
  let [lit, differing] = [0, 0];
  for (let at = 0; at < one.rgba.length; at += 4) {
    const channels = [at, at + 1, at + 2];
    if (channels.some((channel) => one.rgba[channel]! + other.rgba[channel]! > 0)) lit++;
    if (channels.some((channel) => Math.abs(one.rgba[channel]! - other.rgba[channel]!) > TOLERATED_LEVELS))
      differing++;
  }
  return differing / lit;
}
