import { Binding, type Commands, type Infix, infix, type Machine, type Prefix } from '../command.ts';
import { INFIX_MATH, PREFIX_MATH } from '../math.ts';
import { asArray, asBoolean, asNumber, asString, isArray, quoteSqf, type SqfValue } from '../value.ts';

const { fround } = Math;

function add(left: SqfValue, right: SqfValue, machine: Machine): SqfValue {
  if (typeof left === 'string') return machine.charge(left + asString(right));
  if (isArray(left)) return machine.charge([...left, ...asArray(right)]);
  return fround(asNumber(left) + asNumber(right));
}

function subtract(left: SqfValue, right: SqfValue, machine: Machine): SqfValue {
  if (!isArray(left)) return fround(asNumber(left) - asNumber(right));
  const unwanted = new Set(machine.charge(asArray(right)).map(quoteSqf));
  return machine.charge(left).filter((item) => !unwanted.has(quoteSqf(item)));
}

function linearConversion(operand: SqfValue): number {
  const items = asArray(operand);
  const at = (index: number): number => asNumber(items[index] ?? null);
  const share = (at(2) - at(0)) / (at(1) - at(0));
  const clips = asBoolean(items[5] ?? false);
  return fround(at(3) + (clips ? Math.min(Math.max(share, 0), 1) : share) * (at(4) - at(3)));
}

const prefixMath = [...PREFIX_MATH].map(([name, apply]): [string, Prefix] => [
  name,
  (operand) => fround(apply(asNumber(operand))),
]);

const infixMath = [...INFIX_MATH].map(([name, { binding, apply }]): [string, Infix] => [
  name,
  infix(binding, (left, right) => fround(apply(asNumber(left), asNumber(right)))),
]);

export const arithmetic: Commands = {
  prefix: {
    ...Object.fromEntries(prefixMath),
    '+': (operand) => (isArray(operand) ? operand : asNumber(operand)),
    linearconversion: linearConversion,
  },
  infix: {
    ...Object.fromEntries(infixMath),
    '+': infix(Binding.sum, add),
    '-': infix(Binding.sum, subtract),
  },
};
