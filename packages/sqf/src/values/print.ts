import { LimitReached } from '../fault.ts';
import { HashMap } from './hash-map.ts';
import { formatNumber } from './number.ts';
import { checkValueDepth, type SqfValue } from './value.ts';

export type NumberFormat = (value: number) => string;

/** Arrays can share their parts, so a small value may print as a huge text. */
const MOST_PRINTED_CHARACTERS = 10_000_000;

/** As `format` inserts it, and as `__EVAL` stores whatever is no number: a string has no quotes. */
export const printSqf = (value: SqfValue, format: NumberFormat = formatNumber): string =>
  typeof value === 'string' ? value : quoteSqf(value, format);

/** As `str` prints it: strings in quotes. */
export function quoteSqf(value: SqfValue, format: NumberFormat = formatNumber, depth = 0): string {
  if (typeof value === 'number') return format(value);
  if (typeof value === 'string') return `"${value.replaceAll('"', '""')}"`;
  if (value === null) return 'any';
  const items = value instanceof HashMap ? value.entries() : value;
  if (!Array.isArray(items)) return String(value);
  checkValueDepth(depth);
  let text = '';
  for (const item of items) {
    text += `${text && ','}${quoteSqf(item, format, depth + 1)}`;
    if (text.length > MOST_PRINTED_CHARACTERS) {
      throw new LimitReached(
        `A value prints as more than the limit of ${MOST_PRINTED_CHARACTERS} characters`,
      );
    }
  }
  return `[${text}]`;
}
