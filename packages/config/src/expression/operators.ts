import { Precedence } from '@boresight/sqf';
import type { BinaryOperator, RangeOperator, UnaryOperator } from './expression.ts';

export const BINARY_BINDINGS: Readonly<Record<BinaryOperator, number>> = {
  pow: Precedence.power,
  '*': Precedence.product,
  '/': Precedence.product,
  '+': Precedence.sum,
  '-': Precedence.sum,
  min: Precedence.sum,
  max: Precedence.sum,
  '<': Precedence.comparison,
  '>': Precedence.comparison,
  '<=': Precedence.comparison,
  '>=': Precedence.comparison,
};

export const RANGE_BINDING = Precedence.word;
export const BOUND_COUNTS: Readonly<Record<RangeOperator, number>> = {
  factor: 2,
  interpolate: 4,
  envelope: 4,
};

const UNARY: ReadonlySet<string> = new Set<UnaryOperator>(['-', 'abs', 'sqr', 'sqrt', 'randomgen']);

export const isUnary = (word: string): word is UnaryOperator => UNARY.has(word);
export const isBinary = (word: string): word is BinaryOperator => Object.hasOwn(BINARY_BINDINGS, word);
export const isRange = (word: string): word is RangeOperator => Object.hasOwn(BOUND_COUNTS, word);

const EQUAL = 'Write `a == b` as `(a >= b) * (a <= b)`.';
const AND = 'Multiply conditions that must all hold: `(a > 1) * (b > 2)`.';
const OR = 'Add conditions of which one must hold: `(a > 1) + (b > 2)`.';
const NOT = 'Subtract the condition from one: `1 - (a > 1)`.';

/** Operators that people expect and the language lacks, with what to write instead. */
export const REWRITES: ReadonlyMap<string, string> = new Map([
  ['==', EQUAL],
  ['=', EQUAL],
  ['!=', 'Write `a != b` as `(a < b) + (a > b)`.'],
  ['&&', AND],
  ['&', AND],
  ['and', AND],
  ['||', OR],
  ['|', OR],
  ['or', OR],
  ['!', NOT],
  ['not', NOT],
  ['^', 'Write `a ^ b` as `a pow b`.'],
]);
