import type * as nodes from '../syntax/nodes.ts';
import type { Closure } from '../values/code.ts';
import type { SqfValue } from '../values/value.ts';
import type { BinaryCommand, UnaryCommand } from './command-set.ts';
import type { UnknownCommand } from './host.ts';
import type { Machine } from './machine.ts';
import { type Outcome, UNWINDING } from './outcome.ts';
import type { Thread } from './thread.ts';

/** Their left operand is only handed on, as `_this`, and so may be nil. */
const TAKES_NIL = new Set(['call', 'spawn', 'execvm', 'params', 'param', 'remoteexec', 'remoteexeccall']);
const RUNS_FUNCTION = new Set(['call', 'spawn']);

export function compileNullary(node: nodes.Nullary, machine: Machine): Closure {
  const command = machine.commands.nullary.get(node.name) ?? ((thread) => runUnknown(node, [], thread));
  return (thread) => {
    thread.site = node;
    return command(thread);
  };
}

export function compileUnary(node: nodes.Unary, operand: Closure, machine: Machine): Closure {
  const command: UnaryCommand =
    machine.commands.unary.get(node.name) ?? ((value, thread) => runUnknown(node, [value], thread));
  const resume = (thread: Thread): Outcome => thread.resumeWith((value) => apply(thread, value));
  function apply(thread: Thread, value: SqfValue): Outcome {
    if (value === null) return skip(node, node.operand, thread);
    thread.site = node;
    return command(value, thread);
  }
  return (thread) => {
    const value = operand(thread);
    return value === UNWINDING ? resume(thread) : apply(thread, value);
  };
}

export function compileBinary(node: nodes.Binary, left: Closure, right: Closure, machine: Machine): Closure {
  const command: BinaryCommand =
    machine.commands.binary.get(node.name) ??
    ((first, second, thread) => runUnknown(node, [first, second], thread));
  const takesNil = TAKES_NIL.has(node.name);
  const resumeLeft = (thread: Thread): Outcome => thread.resumeWith((first) => withLeft(thread, first));
  const resumeRight = (thread: Thread, first: SqfValue): Outcome =>
    thread.resumeWith((second) => apply(thread, first, second));
  function withLeft(thread: Thread, first: SqfValue): Outcome {
    const second = right(thread);
    return second === UNWINDING ? resumeRight(thread, first) : apply(thread, first, second);
  }
  function apply(thread: Thread, first: SqfValue, second: SqfValue): Outcome {
    if (second === null) return skip(node, node.right, thread);
    if (first === null && !takesNil) return null;
    thread.site = node;
    return command(first, second, thread);
  }
  return (thread) => {
    const first = left(thread);
    return first === UNWINDING ? resumeLeft(thread) : withLeft(thread, first);
  };
}

/** A command given nil does nothing, and gives nil. Shipped mods rely on it, by calling functions that they lack. */
function skip({ name }: nodes.Unary | nodes.Binary, operand: nodes.Expression, thread: Thread): null {
  if (RUNS_FUNCTION.has(name) && operand.kind === 'variable' && operand.name[0] !== '_') {
    thread.site = operand;
    thread.machine.host.onMissingFunction?.(operand.spelling, thread);
  }
  return null;
}

function runUnknown(
  { name, spelling }: nodes.Nullary | nodes.Unary | nodes.Binary,
  operands: SqfValue[],
  thread: Thread,
): Outcome {
  const { commands, host } = thread.machine;
  const command: UnknownCommand = { name, spelling, returns: commands.signatureOf(name)![operands.length]! };
  return host.runUnknown(command, operands, thread);
}
