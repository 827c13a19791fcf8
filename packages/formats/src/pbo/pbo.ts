import { unpackLzss } from '../codecs/lzss.ts';
import { FormatError, truncated } from '../format-error.ts';
import { enforce, LIMITS } from '../limits.ts';
import { METHOD, type PboRecord, type PboSource, readHeader } from './header.ts';

/** Plain data, so that it can be cached as JSON and read later with `readPboEntry`. */
export interface PboEntry {
  /** As stored, with backslashes. Never use it as a path on disk. */
  readonly name: string;
  readonly offset: number;
  readonly storedSize: number;
  /** Once unpacked. */
  readonly size: number;
  readonly isCompressed: boolean;
}

export interface Pbo {
  /** The game path that entries lie under, with no backslash at either end. */
  readonly prefix: string | undefined;
  /** By lower-case key. */
  readonly properties: ReadonlyMap<string, string>;
  readonly entries: readonly PboEntry[];
  /** How many entries were left out: junk, encrypted, or past the end of the file. */
  readonly skipped: number;
  read(entry: PboEntry): Uint8Array;
}

/** Characters that no Windows file name holds, or a step out of the archive. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: scramblers put them in names
const JUNK_NAME = /[\x00-\x1f*?"<>|:]|(?:^|[\\/])\.\.(?:[\\/]|$)|[\\/]$/;

/** Reads the header only. */
export function openPbo(source: PboSource): Pbo {
  const { properties, records, byteLength } = readHeader(source);
  const entries: PboEntry[] = [];
  let offset = byteLength;
  for (const record of records) {
    const { name, storedSize, originalSize } = record;
    if (isReadable(record) && offset + storedSize <= source.size) {
      const isCompressed = record.method === METHOD.lzss && originalSize > 0;
      entries.push({
        name,
        offset,
        storedSize,
        size: isCompressed ? originalSize : storedSize,
        isCompressed,
      });
    }
    offset += storedSize;
  }
  if (entries.length === 0 && records.length > 0) throw whyUnreadable(records);
  return {
    prefix: properties.get('prefix')?.split(/[\\/]/).filter(Boolean).join('\\') || undefined,
    properties,
    entries,
    skipped: records.length - entries.length,
    read: (entry) => readPboEntry(source, entry),
  };
}

export function readPboEntry(source: PboSource, entry: PboEntry): Uint8Array {
  enforce(LIMITS.pboEntry, Math.max(entry.size, entry.storedSize), 'the packed file');
  if (entry.offset + entry.storedSize > source.size) throw truncated();
  const stored = source.read(entry.offset, entry.storedSize);
  if (stored.length < entry.storedSize) throw truncated();
  if (!entry.isCompressed) return stored;
  const unpacked = unpackLzss(stored, entry.size);
  if (!unpacked) throw new FormatError('the compressed data is damaged or scrambled');
  return unpacked;
}

const isReadable = ({ name, method }: PboRecord): boolean =>
  (method === METHOD.stored || method === METHOD.lzss) && !JUNK_NAME.test(name);

function whyUnreadable(records: readonly PboRecord[]): FormatError {
  return new FormatError(
    records.some(({ method }) => method === METHOD.encrypted)
      ? 'the archive is encrypted (EBO), and only the game can read it'
      : 'no file in the archive can be read: it is cut short, scrambled, encrypted or not a PBO',
  );
}
