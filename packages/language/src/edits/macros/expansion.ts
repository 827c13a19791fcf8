import { type Expansion, type Location, locate, type Place, type Span } from '@boresight/base';
import { CannotEdit } from '../cannot-edit.ts';

/** A number, a word, a quote or a closing parenthesis of expanded text, and where it was written. */
export interface Token extends Span {
  readonly text: string;
  readonly place: Location;
}

export const DIGITS = /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/i;
/** Digits are apart from letters, so that a number that was pasted into a name is found. */
const TOKEN = new RegExp(`${DIGITS.source}|[\\p{L}_]+|[")]`, 'giu');

export const isText = ({ source }: Span): boolean => source.expansionAround !== undefined;

/** The span's text, grown to the whole of the macro calls that it lies in. */
export function expansionOf({ source, start, end }: Span): Expansion {
  if (!source.expansionAround) throw new CannotEdit('It lies in a binarised config.');
  return source.expansionAround(start, end);
}

export function spanAround(span: Span): Span {
  const { text, start } = expansionOf(span);
  return { source: span.source, start, end: start + text.length };
}

/** With its macros expanded, but with its quotes and `__EVAL`s. */
export function codeOf(span: Span): string {
  const { text, start } = expansionOf(span);
  return text.slice(span.start - start, span.end - start);
}

export const keyOf = ({ file, offset, length }: Place): string => `${file}:${offset}:${length}`;

export const holds = (outer: Place, inner: Place): boolean =>
  outer.file === inner.file &&
  outer.offset <= inner.offset &&
  inner.offset + inner.length <= outer.offset + outer.length;

/** Whether what is written at the place also yields the next character on that side of the span. */
export function reachesBeyond(place: Place, span: Span, side: 'start' | 'end'): boolean {
  const { text, start } = expansionOf(span);
  const step = side === 'start' ? -1 : 1;
  let at = side === 'start' ? span.start - 1 : span.end;
  while (/\s/.test(text[at - start] ?? '')) at += step;
  return text[at - start] !== undefined && holds(place, span.source.locate(at, at + 1));
}

/** Traces each macro call once, however many values are asked about. */
export class Tokens {
  private readonly bySource = new Map<Span['source'], Map<string, Token[]>>();

  /** Those of the span and of the macro calls that it lies in. The same array for all spans of one call. */
  around(span: Span): readonly Token[] {
    const { source } = span;
    const { text, start } = expansionOf(span);
    const known = this.bySource.get(source) ?? new Map<string, Token[]>();
    this.bySource.set(source, known);
    const key = `${start}:${text.length}`;
    const tokens =
      known.get(key) ??
      [...text.matchAll(TOKEN)].map(({ 0: found, index }) => {
        const token = { source, start: start + index, end: start + index + found.length };
        return { ...token, text: found, place: locate(token) };
      });
    known.set(key, tokens);
    return tokens;
  }

  within(span: Span): Token[] {
    return this.around(span).filter(({ start, end }) => span.start <= start && end <= span.end);
  }

  /** The text in the file that yields all of the span, and nothing else. */
  ownPlaceOf(span: Span): Location | undefined {
    const place = locate(span);
    if (reachesBeyond(place, span, 'start') || reachesBeyond(place, span, 'end')) return undefined;
    const isUsedElsewhere = this.around(span).some(
      (token) => (token.end <= span.start || token.start >= span.end) && holds(place, token.place),
    );
    return isUsedElsewhere ? undefined : place;
  }
}
