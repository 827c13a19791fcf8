import { CONDITION_THRESHOLD } from '../draw/elements/group.ts';
import { factorsOf, numbersIn, valueAt, variablesIn } from '../pages/terms.ts';
import type { Reader } from './uses.ts';

/** The whole numbers that a reader's condition picks out, as `abs(user1 - 4) < 0.5` picks 4. */
export function valuesPickedBy(reader: Reader, variable: string): number[] {
  if (reader.type !== 'group' || !reader.condition) return [];
  const tests = factorsOf(reader.condition).filter((factor) => variablesIn(factor).join() === variable);
  const holdsAt = (value: number): boolean =>
    tests.every((test) => valueAt(test, value) > CONDITION_THRESHOLD);
  const nearby = tests
    .flatMap(numbersIn)
    .flatMap((at) => [0, Math.floor(at) + 1, Math.ceil(at) - 1, Math.round(at)]);
  return [...new Set(nearby)].filter((value) => holdsAt(value) && !holdsAt(value - 1) && !holdsAt(value + 1));
}
