import { ByteReader } from '../byte-reader.ts';
import { unpackLzo } from '../codecs/lzo.ts';
import { unpackLzss } from '../codecs/lzss.ts';
import { FormatError, truncated } from '../format-error.ts';
import { enforce, LIMITS } from '../limits.ts';
import { PIXEL_FORMATS, type PixelFormat } from './pixel-formats.ts';

export interface DecodedImage {
  readonly width: number;
  readonly height: number;
  /** Rows from the top, with straight alpha. */
  readonly rgba: Uint8Array;
}

export interface PaaOptions {
  /** Takes the largest level with no side above this, or else the smallest there is. */
  readonly maxSide?: number;
}

interface Level {
  readonly width: number;
  readonly height: number;
  readonly isLzo: boolean;
  readonly data: Uint8Array;
}

const LZO_FLAG = 0x8000;

/** Gives the channels as stored: the game, too, ignores the swizzle tag when it draws. */
export function decodePaa(bytes: Uint8Array, options: PaaOptions = {}): DecodedImage {
  const reader = new ByteReader(bytes);
  const format = PIXEL_FORMATS.get(reader.u16());
  if (!format) throw new FormatError('not a PAA texture, or one of the old kind with a palette');
  skipTagsAndPalette(reader);
  const level = findLevel(reader, Math.min(options.maxSide ?? Infinity, LIMITS.textureSide.most));
  const { width, height } = level;
  enforce(LIMITS.textureSide, Math.max(width, height), `a texture of ${width} x ${height}`);
  return { width, height, rgba: format.toRgba(unpack(level, format), width, height) };
}

function skipTagsAndPalette(reader: ByteReader): void {
  while (reader.accept('GGAT')) {
    reader.skip(4);
    reader.skip(reader.u32());
  }
  reader.skip(reader.u16() * 3);
}

function findLevel(reader: ByteReader, maxSide: number): Level {
  let level = readLevel(reader);
  if (!level) throw new FormatError('the texture holds no picture');
  while (Math.max(level.width, level.height) > maxSide && reader.remaining > 0) {
    const smaller = readLevel(reader);
    if (!smaller) break;
    level = smaller;
  }
  return level;
}

function readLevel(reader: ByteReader): Level | undefined {
  const widthAndFlag = reader.u16();
  const width = widthAndFlag & ~LZO_FLAG;
  const height = width === 0 ? 0 : reader.u16();
  if (height === 0) return undefined;
  return { width, height, isLzo: widthAndFlag >= LZO_FLAG, data: reader.bytes(reader.u24()) };
}

function unpack({ width, height, isLzo, data }: Level, format: PixelFormat): Uint8Array {
  const length = format.byteLength(width, height);
  if (isLzo) return unpackLzo(data, length);
  if (format.isDxt) {
    if (data.length < length) throw truncated();
    return data;
  }
  // A stream can be exactly as long as its pixels, so raw data is only the second guess.
  const pixels = unpackLzss(data, length) ?? data;
  if (pixels.length !== length) throw new FormatError('the LZSS-compressed data is damaged');
  return pixels;
}
