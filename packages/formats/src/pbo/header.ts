import { ByteReader } from '../byte-reader.ts';
import { FormatError } from '../format-error.ts';
import { enforce, LIMITS } from '../limits.ts';

/** Random access to an archive, which may be far too large to load. */
export interface PboSource {
  readonly size: number;
  read(offset: number, length: number): Uint8Array;
}

export interface PboRecord {
  readonly name: string;
  readonly method: number;
  readonly originalSize: number;
  readonly storedSize: number;
}

export interface PboHeader {
  readonly properties: ReadonlyMap<string, string>;
  readonly records: readonly PboRecord[];
  readonly byteLength: number;
}

export const METHOD = { stored: 0, lzss: 0x43707273, properties: 0x56657273, encrypted: 0x456e636f } as const;

const FIRST_READ_BYTES = 16 * 1024;

/** A header does not state its length, so ever more of the file is read until it is whole. */
export function readHeader(source: PboSource): PboHeader {
  for (let length = FIRST_READ_BYTES; ; length = Math.min(length * 4, LIMITS.pboHeader.most)) {
    const header = parseIfWhole(source.read(0, Math.min(length, source.size)));
    if (header) return header;
    if (length >= source.size) {
      throw new FormatError(
        'the list of files does not end: the archive is cut short, encrypted or not a PBO',
      );
    }
    enforce(LIMITS.pboHeader, length + 1, 'the list of files');
  }
}

function parseIfWhole(bytes: Uint8Array): PboHeader | undefined {
  try {
    return parse(new ByteReader(bytes));
  } catch (error) {
    if (error instanceof FormatError) return undefined;
    throw error;
  }
}

function parse(reader: ByteReader): PboHeader {
  const properties = new Map<string, string>();
  const records: PboRecord[] = [];
  for (;;) {
    const record = readRecord(reader);
    if (record.name !== '') records.push(record);
    else if (record.method !== METHOD.properties) return { properties, records, byteLength: reader.offset };
    else
      for (let key = reader.string(); key; key = reader.string())
        properties.set(key.toLowerCase(), reader.string());
  }
}

function readRecord(reader: ByteReader): PboRecord {
  const name = reader.string();
  const method = reader.u32();
  const originalSize = reader.u32();
  reader.skip(8); // A reserved word and the time.
  return { name, method, originalSize, storedSize: reader.u32() };
}
