import { type Advice, didYouMean, type Span } from '@boresight/base';
import { parseExpression } from '@boresight/config';
import type { SourceType } from '../spec/entry.ts';
import { parseSourceName, SOURCES } from '../spec/sources.ts';
import type { Fault } from './fault-list.ts';
import { error } from './faults.ts';

const CAPITALISED_NAMES = /\b_*[A-Z][A-Z\d_]+\b/g;

/** The first name in capitals that is no source, function or enum constant. */
export function macroIn(text: string, enums: ReadonlyMap<string, number>): string | undefined {
  return text.match(CAPITALISED_NAMES)?.find((word) => {
    const parsed = parseExpression(word, enums);
    return parsed.ok && parsed.expression.kind === 'variable' && !parseSourceName(word);
  });
}

export const unexpandedMacro = (span: Span, macro: string): Fault =>
  error(
    'unexpanded-macro',
    span,
    `${macro} looks like a macro that was not expanded.`,
    'Define it above this line, and keep it out of double quotes, inside which no macro expands.',
  );

/** A number at the end of the word is kept: `usr12` gives `user12`. */
export function didYouMeanSource(word: string, types: readonly SourceType[]): Advice | undefined {
  const index = /\d{1,9}$/.exec(word.trim())?.[0] ?? '';
  const fitting = SOURCES.filter(({ type }) => types.includes(type === 'condition' ? 'float' : type));
  return didYouMean(
    word,
    fitting.map(({ name, indexedBy }) => (indexedBy ? name + index : name)),
  );
}
