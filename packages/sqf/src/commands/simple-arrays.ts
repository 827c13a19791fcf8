import { SqfFault } from '../fault.ts';
import type { Commands } from '../machine/command-set.ts';
import type { Thread } from '../machine/thread.ts';
import type { Statement } from '../syntax/nodes.ts';
import { parseSqf } from '../syntax/parser.ts';
import { asString, type SqfValue } from '../values/value.ts';

const WORDS = new Map<string, SqfValue>([
  ['true', true],
  ['false', false],
  ['nil', null],
  ['null', null],
  ['any', null],
]);

function literalOf(node: Statement | undefined): SqfValue {
  if (node?.kind === 'literal') return node.value;
  if (node?.kind === 'array') return node.items.map(literalOf);
  if (node?.kind === 'unary' && node.name === '-' && node.operand.kind === 'literal')
    return -node.operand.value;
  const word = node?.kind === 'nullary' || node?.kind === 'variable' ? WORDS.get(node.name) : undefined;
  if (word === undefined) throw new SqfFault('This is no plain value');
  return word;
}

/** Runs nothing. The game logs text that it cannot read, and gives an empty array. */
function parseSimpleArray(operand: SqfValue, thread: Thread): SqfValue {
  const text = asString(operand);
  thread.budget.spend(text.length);
  try {
    const [array] = parseSqf(text, thread.site!.source, thread.machine.commands).statements;
    if (array?.kind === 'array') return literalOf(array);
  } catch (fault) {
    if (!(fault instanceof SqfFault)) throw fault;
  }
  thread.warn('`parseSimpleArray` takes an array of numbers, strings, true, false and such arrays');
  return [];
}

export const simpleArrays: Commands = { unary: { parseSimpleArray } };
