import { ByteReader } from '../byte-reader.ts';
import { checkLzo, unpackLzo } from '../codecs/lzo.ts';
import { unpackLzss } from '../codecs/lzss.ts';
import { FormatError, truncated } from '../format-error.ts';
import { enforce, LIMITS } from '../limits.ts';
import type { DecodedImage, PaaLevel } from '../picture/stored-level.ts';
import { PIXEL_FORMATS, type PixelFormat } from './pixel-formats.ts';

const LZO_FLAG = 0x8000;
/** A whole number of DXT blocks. */
const ROWS_PER_BAND = 16;

/** From the largest level with no side above `maxSide`, or else the smallest there is, downwards. */
export function readPaaLevels(bytes: Uint8Array, maxSide: number): PaaLevel[] {
  const reader = new ByteReader(bytes);
  const format = reader.u16();
  if (!PIXEL_FORMATS.has(format)) {
    throw new FormatError('not a PAA, JPEG or PNG picture, or a PAA of the old kind with a palette');
  }
  skipTagsAndPalette(reader);
  const first = findLevel(reader, format, Math.min(maxSide, LIMITS.textureSide.most));
  const { width, height } = first;
  enforce(LIMITS.textureSide, Math.max(width, height), `a texture of ${width} x ${height}`);
  return [first, ...smallerLevels(reader, first)];
}

/** Throws where `decodePaaLevel` would, and makes no pixels. */
export function checkPaaLevel(level: PaaLevel): void {
  if (level.isLzo) checkLzo(level.data, formatOf(level).byteLength(level.width, level.height));
  else unpack(level);
}

/** Gives the channels as stored: the game, too, ignores the swizzle tag when it draws. */
export function* decodePaaLevel(level: PaaLevel): Generator<DecodedImage> {
  const { width } = level;
  const format = formatOf(level);
  const data = unpack(level);
  const band = new Uint8Array(4 * width * ROWS_PER_BAND);
  for (let top = 0; top < level.height; top += ROWS_PER_BAND) {
    const height = Math.min(ROWS_PER_BAND, level.height - top);
    const image = { width, height, rgba: band.subarray(0, 4 * width * height) };
    format.decode(data.subarray(format.byteLength(width, top)), image);
    yield image;
  }
}

const formatOf = ({ format }: PaaLevel): PixelFormat => PIXEL_FORMATS.get(format)!;

function skipTagsAndPalette(reader: ByteReader): void {
  while (reader.accept('GGAT')) {
    reader.skip(4);
    reader.skip(reader.u32());
  }
  reader.skip(reader.u16() * 3);
}

function findLevel(reader: ByteReader, format: number, maxSide: number): PaaLevel {
  let level = readLevel(reader, format);
  if (!level) throw new FormatError('the texture holds no picture');
  while (Math.max(level.width, level.height) > maxSide && reader.remaining > 0) {
    const smaller = readLevel(reader, format);
    if (!smaller) break;
    level = smaller;
  }
  return level;
}

/** As far as they are whole, and each half of the one before. A picture can do without them. */
function* smallerLevels(reader: ByteReader, first: PaaLevel): Generator<PaaLevel> {
  try {
    for (let larger = first; larger.width > 1 && larger.height > 1; ) {
      const level = readLevel(reader, first.format);
      if (level?.width !== larger.width >> 1 || level.height !== larger.height >> 1) return;
      yield level;
      larger = level;
    }
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
  }
}

function readLevel(reader: ByteReader, format: number): PaaLevel | undefined {
  const widthAndFlag = reader.u16();
  const width = widthAndFlag & ~LZO_FLAG;
  const height = width === 0 ? 0 : reader.u16();
  if (height === 0) return undefined;
  const isLzo = widthAndFlag >= LZO_FLAG;
  return { encoding: 'paa', format, width, height, isLzo, data: reader.bytes(reader.u24()) };
}

function unpack(level: PaaLevel): Uint8Array {
  const { width, height, isLzo, data } = level;
  const format = formatOf(level);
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
