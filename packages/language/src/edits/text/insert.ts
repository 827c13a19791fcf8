import { locate, type TextEdit } from '@boresight/base';
import type { ClassDeclaration, ConfigClass } from '@boresight/config';
import { CannotEdit } from '../cannot-edit.ts';
import { type NewClass, printClass } from './print.ts';
import {
  indentAt,
  insertAt,
  lineStart,
  replace,
  type SourceText,
  type Stretch,
  startsLine,
  stretchAt,
  textOf,
} from './source-file.ts';
import { closingBrace, definitionOf } from './statements.ts';
import { inStyle, styleAt } from './style.ts';

/** The name itself, or else with the first number that makes it new to the class and to `taken`. */
export function freeName(
  holder: ConfigClass | undefined,
  wanted: string,
  taken: readonly string[] = [],
): string {
  const isTaken = (name: string): boolean =>
    Boolean(holder?.child(name) ?? holder?.value(name)) ||
    taken.some((other) => other.toLowerCase() === name.toLowerCase());
  const stem = wanted.replace(/\d+$/, '');
  let name = wanted;
  for (let count = 2; isTaken(name); count++) name = stem + count;
  return name;
}

/**
 * Writes classes at the end of a class, in its file's indentation, braces and line ends.
 * Text must have a tab for each level. Names are written as given: see `freeName`.
 */
export function insertClasses(
  holder: ConfigClass,
  classes: readonly NewClass[] | string,
  sourceText: SourceText,
): TextEdit {
  const text = typeof classes === 'string' ? classes : classes.map(printClass).join('\n');
  const definition = definitionOf(holder);
  const brace = writtenClosingBrace(definition, sourceText);
  const style = styleAt(brace);
  const outerMargin = indentAt(brace.text, brace.start);
  const lines = inStyle(text, memberMargin(definition, brace) ?? outerMargin + style.indent, style);
  if (startsLine(brace.text, brace.start)) return insertAt(brace, lineStart(brace.text, brace.start), lines);
  const start = brace.text.slice(0, brace.start).trimEnd().length;
  return replace({ ...brace, start, end: brace.start }, style.lineEnd + lines + outerMargin);
}

export function writtenClosingBrace(definition: ClassDeclaration, sourceText: SourceText): Stretch {
  const place = closingBrace(definition);
  const brace = stretchAt(place, sourceText);
  if (textOf(brace) === '}') return brace;
  const by = place.macros[0] ? `the macro ${place.macros[0].name}` : 'a macro';
  throw new CannotEdit(`${definition.name} is written by ${by}, so nothing can be added to it.`);
}

/** That of the last member, if it is in the same file and on a line below the heading. */
function memberMargin(definition: ClassDeclaration, { file, text }: Stretch): string | undefined {
  const last = definition.body!.at(-1);
  const place = last && locate(last);
  return place?.file === file && place.line > locate(definition).line
    ? indentAt(text, place.offset)
    : undefined;
}
