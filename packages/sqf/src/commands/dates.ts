import type { Commands } from '../machine/command-set.ts';
import { asArray, asNumber, type SqfValue } from '../values/value.ts';

/** The game counts every year as 365 days, so the end of a leap year is a little over 1. */
const YEAR_MILLISECONDS = 365 * 86_400_000;
const MINUTE_MILLISECONDS = 60_000;

function dateToNumber(operand: SqfValue): number {
  const [year = 0, month = 1, day = 1, hour = 0, minute = 0] = asArray(operand).map(asNumber);
  return Math.fround(
    (Date.UTC(year, Math.max(month - 1, 0), day, hour, minute) - Date.UTC(year, 0)) / YEAR_MILLISECONDS,
  );
}

function numberToDate(operand: SqfValue): SqfValue {
  const [year, share] = asArray(operand);
  const minutes = Math.round((asNumber(share) * YEAR_MILLISECONDS) / MINUTE_MILLISECONDS);
  const date = new Date(Date.UTC(asNumber(year), 0) + minutes * MINUTE_MILLISECONDS);
  return [
    date.getUTCFullYear(),
    date.getUTCMonth() + 1,
    date.getUTCDate(),
    date.getUTCHours(),
    date.getUTCMinutes(),
  ];
}

export const dates: Commands = { unary: { dateToNumber, numberToDate } };
