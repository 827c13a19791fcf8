import type { Commands } from '../machine/command-set.ts';
import { NULLS } from '../values/nulls.ts';
import { asArray, GameValue, mismatch, type SqfValue, typeNameOf } from '../values/value.ts';

export const isEqualType = (left: SqfValue, right: SqfValue): boolean =>
  typeof left === 'number' ? typeof right === 'number' : typeNameOf(left) === typeNameOf(right);

/** A nil among the examples stands for any type. */
const fitsEach = (values: readonly SqfValue[], examples: readonly SqfValue[]): boolean =>
  examples.every((example, at) => example === null || isEqualType(values[at] ?? null, example));

function isNull(operand: SqfValue): boolean {
  if (operand instanceof GameValue) return operand.isNull;
  throw mismatch('an object, a control or the like', operand);
}

export const types: Commands = {
  nullary: {
    nil: () => null,
    ...Object.fromEntries(Object.entries(NULLS).map(([name, value]) => [name, () => value])),
  },
  unary: { typeName: typeNameOf, isNull },
  binary: {
    isEqualType,
    isEqualTypeAny: (value, examples) => asArray(examples).some((example) => isEqualType(value, example)),
    isEqualTypeAll: (values, example) =>
      asArray(values).length > 0 && asArray(values).every((value) => isEqualType(value, example)),
    isEqualTypeArray: (values, examples) =>
      asArray(values).length === asArray(examples).length && fitsEach(asArray(values), asArray(examples)),
    isEqualTypeParams: (values, examples) =>
      Array.isArray(values) &&
      values.length >= asArray(examples).length &&
      fitsEach(values, asArray(examples)),
  },
};
