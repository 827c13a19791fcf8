import { decodeText } from '@boresight/base';
import { FormatError, truncated } from './format-error.ts';

const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });

/** A game has some 100,000 short names in ASCII, for which a call to the decoder costs several times the work. */
const LONGEST_NAME = 64;
const FIRST_NON_ASCII = 0x80;

/** Packers copy text in the encoding it was saved in. Nearly all is UTF-8, so that is tried first, for speed. */
export function decodeString(bytes: Uint8Array): string {
  const text = utf8.decode(bytes);
  return text.includes('\uFFFD') ? decodeText(bytes).text : text;
}

/** Whether the bytes at `offset` spell `signature`, one byte to a character. */
export function hasSignature(bytes: Uint8Array, signature: string, offset = 0): boolean {
  for (let index = 0; index < signature.length; index++) {
    if (bytes[offset + index] !== signature.charCodeAt(index)) return false;
  }
  return true;
}

/** A little-endian cursor. Reading past the end throws a FormatError. */
export class ByteReader {
  private readonly view: DataView;

  constructor(
    private readonly data: Uint8Array,
    public offset = 0,
  ) {
    this.view = new DataView(data.buffer, data.byteOffset, data.byteLength);
  }

  get remaining(): number {
    return this.data.length - this.offset;
  }

  /** Returns where the skipped bytes start. */
  skip(length: number): number {
    if (length > this.remaining) throw truncated();
    this.offset += length;
    return this.offset - length;
  }

  /** Moves past `signature` if it comes next. */
  accept(signature: string): boolean {
    const found = hasSignature(this.data, signature, this.offset);
    if (found) this.offset += signature.length;
    return found;
  }

  /** A view, not a copy. */
  bytes(length: number): Uint8Array {
    return this.data.subarray(this.skip(length), this.offset);
  }

  u8(): number {
    return this.data[this.skip(1)]!;
  }

  u16(): number {
    return this.view.getUint16(this.skip(2), true);
  }

  u24(): number {
    return this.u16() | (this.u8() << 16);
  }

  u32(): number {
    return this.view.getUint32(this.skip(4), true);
  }

  i32(): number {
    return this.view.getInt32(this.skip(4), true);
  }

  i64(): number {
    return Number(this.view.getBigInt64(this.skip(8), true));
  }

  f32(): number {
    return this.view.getFloat32(this.skip(4), true);
  }

  /** Seven bits to a byte, lowest first. */
  varint(): number {
    let value = 0;
    for (let shift = 0; shift < 35; shift += 7) {
      const byte = this.u8();
      value += (byte & 0x7f) * 2 ** shift;
      if (byte < 0x80) return value;
    }
    throw new FormatError('the file is damaged: a count does not end');
  }

  skipString(): void {
    const end = this.data.indexOf(0, this.offset);
    if (end < 0) throw truncated();
    this.offset = end + 1;
  }

  /** Text that ends in NUL. */
  string(): string {
    const { data, offset: start } = this;
    const codes: number[] = [];
    let code = data[start];
    for (; code && code < FIRST_NON_ASCII && codes.length < LONGEST_NAME; code = data[start + codes.length])
      codes.push(code);
    if (code === 0) {
      this.offset += codes.length + 1;
      return String.fromCharCode(...codes);
    }
    this.skipString();
    return decodeString(data.subarray(start, this.offset - 1));
  }
}
