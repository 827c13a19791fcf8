import { Binding, type Commands, frameWith, infix, type Machine, word } from '../command.ts';
import { SqfFault } from '../fault.ts';
import { asArray, asBoolean, asCode, asNumber, asString, is, isArray, type SqfValue } from '../value.ts';
import { isSame } from './logic.ts';

const asSequence = (value: SqfValue): string | readonly SqfValue[] =>
  typeof value === 'string' ? value : asArray(value);

function elementAt(array: SqfValue, position: SqfValue): SqfValue {
  const items = asArray(array);
  const index = typeof position === 'boolean' ? Number(position) : Math.round(asNumber(position));
  // The game allows one step past the end, and gives nil there.
  if (index >= 0 && index <= items.length) return items[index] ?? null;
  throw new SqfFault(`Index ${index} lies outside an array of ${items.length}`);
}

function filter(array: SqfValue, code: SqfValue, machine: Machine): readonly SqfValue[] {
  return asArray(array).filter((_x) => asBoolean(machine.run(asCode(code), frameWith({ _x }))));
}

function select(from: SqfValue, selector: SqfValue, machine: Machine): SqfValue {
  if (is('code', selector)) return filter(from, selector, machine);
  if (!isArray(selector)) return elementAt(from, selector);
  const start = asNumber(selector[0] ?? null);
  return machine.charge(
    asSequence(from).slice(start, start + asNumber(selector[1] ?? Number.POSITIVE_INFINITY)),
  );
}

function find(within: SqfValue, wanted: SqfValue, machine: Machine): number {
  const sequence = machine.charge(asSequence(within));
  if (typeof sequence === 'string') return sequence.indexOf(asString(wanted));
  return sequence.findIndex((item) => isSame(item, wanted));
}

export const arrays: Commands = {
  prefix: { count: (operand) => asSequence(operand).length },
  infix: {
    '#': infix(Binding.index, elementAt),
    select: word(select),
    find: word(find),
    in: word((wanted, within, machine) => find(within, wanted, machine) >= 0),
    count: word((code, array, machine) => filter(array, code, machine).length),
    apply: word((array, code, machine) =>
      machine.charge(asArray(array).map((_x) => machine.run(asCode(code), frameWith({ _x })))),
    ),
  },
};
