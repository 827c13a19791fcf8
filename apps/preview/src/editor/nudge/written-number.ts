import { locate, type Value } from '@boresight/config';
import { DIGITS, type Literal } from './literal.ts';

export type SourceText = (file: string) => string | undefined;
export type WrittenNumber = Omit<Literal, 'perUnit'>;

const NUMBER = new RegExp(`^["\\s]*([+-]?${DIGITS.source})["\\s]*$`, 'di');
/** The sign follows an operand, which sets it apart from the one in `2 * -0.5` or `1e-3`. */
const LAST_TERM = new RegExp(`(?<!\\de)(?<=[\\w.)][ \\t]*)([+-][ \\t]*${DIGITS.source})["\\s]*$`, 'di');
/** Words such as `max` and `sin` would bind the last term differently. */
const PLAIN_ARITHMETIC = /^[\d\s.()*/+e-]+$/i;

/** Where a value's number can be rewritten: all of it, or the last term of a sum. Otherwise, why it cannot. */
export function writtenNumber(value: Value, sourceText: SourceText): WrittenNumber | string {
  const { file, line, column, offset, length, macros } = locate(value);
  const written = sourceText(file)?.slice(offset, offset + length);
  if (written === undefined) return 'comes from a binarised config';

  const whole = macros.length === 0 ? NUMBER.exec(written) : null;
  const match = whole ?? lastTermOf(value, written);
  if (!match)
    return macros[0] ? `comes from the macro ${macros[0].name}` : `is worked out from ${brief(written)}`;

  const [start] = match.indices![1]!;
  const linesBefore = written.slice(0, start).split('\n');
  return {
    file,
    line: line + linesBefore.length - 1,
    column: (linesBefore.length > 1 ? 1 : column) + linesBefore.at(-1)!.length,
    text: match[1]!,
    isTerm: !whole,
  };
}

function lastTermOf(value: Value, written: string): RegExpExecArray | null {
  if (value.kind !== 'string' || !PLAIN_ARITHMETIC.test(value.value)) return null;
  const term = LAST_TERM.exec(written);
  // A macro just before the sign may have ended in an operator.
  return term && LAST_TERM.exec(value.value)?.[1] === term[1] ? term : null;
}

const LONGEST_QUOTE = 40;
const brief = (text: string): string =>
  text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
