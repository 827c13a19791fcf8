import { applyEdits, type Span } from '@boresight/base';
import { codeOf } from '../macros/expansion.ts';

/** What some SQF comes to, as the display would work it out. */
export type Evaluate = (code: string) => number | undefined;

/** Text to put in place of a stretch of a formula, in offsets of expanded text. */
export interface Substitution {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** The arithmetic behind one value, with its macros expanded, to be worked out again with other numbers. */
export class Formula {
  readonly code: string;
  /** NaN where it needs more than its own text, such as a variable of `__EXEC`. */
  readonly result: number;

  constructor(
    readonly span: Span,
    private readonly evaluate: Evaluate,
  ) {
    this.code = codeOf(span);
    this.result = this.resultWith([]);
  }

  resultWith(substitutions: readonly Substitution[]): number {
    const edits = substitutions.map(({ start, end, text }) => ({
      file: '',
      offset: start - this.span.start,
      length: end - start,
      text,
    }));
    const code = applyEdits(this.code, edits).replace(/^(["'])(.*)\1$/s, '$2');
    return this.evaluate(code.replaceAll('__EVAL', '')) ?? Number.NaN;
  }

  /** How many parentheses stand round a stretch, and whether it or one of those is multiplied by something. */
  surroundingsOf({ start, end }: Span): { depth: number; isMultiplied: boolean } {
    const { code } = this;
    let [from, to] = [start - this.span.start, end - this.span.start];
    let isMultiplied = false;
    for (let depth = 0; ; depth++) {
      isMultiplied ||= /\*[\s+-]*$/.test(code.slice(0, from)) || /^\s*\*/.test(code.slice(to));
      [from, to] = [unmatched(code, from - 1, -1), unmatched(code, to, 1) + 1];
      if (from < 0) return { depth, isMultiplied };
    }
  }
}

/** The first parenthesis that way from `start` whose partner is on the other side, or -1. */
function unmatched(code: string, start: number, step: 1 | -1): number {
  const [wanted, other] = step > 0 ? ')(' : '()';
  let depth = 0;
  for (let at = start; at >= 0 && at < code.length; at += step) {
    if (code[at] === other) depth++;
    else if (code[at] === wanted && depth-- === 0) return at;
  }
  return -1;
}
