import { ByteReader } from '../byte-reader.ts';
import { readLzo } from '../codecs/lzo.ts';
import { enforce, LIMITS } from '../limits.ts';

/** Before version 64, a block of this many bytes is always packed, and a smaller one never. */
const PACKED_FROM_BYTES = 1024;

/** The building blocks of a binarised model, which vary with its version. */
export class OdolReader extends ByteReader {
  version = 0;

  /** Of an index of a point or a face. */
  get indexBytes(): number {
    return this.version >= 69 ? 4 : 2;
  }

  /** Skips what was added to the format in that version. */
  skipSince(version: number, length: number): void {
    if (this.version >= version) this.skip(length);
  }

  /** Reads a count, and calls `read` that often. `read` must take at least a byte. */
  each(read: () => void): number {
    const count = this.u32();
    for (let index = 0; index < count; index++) read();
    return count;
  }

  /** A count and that many elements, never packed. */
  skipList(elementBytes: number): void {
    this.skip(this.u32() * elementBytes);
  }

  /** A count and that many elements, perhaps packed. */
  array(elementBytes: number): Uint8Array {
    return this.block(this.u32() * elementBytes);
  }

  /** An array that may hold one element for all. */
  skipFill(elementBytes: number): void {
    const count = this.u32();
    if (this.u8()) this.skip(elementBytes);
    else this.block(count * elementBytes);
  }

  private block(length: number): Uint8Array {
    if (length === 0) return new Uint8Array();
    enforce(LIMITS.modelArray, length, 'an array of the model');
    const isPacked = this.version >= 64 ? this.u8() !== 0 : length >= PACKED_FROM_BYTES;
    return isPacked ? readLzo(this, length) : this.bytes(length);
  }
}
