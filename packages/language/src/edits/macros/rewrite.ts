import { applyEdits, locate, type Span, type TextEdit } from '@boresight/base';
import { CannotEdit } from '../cannot-edit.ts';
import { indentAt, replace, type SourceText, stretchAt, textOf } from '../text/source-file.ts';
import { styleAt } from '../text/style.ts';
import { codeOf, spanAround, Tokens } from './expansion.ts';

/** A change to expanded text, for which the file has no place until a macro call is written out. */
export interface Rewrite {
  readonly span: Span;
  readonly text: string;
}

const LONGEST_LINE = 90;

/** The span's expanded text, with those rewrites made that lie in it. */
export function rewritten(span: Span, rewrites: readonly Rewrite[]): string {
  const edits = rewrites
    .filter(
      (one) => one.span.source === span.source && span.start <= one.span.start && one.span.end <= span.end,
    )
    .map(({ span: { start, end }, text }) => ({
      file: '',
      offset: start - span.start,
      length: end - start,
      text,
    }));
  return applyEdits(codeOf(span), edits);
}

/** Puts the output of each macro call that the rewrites lie in where the call stood. */
export function expandCalls(
  rewrites: readonly Rewrite[],
  sourceText: SourceText,
): { edits: TextEdit[]; names: string[] } {
  const names: string[] = [];
  const edits = joined(rewrites.map(({ span }) => spanAround(span))).map((call) => {
    const place = locate(call);
    const stretch = stretchAt(place, sourceText);
    if (/^\s*#/m.test(textOf(stretch))) throw new CannotEdit('A directive lies within its value.');
    names.push(place.macros[0]?.name ?? /[a-z_]\w*/i.exec(textOf(stretch))?.[0] ?? 'a macro');
    if (counts(call, sourceText))
      throw new CannotEdit(
        `${names.at(-1)} uses __COUNTER__, so writing it out would change all that follows.`,
      );
    const { lineEnd, indent } = styleAt(stretch);
    const lineBreak = lineEnd + indentAt(stretch.text, stretch.start) + indent;
    return replace(stretch, laidOut(rewritten(call, rewrites), lineBreak));
  });
  return { edits, names };
}

const counts = (call: Span, sourceText: SourceText): boolean =>
  new Tokens().around(call).some(({ place }) => {
    const { file, offset } = place.macros.at(-1) ?? place;
    return sourceText(file)?.startsWith('__COUNTER__', offset);
  });

/** Spans that overlap become one. */
function joined(spans: readonly Span[]): Span[] {
  const result: Span[] = [];
  for (const span of spans.toSorted((a, b) => a.start - b.start)) {
    const at = result.findLastIndex(({ source, end }) => source === span.source && span.start < end);
    if (at < 0) result.push(span);
    else result[at] = { ...result[at]!, end: Math.max(result[at]!.end, span.end) };
  }
  return result;
}

/** A macro's output is one line, with the indentation of its definition left in. A long one gets several. */
function laidOut(output: string, lineBreak: string): string {
  const line = output.replace(/"[^"]*"|'[^']*'|\s+/g, (found) => (/^\s/.test(found) ? ' ' : found));
  if (line.length <= LONGEST_LINE) return line;
  return line.replace(/"[^"]*"|'[^']*'|(;|\},(?= ?\{)) ?(?!$)/g, (found, end?: string) =>
    end ? end + lineBreak : found,
  );
}
