import type { Diagnostic, Location, Place, Report } from '@boresight/base';
import { placeIn } from '@boresight/base';
import { type Handler, Parser } from 'htmlparser2';
import { LIMITS, LimitExceeded } from '../limits.ts';
import { DiagnosticList } from '../preprocessor/diagnostic-list.ts';
import { type Fault, warning } from '../preprocessor/faults.ts';
import type { Site, SourceFile } from '../preprocessor/source.ts';
import { xmlFaultsIn } from './xml-faults.ts';

interface OpenKey {
  readonly id: string;
  /** How many tags enclose it. */
  readonly depth: number;
  readonly textsByLanguage: Map<string, string>;
}

const KEY_WITHOUT_ID = warning('invalid-stringtable', 'This key has no ID.', 'Write <Key ID="STR_name">.');
const UNCLOSED_TAG = warning(
  'invalid-stringtable',
  'This tag is never closed.',
  'Add its closing tag. In a text, write < as &lt;.',
);

class StringtableReader implements Partial<Handler> {
  readonly table = new Map<string, string>();
  readonly keyTags: (Site & { readonly id: string })[] = [];
  readonly diagnostics = new DiagnosticList();
  private readonly parser = new Parser(this, {
    xmlMode: true,
    lowerCaseTags: true,
    lowerCaseAttributeNames: true,
  });
  private readonly openTags: Site[] = [];
  private key: OpenKey | undefined;
  private content = '';

  constructor(
    private readonly source: SourceFile,
    private readonly preferredLanguages: readonly string[],
  ) {}

  /** Throws LimitExceeded. */
  read(): void {
    this.parser.end(this.source.text);
  }

  onopentag(name: string, { id }: Record<string, string>): void {
    const tag = { start: this.parser.startIndex, end: this.parser.endIndex + 1 };
    const depth = this.openTags.length;
    if (depth >= LIMITS.tagDepth.most) throw new LimitExceeded(LIMITS.tagDepth, this.locate(tag));
    this.openTags.push(tag);
    if (name === 'key' || (name === 'text' && id)) {
      this.finishKey();
      if (id) this.key = { id: id.toLowerCase(), depth, textsByLanguage: new Map() };
      else this.report(KEY_WITHOUT_ID, tag);
      if (id) this.keyTags.push({ ...tag, id });
    } else if (this.key?.depth === depth - 1) this.content = '';
  }

  ontext(text: string): void {
    this.content += text.replaceAll('\r', '');
  }

  onclosetag(name: string, isImplied: boolean): void {
    const tag = this.openTags.pop();
    if (tag && isImplied && !this.source.text.startsWith('/>', tag.end - 2)) this.report(UNCLOSED_TAG, tag);
    const depth = this.openTags.length;
    if (this.key?.depth === depth) this.finishKey();
    else if (this.key?.depth === depth - 1) this.key.textsByLanguage.set(name, this.content);
  }

  private finishKey(): void {
    const { key } = this;
    this.key = undefined;
    if (!key || this.table.has(key.id)) return;
    const texts = key.textsByLanguage;
    const language = [...this.preferredLanguages, ...texts.keys()].find((name) => texts.has(name));
    this.table.set(key.id, language ? texts.get(language)! : '');
  }

  private report(fault: Fault, tag: Site): void {
    this.diagnostics.add(() => ({ ...fault, location: this.locate(tag) }));
  }

  private locate({ start, end }: Site): Location {
    return { ...placeIn(this.source, start, end), macros: [] };
  }
}

/** Reads a `stringtable.xml` into texts by lower-case key. The first of two equal keys wins, as in the game. */
export function parseStringtable(
  text: string,
  file: string,
  report: Report,
  language = 'English',
): Map<string, string> {
  const reader = new StringtableReader({ file, gamePath: file, text }, [
    language.toLowerCase(),
    'original',
    'english',
  ]);
  try {
    reader.read();
  } catch (thrown) {
    if (!(thrown instanceof LimitExceeded)) throw thrown;
    report(thrown.diagnostic);
  }
  for (const diagnostic of reader.diagnostics.all) report(diagnostic);
  return reader.table;
}

/** A key as it is spelt, and its tag. */
export interface StringKey {
  readonly id: string;
  readonly place: Place;
}

export function stringKeysIn(text: string, file: string): StringKey[] {
  const source = { file, gamePath: file, text };
  const reader = new StringtableReader(source, []);
  try {
    reader.read();
  } catch (thrown) {
    if (!(thrown instanceof LimitExceeded)) throw thrown;
  }
  return reader.keyTags.map(({ id, start, end }) => ({ id, place: placeIn(source, start, end) }));
}

/** Adds to the faults that `parseStringtable` gave. It takes a second, strict reading, so it is for the user's own. */
export function withXmlFaults(faults: readonly Diagnostic[], text: string, file: string): Diagnostic[] {
  // The strict reader recurses, so it is kept from tags that nest without end.
  if (faults.some(({ code }) => code === 'limit-exceeded')) return [...faults];
  const strict = xmlFaultsIn({ file, gamePath: file, text });
  // It stops where a closing tag is missed, which may be far from the tag that was left open.
  const isLeftOpen = faults.some(({ message }) => message === UNCLOSED_TAG.message);
  return [...strict.filter(({ message }) => !(isLeftOpen && message.includes('Missing end tag'))), ...faults];
}
