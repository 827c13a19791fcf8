import { ByteReader } from '../byte-reader.ts';

const SPACE = 0x20;
const CHECKSUM_BYTES = 4;
/** A flag byte and eight two-byte matches give 8 x 18 bytes. */
const BEST_RATIO = (8 * 18) / 17;

/**
 * Bohemia's own LZSS, with relative distances and a trailing checksum.
 * Gives nothing unless the stream unpacks to `length` bytes that match the checksum.
 */
export function unpackLzss(packed: Uint8Array, length: number): Uint8Array | undefined {
  const end = packed.length - CHECKSUM_BYTES;
  if (length > end * BEST_RATIO) return undefined;
  const output = new Uint8Array(length);
  let read = 0;
  let written = 0;
  // A marker bit above the eight flags tells when they are used up.
  for (let flags = 1; written < length; flags >>= 1) {
    if (flags === 1) flags = packed[read++]! | 0x100;
    if (read + (flags & 1 ? 1 : 2) > end) return undefined;
    if (flags & 1) {
      output[written++] = packed[read++]!;
      continue;
    }
    const low = packed[read++]!;
    const high = packed[read++]!;
    const distance = low | ((high & 0xf0) << 4);
    const stop = Math.min(length, written + (high & 0x0f) + 3);
    for (; written < stop; written++) {
      output[written] = written < distance ? SPACE : output[written - distance]!;
    }
  }
  return matchesChecksum(output, new ByteReader(packed, read).i32()) ? output : undefined;
}

/** Archives sum unsigned bytes and textures signed ones, though not with every tool. */
function matchesChecksum(bytes: Uint8Array, checksum: number): boolean {
  let unsigned = 0;
  let signed = 0;
  for (let index = 0; index < bytes.length; index++) {
    unsigned = (unsigned + bytes[index]!) | 0;
    signed = (signed + ((bytes[index]! << 24) >> 24)) | 0;
  }
  return checksum === unsigned || checksum === signed;
}
