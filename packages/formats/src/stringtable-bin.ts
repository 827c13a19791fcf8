import { ByteReader, hasSignature } from './byte-reader.ts';
import { FormatError } from './format-error.ts';
import { enforce, LIMITS } from './limits.ts';

/** Texts by language and then by key, both as written and in the file's order. */
export type BinarisedStringtable = ReadonlyMap<string, ReadonlyMap<string, string>>;

const SIGNATURE = 'BLMX';

export const isBinarisedStringtable = (bytes: Uint8Array): boolean => hasSignature(bytes, SIGNATURE);

export function readBinarisedStringtable(bytes: Uint8Array): BinarisedStringtable {
  const reader = new ByteReader(bytes);
  if (!reader.accept(SIGNATURE)) throw new FormatError('not a binarised stringtable');
  const languages = readList(reader, () => reader.string());
  const offsets = readList(reader, () => reader.u32());
  const keys = readList(reader, () => reader.string());
  enforce(LIMITS.stringtableTexts, languages.length * keys.length, 'the stringtable');

  const table = new Map<string, ReadonlyMap<string, string>>();
  // Languages may share their texts, but different lists share no bytes.
  const textsByOffset = new Map<number, ReadonlyMap<string, string>>();
  let bytesRead = 0;
  languages.forEach((language, index) => {
    const offset = offsets[index];
    if (offset === undefined || bytesRead > bytes.length) throw new FormatError('the stringtable is damaged');
    if (!textsByOffset.has(offset)) {
      reader.offset = offset;
      textsByOffset.set(offset, readTexts(reader, keys));
      bytesRead += reader.offset - offset;
    }
    table.set(language, textsByOffset.get(offset)!);
  });
  return table;
}

function readTexts(reader: ByteReader, keys: readonly string[]): Map<string, string> {
  const texts = new Map<string, string>();
  for (const key of keys.slice(0, reader.u32())) {
    const text = reader.string();
    if (!texts.has(key)) texts.set(key, text);
  }
  return texts;
}

function readList<Item>(reader: ByteReader, readItem: () => Item): Item[] {
  const count = reader.u32();
  enforce(LIMITS.stringtableTexts, count, 'the stringtable');
  const items: Item[] = [];
  while (items.length < count) items.push(readItem());
  return items;
}
