import { ByteReader, hasSignature } from '../byte-reader.ts';
import { FormatError } from '../format-error.ts';
import { enforceImageSize } from '../limits.ts';
import type { Size } from './stored-level.ts';

export const PNG_SIGNATURE = '\x89PNG\r\n\x1a\n';
const CHECKSUM_BYTES = 4;

export interface Chunk {
  readonly type: string;
  readonly data: Uint8Array;
  /** With its length, type and checksum. */
  readonly whole: Uint8Array;
}

export const isPng = (bytes: Uint8Array): boolean => hasSignature(bytes, PNG_SIGNATURE);

export function readPngHeader(bytes: Uint8Array): Size {
  const [header] = chunksOf(bytes);
  if (header?.type !== 'IHDR') throw new FormatError('the PNG is damaged');
  const reader = new ByteReader(header.data);
  const [width, height] = [bigEndian(reader), bigEndian(reader)];
  enforceImageSize('PNG', width, height);
  return { width, height };
}

/** Throws for a file that stops before its last chunk. */
export function chunksOf(bytes: Uint8Array): Chunk[] {
  const reader = new ByteReader(bytes, PNG_SIGNATURE.length);
  const chunks: Chunk[] = [];
  while (chunks.at(-1)?.type !== 'IEND') {
    const start = reader.offset;
    const length = bigEndian(reader);
    const type = String.fromCharCode(...reader.bytes(4));
    const data = reader.bytes(length);
    reader.skip(CHECKSUM_BYTES);
    chunks.push({ type, data, whole: bytes.subarray(start, reader.offset) });
  }
  return chunks;
}

const bigEndian = (reader: ByteReader): number => reader.bytes(4).reduce((sum, byte) => 256 * sum + byte, 0);
