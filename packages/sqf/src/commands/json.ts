import { tidyFloat32 } from '@boresight/base';
import type { Budget } from '../machine/budget.ts';
import type { Commands } from '../machine/command-set.ts';
import { HashMap } from '../values/hash-map.ts';
import { asString, checkValueDepth, GameValue, type SqfValue } from '../values/value.ts';

/** What JSON has no form for is null, and a key that is no string is left out. */
function toPlain(value: SqfValue, budget: Budget, depth: number): unknown {
  checkValueDepth(depth);
  budget.grow(0, 1);
  if (typeof value === 'string') budget.spend(value.length);
  if (typeof value === 'number') return tidyFloat32(value);
  if (Array.isArray(value)) return value.map((item) => toPlain(item, budget, depth + 1));
  if (!(value instanceof HashMap)) return value instanceof GameValue ? null : value;
  const named = value.entries().filter(([key]) => typeof key === 'string');
  return Object.fromEntries(named.map(([key, item]) => [key, toPlain(item, budget, depth + 1)]));
}

function fromPlain(value: unknown, depth: number): SqfValue {
  checkValueDepth(depth);
  if (typeof value === 'number') return Math.fround(value);
  if (Array.isArray(value)) return value.map((item) => fromPlain(item, depth + 1));
  if (typeof value !== 'object' || value === null) return value as SqfValue;
  return new HashMap(Object.entries(value).map(([key, item]) => [key, fromPlain(item, depth + 1)]));
}

export const json: Commands = {
  unary: {
    toJSON: (value, { budget }) => budget.made(JSON.stringify(toPlain(value, budget, 0))),
    fromJSON(operand, thread) {
      const text = asString(operand);
      thread.budget.grow(0, text.length);
      try {
        return fromPlain(JSON.parse(text), 0);
      } catch (error) {
        if (!(error instanceof SyntaxError)) throw error;
        thread.warn('This text is not JSON');
        return null;
      }
    },
  },
};
