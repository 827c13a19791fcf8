import { decodeLevel } from '@boresight/formats';
import type { PictureTexture } from './picture-texture.ts';
import { unlessDamaged } from './read-picture.ts';

/** Hands over the pixels of a PAA's largest level, a few rows at a time, and keeps none of them. */
export function scanPixels(texture: PictureTexture, onRows: (rgba: Uint8Array) => void): void {
  const [largest] = texture.readStored();
  unlessDamaged(() => {
    for (const { rgba } of largest ? decodeLevel(largest) : []) onRows(rgba);
  });
}
