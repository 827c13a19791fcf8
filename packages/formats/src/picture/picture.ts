import { FormatError } from '../format-error.ts';
import { checkPaaLevel, decodePaaLevel, readPaaLevels } from '../paa/paa.ts';
import { isJpeg, readJpegHeader } from './jpeg-header.ts';
import { isPng, readPngHeader } from './png-header.ts';
import type { DecodedImage, StoredLevel } from './stored-level.ts';

type Encoding = StoredLevel['encoding'];
type Decoder = (data: Uint8Array) => Uint8Array;

/** Few mods need these, so they are fetched only for a picture that does. */
const IMPORTS: Partial<Record<Encoding, () => Promise<{ decode: Decoder }>>> = {
  jpeg: () => import('./jpeg-decoder.ts'),
  png: () => import('./png-decoder.ts'),
};

const decoders = new Map<Encoding, Decoder>([['rgba', (data) => data]]);

/**
 * The levels of a PAA, JPEG or PNG, largest first, from their headers alone. Those with a side above
 * `maxSide` are left out, as long as one remains.
 */
export function readLevels(bytes: Uint8Array, maxSide = Infinity): StoredLevel[] {
  if (isJpeg(bytes)) return [{ encoding: 'jpeg', ...readJpegHeader(bytes), data: bytes }];
  if (isPng(bytes)) return [{ encoding: 'png', ...readPngHeader(bytes), data: bytes }];
  return readPaaLevels(bytes, maxSide);
}

/** Throws for a PAA level that could not be decoded. Damage inside a JPEG or PNG shows only in decoding. */
export function checkLevel(level: StoredLevel): void {
  if (level.encoding === 'paa') checkPaaLevel(level);
}

export const hasDecoder = (encoding: Encoding): boolean => encoding === 'paa' || decoders.has(encoding);

export async function loadDecoder(encoding: Encoding): Promise<void> {
  const loaded = await IMPORTS[encoding]?.();
  if (loaded) decoders.set(encoding, loaded.decode);
}

/** In bands of whole rows from the top, so that a reader need not hold it all. A band lasts until the next. */
export function decodeLevel(level: StoredLevel): Iterable<DecodedImage> {
  if (level.encoding === 'paa') return decodePaaLevel(level);
  const { encoding, width, height, data } = level;
  const rgba = decodeWhole(decoders.get(encoding)!, data);
  if (rgba?.length !== 4 * width * height) throw new FormatError(`the ${encoding.toUpperCase()} is damaged`);
  return [{ width, height, rgba }];
}

/** The libraries throw errors of every kind at bad bytes. */
function decodeWhole(decode: Decoder, data: Uint8Array): Uint8Array | undefined {
  try {
    return decode(data);
  } catch {
    return undefined;
  }
}
