import { type Commands, type Machine, type Prefix, word } from '../command.ts';
import { checkSize } from '../fault.ts';
import { asArray, asNumber, asString, printSqf, quoteSqf, type SqfValue } from '../value.ts';

const ZERO = '0'.charCodeAt(0);
const MAX_DECIMALS = 20;

function format(operand: SqfValue, machine: Machine): string {
  const items = asArray(operand);
  const template = asString(items[0] ?? null);
  let result = '';
  let copied = 0;
  for (let mark = template.indexOf('%'); mark >= 0; mark = template.indexOf('%', copied)) {
    result += template.slice(copied, mark);
    let index = 0;
    for (copied = mark + 1; copied < template.length; copied++) {
      const digit = template.charCodeAt(copied) - ZERO;
      if (digit < 0 || digit > 9) break;
      index = index * 10 + digit;
    }
    if (copied === mark + 1) {
      result += '%';
      if (template[copied] === '%') copied++;
    } else if (index > 0 && index < items.length) {
      result += printSqf(items[index]!);
      checkSize(result.length);
    }
  }
  return machine.charge(result + template.slice(copied));
}

function joinString(items: SqfValue, separator: SqfValue, machine: Machine): string {
  checkSize(asArray(items).length * asString(separator).length);
  return machine.charge(asArray(items).map(printSqf).join(asString(separator)));
}

function parseNumber(operand: SqfValue): number {
  return typeof operand === 'boolean'
    ? Number(operand)
    : Math.fround(Number.parseFloat(asString(operand)) || 0);
}

const toLower: Prefix = (operand, machine) => machine.charge(asString(operand).toLowerCase());
const toUpper: Prefix = (operand, machine) => machine.charge(asString(operand).toUpperCase());

export const text: Commands = {
  prefix: {
    format,
    str: (operand, machine) => machine.charge(quoteSqf(operand)),
    parsenumber: parseNumber,
    tolower: toLower,
    toloweransi: toLower,
    toupper: toUpper,
    toupperansi: toUpper,
    toarray: (operand, machine) =>
      machine.charge(
        asString(operand)
          .split('')
          .map((unit) => unit.charCodeAt(0)),
      ),
    tostring: (operand, machine) =>
      machine.charge(
        asArray(operand)
          .map((code) => String.fromCharCode(asNumber(code)))
          .join(''),
      ),
    compile: (operand) => ({ kind: 'code', text: asString(operand) }),
  },
  infix: {
    joinstring: word(joinString),
    tofixed: word((value, decimals) =>
      asNumber(value).toFixed(Math.min(Math.max(asNumber(decimals), 0), MAX_DECIMALS)),
    ),
  },
};
