import { SqfFault } from '../fault.ts';
import type { Thread } from '../machine/thread.ts';
import { BINARY_MATH, UNARY_MATH } from '../math.ts';
import { precedenceOf } from '../syntax/precedence.ts';
import type { SqfValue } from '../values/value.ts';
import { Scanner } from './scanner.ts';

/** Longer text could nest too deeply, and is left to the parser and its limits. */
const MOST_CHARACTERS = 500;
const UNARY = new Set([...UNARY_MATH.keys(), 'format', 'str']);
const NOT_CONSTANT = new SqfFault('The code is no constant');

/**
 * Runs the thread's commands straight off the text, if that is a constant such as `0.5 + 0.02 * sin 40` or
 * `format ["user%1", 4 + 1]`. Gives nothing for other code, or after a fault. One display may hold seven thousand
 * constants, and to parse and compile each made a cold start 15% longer.
 */
export function foldConstant(code: string, thread: Thread): SqfValue | undefined {
  if (code.length > MOST_CHARACTERS) return undefined;
  const scanner = new Scanner(code);
  try {
    scanner.advance();
    const value = chain(scanner, 0, thread);
    // A stray bracket at the end is let pass, as it is in any other code of a config.
    scanner.accept(')');
    return scanner.kind === 'end' ? value : undefined;
  } catch (fault) {
    if (fault instanceof SqfFault) return undefined;
    throw fault;
  }
}

function chain(scanner: Scanner, outerPrecedence: number, thread: Thread): SqfValue {
  let left = operand(scanner, thread);
  for (;;) {
    const { word } = scanner;
    if (!BINARY_MATH.has(word) || precedenceOf(word) <= outerPrecedence) return left;
    scanner.advance();
    const right = chain(scanner, precedenceOf(word), thread);
    left = thread.machine.commands.binary.get(word)!(left, right, thread) as SqfValue;
  }
}

function operand(scanner: Scanner, thread: Thread): SqfValue {
  const { kind, word, number } = scanner;
  const text = kind === 'string' ? scanner.spelling : undefined;
  scanner.advance();
  if (kind === 'number') return Math.fround(number);
  if (text) return text.slice(1, -1).replaceAll('""', '"');
  if (UNARY.has(word))
    return thread.machine.commands.unary.get(word)!(operand(scanner, thread), thread) as SqfValue;
  if (word !== '(' && word !== '[') throw NOT_CONSTANT;
  const items = [chain(scanner, 0, thread)];
  while (word === '[' && scanner.accept(',')) items.push(chain(scanner, 0, thread));
  scanner.expect(word === '[' ? ']' : ')');
  return word === '[' ? items : items[0]!;
}
