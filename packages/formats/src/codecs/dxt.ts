// Written here because decode-dxt drops the edge of an image whose side is not a multiple of four and
// allocates for every block, and dxt-js is a whole compressor compiled with Emscripten.

import type { DecodedImage } from '../picture/stored-level.ts';

export type DxtVariant = 'dxt1' | 'dxt3' | 'dxt5';

const blockBytes = (variant: DxtVariant): number => (variant === 'dxt1' ? 8 : 16);

export const dxtByteLength = (variant: DxtVariant, width: number, height: number): number =>
  Math.ceil(width / 4) * Math.ceil(height / 4) * blockBytes(variant);

// A pixel has red in its lowest byte and alpha in its highest, as on every machine that runs Node or a browser.
const OPAQUE = 0xff << 24;

// Scratch space: a block's four colours and eight alphas.
const colors = new Int32Array(4);
const alphas = new Uint8Array(8);

/** Fills the image. `data` must be `dxtByteLength` long. */
export function decodeDxt(variant: DxtVariant, data: Uint8Array, image: DecodedImage): void {
  const { width, height, rgba } = image;
  if (width % 4 !== 0 || height % 4 !== 0) {
    decodeWithEdge(variant, data, image);
    return;
  }
  const pixels = new Int32Array(rgba.buffer, rgba.byteOffset, width * height);
  const stride = blockBytes(variant);
  for (let top = 0, offset = 0; top < height; top += 4) {
    for (let at = top * width; at < (top + 1) * width; at += 4, offset += stride) {
      decodeColors(data, offset + stride - 8, variant === 'dxt1', pixels, at, width);
      if (variant === 'dxt3') decodeExplicitAlpha(data, offset, rgba, at, width);
      if (variant === 'dxt5') decodeInterpolatedAlpha(data, offset, rgba, at, width);
    }
  }
}

/** The last blocks reach beyond the image. */
function decodeWithEdge(variant: DxtVariant, data: Uint8Array, { width, height, rgba }: DecodedImage): void {
  const size = { width: 4 * Math.ceil(width / 4), height: 4 * Math.ceil(height / 4) };
  const whole = new Uint8Array(4 * size.width * size.height);
  decodeDxt(variant, data, { width: size.width, height: size.height, rgba: whole });
  for (let y = 0; y < height; y++)
    rgba.set(whole.subarray(4 * y * size.width, 4 * (y * size.width + width)), 4 * y * width);
}

/** `corner` is the block's first pixel, in rows of `width`. So it is for the alphas. */
function decodeColors(
  data: Uint8Array,
  offset: number,
  allowsHoles: boolean,
  pixels: Int32Array,
  corner: number,
  width: number,
): void {
  const firstWord = data[offset]! | (data[offset + 1]! << 8);
  const secondWord = data[offset + 2]! | (data[offset + 3]! << 8);
  const first = widenRgb565(firstWord);
  const second = widenRgb565(secondWord);
  const hasHoles = allowsHoles && firstWord <= secondWord;
  colors[0] = first | OPAQUE;
  colors[1] = second | OPAQUE;
  colors[2] = (hasHoles ? halfway(first, second) : thirdOfTheWay(first, second)) | OPAQUE;
  colors[3] = hasHoles ? 0 : thirdOfTheWay(second, first) | OPAQUE;
  for (let y = 0, at = corner; y < 4; y++, at += width) {
    const indices = data[offset + 4 + y]!;
    pixels[at] = colors[indices & 3]!;
    pixels[at + 1] = colors[(indices >> 2) & 3]!;
    pixels[at + 2] = colors[(indices >> 4) & 3]!;
    pixels[at + 3] = colors[indices >> 6]!;
  }
}

function widenRgb565(word: number): number {
  const red = ((word >> 8) & 0xf8) | (word >> 13);
  const green = ((word >> 3) & 0xfc) | ((word >> 9) & 3);
  const blue = ((word << 3) & 0xf8) | ((word >> 2) & 7);
  return red | (green << 8) | (blue << 16);
}

/** All three channels at once, rounded down. */
const halfway = (from: number, to: number): number => (from & to) + (((from ^ to) & 0xfefefe) >> 1);

const THIRDS = Uint8Array.from({ length: 3 * 255 + 1 }, (_, sum) => sum / 3);

const thirdOfTheWay = (from: number, to: number): number =>
  THIRDS[2 * (from & 255) + (to & 255)]! |
  (THIRDS[2 * ((from >> 8) & 255) + ((to >> 8) & 255)]! << 8) |
  (THIRDS[2 * (from >> 16) + (to >> 16)]! << 16);

function decodeExplicitAlpha(
  data: Uint8Array,
  offset: number,
  rgba: Uint8Array,
  corner: number,
  width: number,
): void {
  for (let pixel = 0; pixel < 16; pixel++) {
    const alpha = (data[offset + (pixel >> 1)]! >> (4 * (pixel & 1))) & 15;
    rgba[4 * (corner + (pixel >> 2) * width + (pixel & 3)) + 3] = alpha * 17;
  }
}

function decodeInterpolatedAlpha(
  data: Uint8Array,
  offset: number,
  rgba: Uint8Array,
  corner: number,
  width: number,
): void {
  const from = data[offset]!;
  const to = data[offset + 1]!;
  const steps = from > to ? 7 : 5;
  alphas[0] = from;
  alphas[1] = to;
  alphas[6] = 0;
  alphas[7] = 255;
  for (let step = 1; step < steps; step++) alphas[step + 1] = ((steps - step) * from + step * to) / steps;
  // Three bytes hold the three-bit indices of two rows.
  for (let half = 0, at = offset + 2; half < 2; half++, at += 3) {
    let indices = data[at]! | (data[at + 1]! << 8) | (data[at + 2]! << 16);
    for (let pixel = 8 * half; pixel < 8 * half + 8; pixel++, indices >>= 3)
      rgba[4 * (corner + (pixel >> 2) * width + (pixel & 3)) + 3] = alphas[indices & 7]!;
  }
}
