import type { Expression } from '@boresight/config';
import { findSource, parseSourceName } from '@boresight/parser';
import { CONDITION_THRESHOLD } from '../draw/elements/group.ts';
import { factorsOf, numbersIn, valueAt, variablesIn } from './terms.ts';

const COMPARISONS = new Set(['<', '>', '<=', '>=']);

/**
 * True only when it is proved that these conditions cannot hold together: a constant that is too low,
 * or tests of one variable against constants that no value passes, as in `(user1 > 4) * (user1 < 3)`.
 */
export function canNeverHold(conditions: readonly Expression[]): boolean {
  const constants = conditions.filter((condition) => variablesIn(condition).length === 0);
  if (constants.some((condition) => !(valueAt(condition, 0) > CONDITION_THRESHOLD))) return true;

  // A product is 0 wherever one of its factors is, whatever the others are.
  const factors = conditions.flatMap(factorsOf);
  if (factors.some((factor) => factor.kind === 'constant' && factor.value === 0)) return true;
  const tests = factors.filter(isStepFunction);
  return [...new Set(tests.flatMap(variablesIn))].some((variable) => {
    const own = tests.filter((test) => variablesIn(test)[0] === variable);
    return samplesFor(variable, own).every((value) => own.some((test) => valueAt(test, value) === 0));
  });
}

const isSwitch = (variable: string): boolean => {
  const spec = findSource(parseSourceName(variable)?.name ?? '');
  return spec?.type === 'condition' && (spec.range?.[1] ?? 1) === 1;
};

/** Whether a few samples tell all: it reads one switch, or only compares one variable with a constant. */
function isStepFunction(factor: Expression): boolean {
  const [variable, ...others] = variablesIn(factor);
  if (variable === undefined || others.length > 0) return false;
  if (isSwitch(variable)) return true;
  if (factor.kind !== 'binary' || !COMPARISONS.has(factor.operator)) return false;
  return [factor.left.kind, factor.right.kind].sort().join() === 'constant,variable';
}

/** A value at each threshold, between each two, and beyond both ends. */
function samplesFor(variable: string, tests: readonly Expression[]): number[] {
  if (isSwitch(variable)) return [0, 1];
  const thresholds = tests.flatMap(numbersIn).sort((a, b) => a - b);
  const between = thresholds.slice(1).map((at, index) => (at + thresholds[index]!) / 2);
  return [Number.NEGATIVE_INFINITY, ...thresholds, ...between, Number.POSITIVE_INFINITY];
}
