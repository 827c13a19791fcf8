import type * as nodes from '../syntax/nodes.ts';
import type { Closure } from '../values/code.ts';
import type { SqfValue } from '../values/value.ts';
import type { BinaryCommand, UnaryCommand } from './command-set.ts';
import type { Compiler } from './compile.ts';
import type { UnknownCommand } from './host.ts';
import { type Outcome, UNWINDING } from './outcome.ts';
import type { Thread } from './thread.ts';

/** Their left operand is only handed on, as `_this`, and so may be nil. */
const TAKES_NIL = new Set(['call', 'spawn', 'execvm', 'params', 'param', 'remoteexec', 'remoteexeccall']);

export function compileNullary(node: nodes.Nullary, { machine }: Compiler): Closure {
  const command = machine.commands.nullary.get(node.name) ?? ((thread) => runUnknown(node, [], thread));
  return (thread) => {
    thread.site = node;
    return command(thread);
  };
}

export function compileUnary(node: nodes.Unary, compiler: Compiler): Closure {
  const { commands } = compiler.machine;
  const shortcut = commands.unaryShortcuts.get(node.name)?.(node, compiler);
  if (shortcut) return shortcut;
  const command = commands.unary.get(node.name) ?? unknownUnary(node);
  const operand = compiler.compile(node.operand);
  return (thread) => applyUnary(thread, node, command, operand(thread));
}

export function compileBinary(node: nodes.Binary, compiler: Compiler): Closure {
  const { commands } = compiler.machine;
  const shortcut = commands.binaryShortcuts.get(node.name)?.(node, compiler);
  if (shortcut) return shortcut;
  const command = commands.binary.get(node.name) ?? unknownBinary(node);
  const left = compiler.compile(node.left);
  const constant = compiler.constantOf(node.right);
  if (constant !== undefined) return withConstant(node, command, left, constant);
  const right = compiler.compile(node.right);
  return (thread) => withLeft(thread, node, command, left(thread), right);
}

const withConstant =
  (node: nodes.Binary, command: BinaryCommand, left: Closure, constant: SqfValue): Closure =>
  (thread) =>
    applyBinary(thread, node, command, left(thread), constant);

function applyUnary(thread: Thread, node: nodes.Unary, command: UnaryCommand, operand: Outcome): Outcome {
  if (operand === UNWINDING) return resumeUnary(thread, node, command);
  if (operand === null) return null;
  thread.site = node;
  return command(operand, thread);
}

/** Goes on from the outcome of the left operand. */
export function withLeft(
  thread: Thread,
  node: nodes.Binary,
  command: BinaryCommand,
  left: Outcome,
  right: Closure,
): Outcome {
  return left === UNWINDING
    ? resumeLeft(thread, node, command, right)
    : applyBinary(thread, node, command, left, right(thread));
}

/** Only one of the operands can be unwinding: a left one that is leaves the right unevaluated, unless that is a constant. */
export function applyBinary(
  thread: Thread,
  node: nodes.Binary,
  command: BinaryCommand,
  left: Outcome,
  right: Outcome,
): Outcome {
  if (left === UNWINDING || right === UNWINDING) return resumeBinary(thread, node, command, left, right);
  // A command given nil does nothing, and gives nil. Shipped mods rely on it, by calling functions that they lack.
  if (right === null || (left === null && !TAKES_NIL.has(node.name))) return null;
  thread.site = node;
  return command(left, right, thread);
}

const resumeUnary = (thread: Thread, node: nodes.Unary, command: UnaryCommand): Outcome =>
  thread.resumeWith((value) => applyUnary(thread, node, command, value));

const resumeLeft = (thread: Thread, node: nodes.Binary, command: BinaryCommand, right: Closure): Outcome =>
  thread.resumeWith((value) => withLeft(thread, node, command, value, right));

const resumeBinary = (
  thread: Thread,
  node: nodes.Binary,
  command: BinaryCommand,
  left: Outcome,
  right: Outcome,
): Outcome =>
  thread.resumeWith((value) =>
    left === UNWINDING
      ? applyBinary(thread, node, command, value, right)
      : applyBinary(thread, node, command, left, value),
  );

const unknownUnary =
  (node: nodes.Unary): UnaryCommand =>
  (operand, thread) =>
    runUnknown(node, [operand], thread);

const unknownBinary =
  (node: nodes.Binary): BinaryCommand =>
  (left, right, thread) =>
    runUnknown(node, [left, right], thread);

function runUnknown(
  { name, spelling }: nodes.Nullary | nodes.Unary | nodes.Binary,
  operands: SqfValue[],
  thread: Thread,
): Outcome {
  const { commands, host } = thread.machine;
  const command: UnknownCommand = { name, spelling, returns: commands.signatureOf(name)![operands.length]! };
  return host.runUnknown(command, operands, thread);
}
