// Written here because LZO's reference code is GPL, and so is its TypeScript port, lzo-ts.

import { ByteReader } from '../byte-reader.ts';
import { FormatError } from '../format-error.ts';

const FAR = 16384;
/** After this many literals or more, a short opcode means something else. */
const LONG_RUN = 4;
/** A run grows by at most this much for each byte of input. */
const BEST_RATIO = 255;

const damaged = (): FormatError => new FormatError('the LZO-compressed data is damaged');

/** Unpacks an LZO1X stream that must give exactly `length` bytes. */
export function unpackLzo(packed: Uint8Array, length: number): Uint8Array {
  if (length > packed.length * BEST_RATIO) throw damaged();
  const output = new Uint8Array(length);
  follow(packed, length, output);
  return output;
}

/** As `unpackLzo`, for a stream whose packed length is not stored. The reader is left at its end. */
export function readLzo(reader: ByteReader, length: number): Uint8Array {
  if (length > reader.remaining * BEST_RATIO) throw damaged();
  const output = new Uint8Array(length);
  const start = reader.offset;
  reader.offset = start + follow(reader.bytes(reader.remaining), length, output);
  return output;
}

/** Throws where `unpackLzo` would, but copies nothing. */
export function checkLzo(packed: Uint8Array, length: number): void {
  follow(packed, length, undefined);
}

/** Gives how many bytes the stream took. Every opcode is a match, then some literals, either of which may be empty. */
function follow(packed: Uint8Array, length: number, output: Uint8Array | undefined): number {
  const input = new ByteReader(packed);
  let written = 0;
  let lastLiterals = 0;
  for (let isFirst = true; ; isFirst = false) {
    const opcode = input.u8();
    let count = 0;
    let distance = 0;
    let literals = opcode & 3;
    if (isFirst && opcode > 17) literals = opcode - 17;
    else if (opcode >= 64) {
      count = (opcode >> 5) + 1;
      distance = 8 * input.u8() + ((opcode >> 2) & 7) + 1;
    } else if (opcode >= 16) {
      const isFar = opcode < 32;
      count = readRunLength(input, opcode, isFar ? 7 : 31) + 2;
      const word = input.u16();
      distance = (word >> 2) + (isFar ? FAR + ((opcode & 8) << 11) : 1);
      if (isFar && distance === FAR) break;
      literals = word & 3;
    } else if (lastLiterals === 0) literals = readRunLength(input, opcode, 15) + 3;
    else {
      const isAfterLongRun = lastLiterals >= LONG_RUN;
      count = isAfterLongRun ? 3 : 2;
      distance = 4 * input.u8() + (opcode >> 2) + (isAfterLongRun ? 2049 : 1);
    }

    if (distance > written || written + count + literals > length) throw damaged();
    const from = input.skip(literals);
    if (output) {
      for (let at = written; at < written + count; at++) output[at] = output[at - distance]!;
      for (let at = 0; at < literals; at++) output[written + count + at] = packed[from + at]!;
    }
    written += count + literals;
    lastLiterals = literals;
  }
  if (written < length) throw damaged();
  return input.offset;
}

/** The opcode's low bits, or when they are zero, a longer length spelt out in the bytes that follow. */
function readRunLength(input: ByteReader, opcode: number, mask: number): number {
  if (opcode & mask) return opcode & mask;
  for (let length = mask; ; length += 255) {
    const byte = input.u8();
    if (byte !== 0) return length + byte;
  }
}
