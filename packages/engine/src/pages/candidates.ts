import type { Expression } from '@boresight/config';
import { findSource, parseSourceName } from '@boresight/parser';
import { numbersIn, variablesIn } from './terms.ts';

const isSumOfVariables = (term: Expression): boolean =>
  term.kind === 'variable' ||
  (term.kind === 'binary' &&
    term.operator === '+' &&
    isSumOfVariables(term.left) &&
    isSumOfVariables(term.right));

/** `(a + b) / 2` is an AND of switches. Setting `a` to 2 would open it too, but no script does that. */
const isAverage = (condition: Expression): boolean =>
  condition.kind === 'binary' &&
  condition.operator === '/' &&
  condition.right.kind === 'constant' &&
  condition.right.value === variablesIn(condition).length &&
  isSumOfVariables(condition.left);

const ALWAYS_TRIED = [0, 1, -1, 0.5, 10, 100, 1000];

/**
 * The values worth trying for a variable, the most natural first: in its range, whole, and near where it is.
 * A condition changes only at its thresholds, so one value at, beside and between each of them is enough.
 */
export function candidatesFor(
  variable: string,
  conditions: readonly Expression[],
  current: number,
): number[] {
  const spec = findSource(parseSourceName(variable)?.name ?? '');
  const reading = conditions.filter((condition) => variablesIn(condition).includes(variable));
  if (reading.every(isAverage)) return [0, 1].filter((value) => value !== current);
  const thresholds = [...new Set(reading.flatMap(numbersIn))].sort((a, b) => a - b);

  const values = new Set([
    ...ALWAYS_TRIED,
    ...thresholds.flatMap((at) => [at, Math.floor(at) + 1, Math.ceil(at) - 1, -at - 1]),
    ...thresholds.slice(1).map((at, index) => Number(((at + thresholds[index]!) / 2).toPrecision(6))),
    // For a variable that is compared with another, as in `abs(cameraDir - heading) > 5`.
    ...(spec?.indexedBy === 'user' ? [] : thresholds.map((at) => Math.round(current + 2 * at))),
  ]);
  values.delete(current);

  const [min, max] = spec?.range ?? (spec?.type === 'condition' ? [0, 1] : [0, Number.POSITIVE_INFINITY]);
  const isBounded = spec?.indexedBy !== 'user';
  const isOutside = (value: number): boolean => value < (isBounded ? min : 0) || (isBounded && value > max);
  const rank = (value: number): number => 2 * Number(isOutside(value)) + Number(!Number.isInteger(value));
  return [...values]
    .filter((value) => Number.isFinite(value) && !(spec?.type === 'condition' && rank(value) > 0))
    .sort((a, b) => rank(a) - rank(b) || Math.abs(a - current) - Math.abs(b - current));
}
