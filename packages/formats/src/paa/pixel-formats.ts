import { type DxtVariant, decodeDxt, dxtByteLength } from '../codecs/dxt.ts';
import type { DecodedImage } from '../picture/stored-level.ts';

export interface PixelFormat {
  /** DXT levels are raw or LZO; all others are LZSS. */
  readonly isDxt: boolean;
  byteLength(width: number, height: number): number;
  /** Fills the image. */
  decode(data: Uint8Array, image: DecodedImage): void;
}

const dxt = (variant: DxtVariant): PixelFormat => ({
  isDxt: true,
  byteLength: (width, height) => dxtByteLength(variant, width, height),
  decode: (data, image) => decodeDxt(variant, data, image),
});

const premultiplied = (format: PixelFormat): PixelFormat => ({
  ...format,
  decode(data: Uint8Array, image: DecodedImage): void {
    format.decode(data, image);
    const { rgba } = image;
    for (let at = 0; at < rgba.length; at++) {
      const alpha = rgba[at | 3]!;
      if (alpha > 0 && at % 4 < 3) rgba[at] = Math.min(255, Math.round((rgba[at]! * 255) / alpha));
    }
  },
});

/** A channel's place in a little-endian pixel. */
type BitField = readonly [shift: number, bits: number];

const bitFields = (pixelBytes: number, ...rgbaFields: BitField[]): PixelFormat => ({
  isDxt: false,
  byteLength: (width, height) => width * height * pixelBytes,
  decode(data: Uint8Array, { rgba }: DecodedImage): void {
    rgbaFields.forEach(([shift, bits], channel) => {
      const mask = 2 ** bits - 1;
      for (let from = shift >> 3, to = channel; to < rgba.length; from += pixelBytes, to += 4) {
        const word = data[from]! | ((data[from + 1] ?? 0) << 8);
        rgba[to] = Math.round((((word >> (shift & 7)) & mask) * 255) / mask);
      }
    });
  },
});

/** By the word that a PAA file starts with. */
export const PIXEL_FORMATS: ReadonlyMap<number, PixelFormat> = new Map([
  [0xff01, dxt('dxt1')],
  [0xff02, premultiplied(dxt('dxt3'))],
  [0xff03, dxt('dxt3')],
  [0xff04, premultiplied(dxt('dxt5'))],
  [0xff05, dxt('dxt5')],
  [0x4444, bitFields(2, [8, 4], [4, 4], [0, 4], [12, 4])],
  [0x1555, bitFields(2, [10, 5], [5, 5], [0, 5], [15, 1])],
  [0x8888, bitFields(4, [16, 8], [8, 8], [0, 8], [24, 8])],
  [0x8080, bitFields(2, [0, 8], [0, 8], [0, 8], [8, 8])],
]);
