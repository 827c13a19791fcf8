import { locate, type TextEdit } from '@boresight/base';
import type { ClassDeclaration, ConfigClass } from '@boresight/config';
import type { Draft } from '../draft.ts';
import { codeOf } from '../macros/expansion.ts';
import {
  indentAt,
  insertAt,
  matchAt,
  type SourceText,
  type Stretch,
  stretchAt,
  textOf,
} from './source-file.ts';
import { closingBrace, definitionOf, openingBrace } from './statements.ts';
import { inStyle, styleAt } from './style.ts';

const REST_OF_LINE = /[ \t]*(?:\/\/[^\n]*|\r)?\n/y;
const STATEMENT_ON_ONE_LINE = /[ \t]*;[ \t]*(?:\/\/[^\n]*|\r)?\n/y;

/** Writes whole statements, such as `width = 2;`, after the properties that a class starts with. */
export function addProperties(
  holder: ConfigClass,
  statements: readonly string[],
  sourceText: SourceText,
): Draft {
  const definition = definitionOf(holder);
  const brace = stretchAt(openingBrace(definition), sourceText);
  const inline = ` ${statements.join(' ').replace(/\n\s*/g, ' ')}`;
  if (textOf(brace) !== '{') {
    const span = { source: definition.source, start: definition.bodyStart! - 1, end: definition.bodyStart! };
    return { edits: [], rewrites: [{ span, text: codeOf(span) + inline }] };
  }

  const restOfLine = matchAt(REST_OF_LINE, brace.text, brace.end);
  if (!restOfLine) return { edits: [onOneLine(definition, brace, inline, sourceText)] };
  const style = styleAt(brace);
  const margin = memberMargin(definition, brace) ?? indentAt(brace.text, brace.start) + style.indent;
  const offset = afterLeadingProperties(definition, brace) ?? brace.end + restOfLine.length;
  return { edits: [insertAt(brace, offset, inStyle(statements.join('\n'), margin, style))] };
}

/** At the end, if the class holds no other and its last statement is closed. */
function onOneLine(
  definition: ClassDeclaration,
  brace: Stretch,
  text: string,
  sourceText: SourceText,
): TextEdit {
  const closing = stretchAt(closingBrace(definition), sourceText);
  const body = closing.file === brace.file ? brace.text.slice(brace.end, closing.start).trimEnd() : '';
  const isPlain = /^[^\n]*;$/.test(body) && definition.body!.every(({ kind }) => kind === 'property');
  const isEmpty = brace.text[brace.end] === '}';
  return insertAt(brace, brace.end + (isPlain ? body.length : 0), isEmpty ? `${text} ` : text);
}

function memberMargin(definition: ClassDeclaration, { file, text, end }: Stretch): string | undefined {
  const [first] = definition.body!;
  const place = first && locate(first);
  return place?.file === file && place.offset > end ? indentAt(text, place.offset) : undefined;
}

/** The start of the line after the last of them, unless a directive could stand between that and the brace. */
function afterLeadingProperties(
  { body }: ClassDeclaration,
  { file, text, end }: Stretch,
): number | undefined {
  const firstOther = body!.findIndex(({ kind }) => kind !== 'property');
  const last = body![(firstOther < 0 ? body!.length : firstOther) - 1];
  if (last?.kind !== 'property') return undefined;
  const place = last.source.locate(last.start, last.value.end);
  const valueEnd = place.offset + place.length;
  if (place.file !== file || valueEnd < end || /^\s*#/m.test(text.slice(end, valueEnd))) return undefined;
  const rest = matchAt(STATEMENT_ON_ONE_LINE, text, valueEnd);
  return rest ? valueEnd + rest.length : undefined;
}
