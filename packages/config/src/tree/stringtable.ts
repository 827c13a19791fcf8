import { Parser } from 'htmlparser2';
import type { Report } from '../diagnostic.ts';
import { placeIn } from '../preprocessor/source.ts';

interface OpenTag {
  readonly name: string;
  readonly start: number;
  readonly end: number;
}

interface OpenKey {
  readonly id: string;
  /** How many tags enclose it. */
  readonly depth: number;
  readonly textsByLanguage: Map<string, string>;
}

/** Reads a `stringtable.xml` into texts by lower-case key. The first of two equal keys wins, as in the game. */
export function parseStringtable(
  text: string,
  file: string,
  report: Report,
  language = 'English',
): Map<string, string> {
  const source = { file, gamePath: file, text };
  const preferred = [language.toLowerCase(), 'original', 'english'];
  const table = new Map<string, string>();
  const open: OpenTag[] = [];
  let key: OpenKey | undefined;
  let content = '';

  function warn({ start, end }: OpenTag, message: string, help: string): void {
    const location = { ...placeIn(source, start, end), macros: [] };
    report({ code: 'invalid-stringtable', severity: 'warning', message, help, location });
  }

  function finishKey(): void {
    if (key && !table.has(key.id)) {
      const texts = key.textsByLanguage;
      const chosen = preferred.find((name) => texts.has(name));
      table.set(key.id, (chosen ? texts.get(chosen) : texts.values().next().value) ?? '');
    }
    key = undefined;
  }

  function openTag(name: string, attributes: Record<string, string>): void {
    const tag = { name, start: parser.startIndex, end: parser.endIndex + 1 };
    if (name === 'key' || (name === 'text' && attributes.id)) {
      finishKey();
      if (attributes.id)
        key = { id: attributes.id.toLowerCase(), depth: open.length, textsByLanguage: new Map() };
      else warn(tag, 'This key has no ID.', 'Write <Key ID="STR_name">.');
    } else if (key?.depth === open.length - 1) content = '';
    open.push(tag);
  }

  function closeTag(name: string, isImplied: boolean): void {
    const tag = open.pop();
    if (tag && isImplied && !text.startsWith('/>', tag.end - 2)) {
      warn(tag, 'This tag is never closed.', 'Add its closing tag. In a text, write < as &lt;.');
    }
    if (key?.depth === open.length) finishKey();
    else if (key?.depth === open.length - 1) key.textsByLanguage.set(name, content);
  }

  function addText(part: string): void {
    content += part.replaceAll('\r', '');
  }

  const parser = new Parser(
    { onopentag: openTag, onclosetag: closeTag, ontext: addText },
    { xmlMode: true, lowerCaseTags: true, lowerCaseAttributeNames: true },
  );
  parser.end(text);
  return table;
}
