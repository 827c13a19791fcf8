import { decodeLevel, readLevels } from '../src/picture/picture.ts';
import type { DecodedImage } from '../src/picture/stored-level.ts';

/** The largest level of a file, in one piece. */
export function decodePicture(bytes: Uint8Array, maxSide?: number): DecodedImage {
  const level = readLevels(bytes, maxSide)[0]!;
  const bands = Array.from(decodeLevel(level), ({ rgba }) => Buffer.from(rgba));
  return { width: level.width, height: level.height, rgba: new Uint8Array(Buffer.concat(bands)) };
}
