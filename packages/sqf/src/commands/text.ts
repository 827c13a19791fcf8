import type { Commands, UnaryCommand } from '../machine/command-set.ts';
import type { Thread } from '../machine/thread.ts';
import { Code } from '../values/code.ts';
import { HashMap } from '../values/hash-map.ts';
import { asArray, asNumber, asString, type SqfValue } from '../values/value.ts';
import { splitEntries } from './hash-maps.ts';

/** Each character of `delimiters` is one. With none, it gives the characters. Empty pieces are dropped. */
function splitString(operand: SqfValue, delimiters: SqfValue, { budget }: Thread): string[] {
  const characters = budget.made([...asString(operand)]);
  const cuts = new Set(budget.made([...asString(delimiters)]));
  if (cuts.size === 0) return characters;
  const pieces = [''];
  for (const character of characters) {
    if (cuts.has(character)) pieces.push('');
    else pieces[pieces.length - 1] += character;
  }
  return pieces.filter(Boolean);
}

/** `sides` is 0 for both, 1 for the left and 2 for the right. */
function trim(text: string, characters: string, sides: number, { budget }: Thread): string {
  budget.scan(text.length + characters.length);
  const unwanted = new Set(characters);
  let [start, end] = [0, text.length];
  while (sides !== 2 && start < end && unwanted.has(text[start]!)) start++;
  while (sides !== 1 && end > start && unwanted.has(text[end - 1]!)) end--;
  return text.slice(start, end);
}

function toArray(operand: SqfValue, thread: Thread): SqfValue {
  if (operand instanceof HashMap) return splitEntries(operand, thread);
  return thread.budget.made(Array.from(asString(operand), (character) => character.codePointAt(0)!));
}

/** A 0 ends the string, as in C. */
function toText(operand: SqfValue, { budget }: Thread): string {
  if (operand instanceof Code) return operand.text;
  const codes = budget.made(asArray(operand).map((code) => Math.round(asNumber(code))));
  const end = codes.findIndex((code) => !(code > 0 && code <= 0x10ffff));
  return codes
    .slice(0, end < 0 ? undefined : end)
    .map((code) => String.fromCodePoint(code))
    .join('');
}

const recase =
  (convert: (text: string) => string): UnaryCommand =>
  (operand, { budget }) =>
    budget.made(convert(asString(operand)));

export const text: Commands = {
  nullary: { endl: () => '\r\n' },
  unary: {
    toLower: recase((text) => text.toLowerCase()),
    toUpper: recase((text) => text.replace(/[^ß]+/g, (part) => part.toUpperCase())),
    toLowerANSI: recase((text) => text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase())),
    toUpperANSI: recase((text) => text.replace(/[a-z]+/g, (letters) => letters.toUpperCase())),
    toArray,
    toString: toText,
    trim: (operand, thread) => trim(asString(operand), ' \t\r\n', 0, thread),
    forceUnicode: (mode, thread) => {
      thread.unicodeMode = asNumber(mode);
      return null;
    },
  },
  binary: {
    splitString,
    trim: (operand, rule, thread) =>
      trim(asString(operand), asString(asArray(rule)[0]), asNumber(asArray(rule)[1] ?? 0), thread),
  },
};
