// Read here because the libraries that give a size pass files that are cut short, or that cannot be decoded.

import { ByteReader, hasSignature } from '../byte-reader.ts';
import { FormatError, truncated } from '../format-error.ts';
import { enforceImageSize } from '../limits.ts';
import type { Size } from './stored-level.ts';

const MARKER = 0xff;
const END_OF_IMAGE = 0xd9;
/** Baseline, extended and progressive. */
const READABLE_FRAMES = [0xc0, 0xc1, 0xc2];
const OTHER_FRAMES = [0xc3, 0xc5, 0xc6, 0xc7, 0xc9, 0xca, 0xcb, 0xcd, 0xce, 0xcf];

export const isJpeg = (bytes: Uint8Array): boolean => hasSignature(bytes, '\xff\xd8\xff');

export function readJpegHeader(bytes: Uint8Array): Size {
  const reader = new ByteReader(bytes, 2);
  const word = (): number => (reader.u8() << 8) | reader.u8();
  let marker = nextMarker(reader);
  while (!READABLE_FRAMES.includes(marker) && !OTHER_FRAMES.includes(marker)) {
    reader.skip(Math.max(0, word() - 2));
    marker = nextMarker(reader);
  }
  reader.skip(2);
  const [bitsPerSample, height, width] = [reader.u8(), word(), word()];
  if (OTHER_FRAMES.includes(marker) || bitsPerSample !== 8) {
    throw new FormatError('a lossless, arithmetic-coded or 12-bit JPEG cannot be read');
  }
  enforceImageSize('JPEG', width, height);
  if (!hasEnd(bytes, reader.offset)) throw truncated();
  return { width, height };
}

function nextMarker(reader: ByteReader): number {
  let byte = reader.u8();
  while (byte !== MARKER) byte = reader.u8();
  while (byte === MARKER) byte = reader.u8();
  return byte;
}

/** Cameras and editors may add their own data after it. */
function hasEnd(bytes: Uint8Array, from: number): boolean {
  for (let at = bytes.length - 2; at >= from; at--) {
    if (bytes[at] === MARKER && bytes[at + 1] === END_OF_IMAGE) return true;
  }
  return false;
}
