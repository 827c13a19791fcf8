import { constants } from 'node:zlib';
import { InputError } from '@boresight/base';
import type { Picture } from '@boresight/graphics';
import { PNG } from 'pngjs';
import { checkPictureSize } from '../options.ts';

export const PNG_SIGNATURE = Buffer.from('89504e470d0a1a0a', 'hex');

const FILTER_NONE = 0;
/** Each row as its difference from the one above. */
const FILTER_UP = 2;
const FILTER_PAETH = 4;
const [COLOR_RGB, COLOR_RGBA] = [2, 6] as const;
/** Level 9 saves a twentieth more, and takes seven times as long. */
const DEFLATE_LEVEL = 6;
/** Lines and letters pack to less than this share of their pixels' bytes. Photographs do not. */
const LINE_ART_SHARE = 0.1;
/** Where the header chunk, always the first, holds the width and then the height. */
const SIZE_OFFSET = 16;

export const asBuffer = (bytes: Uint8Array): Buffer =>
  Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

/** Quick, for a picture that is looked at once. */
export function encodePng({ width, height, rgba }: Picture): Uint8Array {
  return PNG.sync.write({ width, height, data: asBuffer(rgba) } as PNG, { filterType: FILTER_UP });
}

/** The same pixels in about half the bytes, for a picture that is kept. */
export function encodeSmallPng({ width, height, rgba }: Picture): Uint8Array {
  const rgb = withoutAlpha(rgba);
  const colorType = rgb ? COLOR_RGB : COLOR_RGBA;
  const encode = (filterType: number): Uint8Array =>
    PNG.sync.write({ width, height, data: asBuffer(rgb ?? rgba) } as PNG, {
      filterType,
      colorType,
      inputColorType: colorType,
      inputHasAlpha: !rgb,
      deflateLevel: DEFLATE_LEVEL,
      deflateStrategy: constants.Z_DEFAULT_STRATEGY,
    });
  // Repeated letters and edges match one another only while they are not filtered.
  const plain = encode(FILTER_NONE);
  if (plain.length < LINE_ART_SHARE * (rgb ?? rgba).length) return plain;
  const filtered = encode(FILTER_PAETH);
  return filtered.length < plain.length ? filtered : plain;
}

/** Gives nothing unless every pixel is opaque. */
function withoutAlpha(rgba: Uint8Array): Uint8Array | undefined {
  const rgb = new Uint8Array((rgba.length / 4) * 3);
  for (let from = 0, to = 0; from < rgba.length; from += 4, to += 3) {
    if (rgba[from + 3] !== 255) return undefined;
    rgb[to] = rgba[from]!;
    rgb[to + 1] = rgba[from + 1]!;
    rgb[to + 2] = rgba[from + 2]!;
  }
  return rgb;
}

/** Throws an `InputError` for bytes that are no PNG, or too large a one. */
export function decodePng(bytes: Uint8Array): Picture {
  const buffer = asBuffer(bytes);
  if (buffer.length < SIZE_OFFSET + 8 || !PNG_SIGNATURE.equals(buffer.subarray(0, PNG_SIGNATURE.length))) {
    const isPointer = buffer.toString('latin1', 0, 64).includes('git-lfs');
    throw new InputError(
      'The file is not a PNG',
      isPointer ? { help: 'It is a Git LFS pointer: run `git lfs pull`.' } : {},
    );
  }
  checkPictureSize(buffer.readUInt32BE(SIZE_OFFSET), buffer.readUInt32BE(SIZE_OFFSET + 4));
  try {
    const { width, height, data } = PNG.sync.read(buffer);
    return { width, height, rgba: new Uint8Array(data.buffer, data.byteOffset, data.length) };
  } catch {
    throw new InputError('The PNG is cut short or damaged');
  }
}
