// Written here because LZO's reference code is GPL, and so is its TypeScript port, lzo-ts.

import { ByteReader } from '../byte-reader.ts';
import { FormatError } from '../format-error.ts';

const FAR = 16384;
/** Stands for four or more literals, after which a short opcode means something else. */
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

/** Gives how many bytes the stream took. */
function follow(packed: Uint8Array, length: number, output: Uint8Array | undefined): number {
  const input = new ByteReader(packed);
  let written = 0;
  let lastLiterals = 0;

  const copyLiterals = (count: number): void => {
    if (written + count > length) throw damaged();
    const from = input.skip(count);
    if (output) for (let at = 0; at < count; at++) output[written + at] = packed[from + at]!;
    written += count;
    lastLiterals = Math.min(count, LONG_RUN);
  };
  const copyMatch = (count: number, distance: number, literalsAfter: number): void => {
    if (distance > written || written + count > length) throw damaged();
    if (output) for (let at = written; at < written + count; at++) output[at] = output[at - distance]!;
    written += count;
    copyLiterals(literalsAfter);
  };

  if (packed[0]! > 17) copyLiterals(input.u8() - 17);
  for (;;) {
    const opcode = input.u8();
    if (opcode >= 64) {
      copyMatch((opcode >> 5) + 1, 8 * input.u8() + ((opcode >> 2) & 7) + 1, opcode & 3);
    } else if (opcode >= 32) {
      const count = readRunLength(input, opcode, 31) + 2;
      const word = input.u16();
      copyMatch(count, (word >> 2) + 1, word & 3);
    } else if (opcode >= 16) {
      const count = readRunLength(input, opcode, 7) + 2;
      const word = input.u16();
      const beyondFar = ((opcode & 8) << 11) + (word >> 2);
      if (beyondFar === 0) break;
      copyMatch(count, FAR + beyondFar, word & 3);
    } else if (lastLiterals === 0) {
      copyLiterals(readRunLength(input, opcode, 15) + 3);
    } else if (lastLiterals === LONG_RUN) {
      copyMatch(3, 4 * input.u8() + (opcode >> 2) + 2049, opcode & 3);
    } else {
      copyMatch(2, 4 * input.u8() + (opcode >> 2) + 1, opcode & 3);
    }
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
