import { crc32, deflateSync } from 'node:zlib';

export interface PngToWrite {
  readonly width: number;
  /** 0 grey, 2 colour, 3 palette, 4 grey with alpha, 6 colour with alpha. */
  readonly colorType?: number;
  readonly depth?: number;
  /** As stored, without the filter's byte. */
  readonly rows: readonly ArrayLike<number>[];
  /** Those that go before the pixels, by type. */
  readonly chunks?: Readonly<Record<string, readonly number[]>>;
}

export function writePng({ width, colorType = 6, depth = 8, rows, chunks = {} }: PngToWrite): Uint8Array {
  const header = [...bigEndian(width), ...bigEndian(rows.length), depth, colorType, 0, 0, 0];
  const pixels = deflateSync(Buffer.concat(rows.map((row) => Uint8Array.from([0, ...Array.from(row)]))));
  const all = Object.entries({ IHDR: header, ...chunks, IDAT: pixels, IEND: [] });
  const signature = Buffer.from('\x89PNG\r\n\x1a\n', 'latin1');
  return new Uint8Array(Buffer.concat([signature, ...all.map(([type, data]) => chunk(type, data))]));
}

function chunk(type: string, data: ArrayLike<number>): Uint8Array {
  const body = Buffer.concat([Buffer.from(type), Uint8Array.from(data)]);
  return Buffer.concat([bigEndian(data.length), body, bigEndian(crc32(body))]);
}

const bigEndian = (value: number): Uint8Array => Uint8Array.of(value >> 24, value >> 16, value >> 8, value);
