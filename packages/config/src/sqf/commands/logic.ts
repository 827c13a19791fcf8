import { Binding, type Commands, type Infix, infix, type Machine, word } from '../command.ts';
import { asBoolean, asNumber, asString, is, isArray, type SqfValue } from '../value.ts';

/** As `isEqualTo`: any types, and letter case counts. */
export function isSame(left: SqfValue, right: SqfValue): boolean {
  if (!isArray(left) || !isArray(right)) return left === right;
  return left.length === right.length && left.every((item, index) => isSame(item, right[index]!));
}

/** As `==`, which ignores letter case. */
function equals(left: SqfValue, right: SqfValue): boolean {
  if (typeof left === 'string') return left.toLowerCase() === asString(right).toLowerCase();
  return typeof left === 'boolean' ? left === asBoolean(right) : asNumber(left) === asNumber(right);
}

/** The right side of `&&` and `||` may be a block, which runs only when it is needed. */
const force = (value: SqfValue, machine: Machine): boolean =>
  asBoolean(is('code', value) ? machine.run(value.text) : value);

const order = (holds: (a: number, b: number) => boolean): Infix =>
  infix(Binding.comparison, (left, right) => holds(asNumber(left), asNumber(right)));

const not = (operand: SqfValue): boolean => !asBoolean(operand);
const and = infix(Binding.and, (left, right, machine) => asBoolean(left) && force(right, machine));
const or = infix(Binding.or, (left, right, machine) => asBoolean(left) || force(right, machine));

export const logic: Commands = {
  prefix: { '!': not, not },
  infix: {
    '==': infix(Binding.comparison, equals),
    '!=': infix(Binding.comparison, (left, right) => !equals(left, right)),
    '<': order((a, b) => a < b),
    '>': order((a, b) => a > b),
    '<=': order((a, b) => a <= b),
    '>=': order((a, b) => a >= b),
    isequalto: word((left, right, machine) => isSame(machine.charge(left), right)),
    '&&': and,
    and,
    '||': or,
    or,
  },
};
