import { ByteWriter } from './byte-writer.ts';
import { packLzss } from './write-lzss.ts';

type Level = readonly [width: number, height: number, stored: ArrayLike<number>];

/** A texture of any format, from levels as they lie in the file. */
export function writePaaLevels(format: number, ...levels: Level[]): Uint8Array {
  const writer = new ByteWriter().u16(format).text('GGATCXAM').u32(4, -1).u16(0);
  for (const [width, height, stored] of levels) {
    writer
      .u16(width, height, stored.length)
      .u8(stored.length >> 16)
      .bytes(stored);
  }
  return writer.u16(0, 0, 0).finish();
}

/** A lossless texture (ARGB8888) of one level. */
export function writePaa(image: { width: number; height: number; rgba: ArrayLike<number> }): Uint8Array {
  const bgra = Uint8Array.from(image.rgba, (_, at) => image.rgba[at % 2 === 0 ? at ^ 2 : at]!);
  return writePaaLevels(0x8888, [image.width, image.height, packLzss(bgra)]);
}
