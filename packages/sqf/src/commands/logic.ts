import type { BinaryCommand, Commands } from '../machine/command-set.ts';
import type { Outcome } from '../machine/outcome.ts';
import type { Thread } from '../machine/thread.ts';
import { Code } from '../values/code.ts';
import { equals, isSame } from '../values/compare.ts';
import { asBoolean, asNumber, type SqfValue } from '../values/value.ts';

const booleanOrNil = (value: SqfValue): SqfValue => (value === null ? null : asBoolean(value));

/** The right side of `&&` and `||` may be a block, which runs only when it is needed. */
const force = (value: SqfValue, thread: Thread): Outcome =>
  value instanceof Code ? thread.after(thread.run(value), booleanOrNil) : asBoolean(value);

const not = (operand: SqfValue): boolean => !asBoolean(operand);
const and: BinaryCommand = (left, right, thread) => asBoolean(left) && force(right, thread);
const or: BinaryCommand = (left, right, thread) => asBoolean(left) || force(right, thread);

export const logic: Commands = {
  nullary: { true: () => true, false: () => false },
  unary: { '!': not, not },
  binary: {
    '==': equals,
    '!=': (left, right) => !equals(left, right),
    '<': (left, right) => asNumber(left) < asNumber(right),
    '>': (left, right) => asNumber(left) > asNumber(right),
    '<=': (left, right) => asNumber(left) <= asNumber(right),
    '>=': (left, right) => asNumber(left) >= asNumber(right),
    isEqualTo: (left, right, { budget }) => isSame(left, right, budget),
    isNotEqualTo: (left, right, { budget }) => !isSame(left, right, budget),
    isEqualRef: (left, right) => left === right,
    isNotEqualRef: (left, right) => left !== right,
    '&&': and,
    and,
    '||': or,
    or,
  },
};
