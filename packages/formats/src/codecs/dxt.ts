// Written here because decode-dxt drops the edge of an image whose side is not a multiple of four and
// allocates for every block, and dxt-js is a whole compressor compiled with Emscripten.

import type { DecodedImage } from '../picture/stored-level.ts';

export type DxtVariant = 'dxt1' | 'dxt3' | 'dxt5';

const blockBytes = (variant: DxtVariant): number => (variant === 'dxt1' ? 8 : 16);

export const dxtByteLength = (variant: DxtVariant, width: number, height: number): number =>
  Math.ceil(width / 4) * Math.ceil(height / 4) * blockBytes(variant);

// Scratch space: a block's four colours and eight alphas, and its 4 x 4 pixels as RGBA.
const colors = new Uint8Array(4 * 4);
const alphas = new Uint8Array(8);
const block = new Uint8Array(16 * 4);
// Whole pixels are only copied through these views, so the machine's byte order does not matter.
const colorPixels = new Uint32Array(colors.buffer);
const blockPixels = new Uint32Array(block.buffer);

/** Fills the image. `data` must be `dxtByteLength` long. */
export function decodeDxt(
  variant: DxtVariant,
  data: Uint8Array,
  { width, height, rgba }: DecodedImage,
): void {
  const pixels = new Uint32Array(rgba.buffer, rgba.byteOffset, width * height);
  const stride = blockBytes(variant);
  let offset = 0;
  for (let top = 0; top < height; top += 4) {
    for (let left = 0; left < width; left += 4, offset += stride) {
      decodeColors(data, offset + stride - 8, variant === 'dxt1');
      if (variant === 'dxt3') decodeExplicitAlpha(data, offset);
      if (variant === 'dxt5') decodeInterpolatedAlpha(data, offset);
      for (let y = 0; y < 4 && top + y < height; y++) {
        for (let x = 0; x < 4 && left + x < width; x++) {
          pixels[(top + y) * width + left + x] = blockPixels[y * 4 + x]!;
        }
      }
    }
  }
}

function decodeColors(data: Uint8Array, offset: number, allowsHoles: boolean): void {
  const first = data[offset]! | (data[offset + 1]! << 8);
  const second = data[offset + 2]! | (data[offset + 3]! << 8);
  widenRgb565(first, 0);
  widenRgb565(second, 4);
  const hasHoles = allowsHoles && first <= second;
  for (let channel = 0; channel < 4; channel++) {
    const from = colors[channel]!;
    const to = colors[4 + channel]!;
    colors[8 + channel] = hasHoles ? (from + to) / 2 : (2 * from + to) / 3;
    colors[12 + channel] = hasHoles ? 0 : (from + 2 * to) / 3;
  }
  for (let pixel = 0; pixel < 16; pixel++) {
    blockPixels[pixel] = colorPixels[(data[offset + 4 + (pixel >> 2)]! >> (2 * (pixel & 3))) & 3]!;
  }
}

function widenRgb565(word: number, at: number): void {
  colors[at] = ((word >> 8) & 0xf8) | (word >> 13);
  colors[at + 1] = ((word >> 3) & 0xfc) | ((word >> 9) & 3);
  colors[at + 2] = ((word << 3) & 0xf8) | ((word >> 2) & 7);
  colors[at + 3] = 255;
}

function decodeExplicitAlpha(data: Uint8Array, offset: number): void {
  for (let pixel = 0; pixel < 16; pixel++) {
    block[pixel * 4 + 3] = ((data[offset + (pixel >> 1)]! >> (4 * (pixel & 1))) & 15) * 17;
  }
}

function decodeInterpolatedAlpha(data: Uint8Array, offset: number): void {
  const from = data[offset]!;
  const to = data[offset + 1]!;
  const steps = from > to ? 7 : 5;
  alphas[0] = from;
  alphas[1] = to;
  alphas[6] = 0;
  alphas[7] = 255;
  for (let step = 1; step < steps; step++) alphas[step + 1] = ((steps - step) * from + step * to) / steps;
  for (let pixel = 0; pixel < 16; pixel++) {
    // A three-bit index may straddle two bytes.
    const at = offset + 2 + ((pixel * 3) >> 3);
    const bits = data[at]! | (data[at + 1]! << 8);
    block[pixel * 4 + 3] = alphas[(bits >> ((pixel * 3) & 7)) & 7]!;
  }
}
