import { clamp } from '@boresight/base';
import type { BinaryCommand, Commands, UnaryCommand } from '../machine/command-set.ts';
import type { Thread } from '../machine/thread.ts';
import { BINARY_MATH, UNARY_MATH } from '../math.ts';
import { deepCopy, indexOf } from '../values/compare.ts';
import { asArray, asBoolean, asNumber, asString, GameValue, type SqfValue } from '../values/value.ts';

const { fround } = Math;

function add(left: SqfValue, right: SqfValue, { budget }: Thread): SqfValue {
  if (typeof left === 'string') return budget.made(left + asString(right));
  if (Array.isArray(left)) return budget.made(left.concat(asArray(right)));
  return fround(asNumber(left) + asNumber(right));
}

function subtract(left: SqfValue, right: SqfValue, { budget }: Thread): SqfValue {
  if (!Array.isArray(left)) return fround(asNumber(left) - asNumber(right));
  const unwanted = asArray(right);
  return budget.made(left.filter((item) => item === null || indexOf(unwanted, item, budget) < 0));
}

/** The game logs it, and goes on with 0. */
function divideByZero(thread: Thread): number {
  thread.warn('This is a division by zero');
  return 0;
}

function divide(left: SqfValue, right: SqfValue, thread: Thread): ReturnType<BinaryCommand> {
  // Between a config and a name, it is another spelling of `>>`.
  const descend = left instanceof GameValue && thread.machine.commands.binary.get('>>');
  if (descend) return descend(left, right, thread);
  return right === 0 ? divideByZero(thread) : fround(asNumber(left) / asNumber(right));
}

const remainder: BinaryCommand = (left, right, thread) =>
  right === 0 ? divideByZero(thread) : fround(asNumber(left) % asNumber(right));

/** How far the third item lies from the first to the second. The sixth keeps that within 0 and 1. */
export function shareIn(items: readonly SqfValue[]): number {
  const [from, to, value] = [asNumber(items[0]), asNumber(items[1]), asNumber(items[2])];
  const share = from === to ? 0 : (value - from) / (to - from);
  return asBoolean(items[5] ?? false) ? clamp(share, 0, 1) : share;
}

function linearConversion(operand: SqfValue): number {
  const items = asArray(operand);
  return fround(asNumber(items[3]) + shareIn(items) * (asNumber(items[4]) - asNumber(items[3])));
}

const extreme =
  (pick: (a: number, b: number) => number): UnaryCommand =>
  (operand, { budget }) => {
    const items = asArray(operand);
    budget.scan(items.length);
    return items.length > 0
      ? items.map((item) => (typeof item === 'object' ? 0 : Number(item) || 0)).reduce((a, b) => pick(a, b))
      : null;
  };

const unaryMath = Array.from(UNARY_MATH, ([name, apply]): [string, UnaryCommand] => [
  name,
  (operand) => fround(apply(asNumber(operand))),
]);

const binaryMath = Array.from(BINARY_MATH, ([name, apply]): [string, BinaryCommand] => [
  name,
  (left, right) => fround(apply(asNumber(left), asNumber(right))),
]);

export const arithmetic: Commands = {
  nullary: { pi: () => fround(Math.PI) },
  unary: {
    ...Object.fromEntries(unaryMath),
    '+': (operand, { budget }) =>
      typeof operand === 'object' ? deepCopy(operand, budget) : asNumber(operand),
    finite: (operand) => Number.isFinite(asNumber(operand)),
    linearConversion,
    selectMax: extreme(Math.max),
    selectMin: extreme(Math.min),
  },
  binary: {
    ...Object.fromEntries(binaryMath),
    '+': add,
    '-': subtract,
    '*': (left, right) => fround(asNumber(left) * asNumber(right)),
    '/': divide,
    '%': remainder,
    mod: remainder,
  },
};
