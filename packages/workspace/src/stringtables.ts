import type { Diagnostic, Report } from '@boresight/base';
import { parseStringtable, type StringKey, stringKeysIn, withXmlFaults } from '@boresight/config';
import { FormatError, readBinarisedStringtable } from '@boresight/formats';
import * as z from 'zod/mini';
import { cachedJson } from './files/cached-json.ts';
import { type Content, type Contents, readContent } from './files/contents.ts';
import { attempt, type StoredFile, stampOf, unreadableFile } from './files/stored-file.ts';
import type { CacheStore } from './load-options.ts';
import type { Memo } from './memo.ts';

interface Table {
  /** By lower-case key. */
  readonly texts: ReadonlyMap<string, string>;
  readonly diagnostics: readonly Diagnostic[];
}

export interface KeptTable extends Table {
  /** The content that it was read from or, for a packed table, its stamp. */
  readonly origin: unknown;
}

interface StringtableContext {
  readonly contents: Contents;
  readonly kept: Memo<KeptTable>;
  readonly cache: CacheStore | undefined;
  readonly language: string;
}

const isListOfTexts = (value: unknown): boolean =>
  Array.isArray(value) && value.every((item) => typeof item === 'string');

/** Keys and texts in turn, which is quicker to check than pairs. */
const cachedTable = z.object({ stamp: z.string(), flat: z.custom<string[]>(isListOfTexts) });

/** A table is kept for as long as its file stays the same, so a save elsewhere checks nothing again. */
const faultsByTable = new WeakMap<Table, readonly Diagnostic[]>();

const keysByTable = new WeakMap<Table, readonly StringKey[]>();

/** Looks keys up in one table after another, and reads a table only when the search reaches it. */
export class Stringtables {
  private readonly tables = new Map<StoredFile, Table>();

  constructor(
    private readonly context: StringtableContext,
    private readonly files: readonly StoredFile[],
  ) {}

  translate(key: string): string | undefined {
    for (const file of this.files) {
      const text = this.tableIn(file).texts.get(key);
      if (text !== undefined) return text;
    }
    return undefined;
  }

  check(file: StoredFile, report: Report): void {
    const table = this.tableIn(file);
    if (!faultsByTable.has(table)) {
      const content = file.isPacked ? attempt(() => readContent(file)) : this.context.contents.of(file);
      const { diagnostics } = table;
      faultsByTable.set(
        table,
        typeof content === 'string' ? withXmlFaults(diagnostics, content, file.path) : diagnostics,
      );
    }
    for (const diagnostic of faultsByTable.get(table)!) report(diagnostic);
  }

  /** None for a packed or binarised table, which has no place to go to. */
  keysIn(file: StoredFile): readonly StringKey[] {
    const content = file.isPacked ? undefined : this.context.contents.of(file);
    if (typeof content !== 'string') return [];
    const table = this.tableIn(file);
    if (!keysByTable.has(table)) keysByTable.set(table, stringKeysIn(content, file.path));
    return keysByTable.get(table)!;
  }

  private tableIn(file: StoredFile): Table {
    const table = this.tables.get(file) ?? this.keptOrRead(file);
    this.tables.set(file, table);
    return table;
  }

  private keptOrRead(file: StoredFile): Table {
    const { contents, kept, language } = this.context;
    const content = file.isPacked ? undefined : contents.of(file);
    const origin = content ?? stampOf(file);
    return kept.get(
      `${language} ${file.path}`,
      (table) => table.origin === origin,
      () => ({
        origin,
        ...(content === undefined ? this.readPacked(file) : readTable(file, content, language)),
      }),
    );
  }

  /** The game's tables hold every language and are slow to parse, so the one in use is cached. */
  private readPacked(file: StoredFile): Table {
    const { cache, language } = this.context;
    const key = `stringtable 1 ${language} ${file.path}`;
    const stamp = stampOf(file);
    const cached = cachedJson(cache, key, cachedTable);
    if (cached?.stamp === stamp) return { texts: pairUp(cached.flat), diagnostics: [] };
    const content = attempt(() => readContent(file));
    const table = readTable(file, content, language);
    if (table.diagnostics.length === 0)
      cache?.set(key, JSON.stringify({ stamp, flat: [...table.texts].flat() }));
    return table;
  }
}

function pairUp(flat: readonly string[]): Map<string, string> {
  const texts = new Map<string, string>();
  for (let index = 1; index < flat.length; index += 2) texts.set(flat[index - 1]!, flat[index]!);
  return texts;
}

function readTable({ path }: StoredFile, content: Content | FormatError, language: string): Table {
  if (typeof content === 'string') {
    const diagnostics: Diagnostic[] = [];
    return {
      texts: parseStringtable(content, path, (fault) => diagnostics.push(fault), language),
      diagnostics,
    };
  }
  const texts = content instanceof FormatError ? content : attempt(() => binarisedTexts(content, language));
  if (!(texts instanceof FormatError)) return { texts, diagnostics: [] };
  return { texts: new Map(), diagnostics: [unreadableFile(path, texts.message)] };
}

/** Every language has a text for every key there, and an empty one stands for none. */
function binarisedTexts(bytes: Uint8Array, language: string): Map<string, string> {
  const byLanguage = [...readBinarisedStringtable(bytes)];
  const preferred = [language.toLowerCase(), 'original', 'english'].flatMap((wanted) =>
    byLanguage.filter(([name]) => name.toLowerCase() === wanted),
  );
  const texts = new Map<string, string>();
  for (const [, table] of new Set([...preferred, ...byLanguage])) {
    for (const [key, text] of table) if (!texts.get(key.toLowerCase())) texts.set(key.toLowerCase(), text);
  }
  return texts;
}
