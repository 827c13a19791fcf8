import type { Location, TextEdit } from '@boresight/base';
import type { ClassDeclaration, ConfigClass, Property, Statement } from '@boresight/config';
import { CannotEdit, PartOfCall } from '../cannot-edit.ts';
import {
  indentAt,
  lineStart,
  matchAt,
  replace,
  type SourceText,
  type Stretch,
  startsLine,
  stretchAt,
} from './source-file.ts';

const SEMICOLON = /(?:[ \t]*;)?/y;
const COMMENT_LINE = /[ \t]*\/\//y;
const REST_OF_LINE = /[ \t]*(?:\/\/[^\n]*|\r)?(?:\n|$)/y;

/** Where a class was last given a body. */
export function definitionOf(configClass: ConfigClass): ClassDeclaration {
  const definition = configClass.declarations.findLast(({ body }) => body !== undefined);
  if (!definition) throw new CannotEdit(`${configClass.name} is only declared here.`);
  if (definition.bodyEnd === undefined)
    throw new CannotEdit(`${configClass.name} lies in a binarised config.`);
  if (definition.bodyEnd === 0) throw new CannotEdit(`${configClass.name} lacks its closing brace.`);
  return definition;
}

const characterBefore = ({ source }: Statement, offset: number): Location =>
  source.locate(offset - 1, offset);

export const openingBrace = (of: ClassDeclaration): Location => characterBefore(of, of.bodyStart!);
export const closingBrace = (of: ClassDeclaration): Location => characterBefore(of, of.bodyEnd!);

/** Where a statement starts and ends. An end that a macro wrote lies at the whole of that call. */
function endsOf(statement: Statement): [first: Location, last: Location] {
  const { source, start, end } = statement;
  if (statement.kind === 'class' && statement.bodyEnd)
    return [characterBefore(statement, statement.keywordStart! + 1), closingBrace(statement)];
  const from = statement.kind === 'class' ? (statement.keywordStart ?? start) : start;
  const whole = source.locate(from, statement.kind === 'property' ? statement.value.end : end);
  return [whole, whole];
}

const endOf = ({ offset, length }: Location): number => offset + length;

/** The macro whose one call writes both the end of one thing and the start of the next. */
const sharedMacro = (before: Location, after: Location): string | undefined =>
  before.file === after.file && before.offset < endOf(after) && after.offset < endOf(before)
    ? ((before.macros[0] ?? after.macros[0])?.name ?? 'that holds it')
    : undefined;

/**
 * The text that writes these neighbouring members of a class and nothing else, up to the last `;`.
 * For what a macro writes, that is the call.
 */
export function stretchOfRun(
  run: readonly Statement[],
  holder: ConfigClass,
  sourceText: SourceText,
): Stretch {
  const [first, last] = [run[0]!, run.at(-1)!];
  const [[start], [, end]] = [endsOf(first), endsOf(last)];
  const outer = holder.declarations.find(({ body }) => body?.includes(first));
  if (!outer || start.file !== end.file) throw new CannotEdit(`${first.name} is not written in one place.`);

  const previous = outer.body![outer.body!.indexOf(first) - 1];
  const next = outer.body![outer.body!.indexOf(last) + 1];
  const before = previous ? endsOf(previous)[1] : outer.bodyEnd && openingBrace(outer);
  const after = next ? endsOf(next)[0] : outer.bodyEnd && closingBrace(outer);
  const macro = (before && sharedMacro(before, start)) || (after && sharedMacro(end, after));
  if (macro) throw new PartOfCall(`${first.name} is only part of what the macro ${macro} writes.`);

  const stretch = stretchAt(start, sourceText);
  return { ...stretch, end: endOf(end) + matchAt(SEMICOLON, stretch.text, endOf(end)).length };
}

export const stretchOf = (
  member: ConfigClass | Property,
  holder: ConfigClass,
  sourceText: SourceText,
): Stretch => stretchOfRun([member.kind === 'class' ? definitionOf(member) : member], holder, sourceText);

/** Grows a stretch to whole lines, with the comment at their end, if nothing else stands on them. */
export function wholeLines(stretch: Stretch): Stretch | undefined {
  const { text, start, end } = stretch;
  const rest = matchAt(REST_OF_LINE, text, end);
  if (!startsLine(text, start) || (rest === '' && end < text.length)) return undefined;
  return { ...stretch, start: lineStart(text, start), end: end + rest.length };
}

/** Grows a stretch that has its lines to itself by the comments just above it, and the one at its end. */
export function withComments(stretch: Stretch): Stretch {
  const lines = wholeLines(stretch);
  if (!lines) return stretch;
  const { text } = stretch;
  let start = lines.start;
  while (start > 0 && matchAt(COMMENT_LINE, text, lineStart(text, start - 1)))
    start = lineStart(text, start - 1);
  const end = stretch.end + text.slice(stretch.end, lines.end).trimEnd().length;
  return { ...stretch, start: start + indentAt(text, start).length, end };
}

/** Leaves no empty line behind. */
export const removeStretch = (stretch: Stretch): TextEdit =>
  replace(
    wholeLines(stretch) ?? {
      ...stretch,
      end: stretch.end + matchAt(/ */y, stretch.text, stretch.end).length,
    },
    '',
  );

export const removeStatement = (
  member: ConfigClass | Property,
  holder: ConfigClass,
  sourceText: SourceText,
): TextEdit => removeStretch(stretchOf(member, holder, sourceText));
