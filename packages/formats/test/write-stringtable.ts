import { ByteWriter } from './byte-writer.ts';

/** Takes texts by language and then by key. */
export function writeBinarisedStringtable(
  table: Readonly<Record<string, Record<string, string>>>,
): Uint8Array {
  const languages = Object.values(table);
  const keys = [...new Set(languages.flatMap((texts) => Object.keys(texts)))];
  const writer = new ByteWriter().text('BLMX');
  const writeList = (strings: readonly string[]): void => {
    writer.u32(strings.length);
    for (const text of strings) writer.string(text);
  };
  writeList(Object.keys(table));
  writer.u32(languages.length);
  const starts = languages.map(() => writer.pointer());
  writeList(keys);
  languages.forEach((texts, index) => {
    starts[index]!();
    writeList(keys.map((key) => texts[key] ?? ''));
  });
  return writer.finish();
}
