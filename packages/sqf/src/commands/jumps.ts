import { SqfFault } from '../fault.ts';
import type { Commands } from '../machine/command-set.ts';
import { Loop } from '../machine/loop.ts';
import type { Outcome } from '../machine/outcome.ts';
import type { Scope } from '../machine/scope.ts';
import type { Thread } from '../machine/thread.ts';
import { asCode } from '../values/code.ts';
import { Try } from '../values/keywords.ts';
import { printSqf } from '../values/print.ts';
import { asString, mismatch, type SqfValue } from '../values/value.ts';
import { holds } from './branches.ts';

function leaveTurn(exit: 'break' | 'continue', value: SqfValue, thread: Thread): Outcome {
  const turn = thread.scope.nearest(({ role }) => role instanceof Loop);
  if (!turn) throw new SqfFault(`\`${exit}\` belongs inside a loop`);
  return thread.jumpOut(turn, exit, value);
}

/** The empty name is the present scope's. */
function scopeNamed(operand: SqfValue, { scope }: Thread): Scope {
  const wanted = asString(operand).toLowerCase();
  const found = wanted === '' ? scope : scope.nearest(({ name }) => name === wanted);
  if (!found) throw new SqfFault(`No scope round this one has the name "${operand}"`);
  return found;
}

function breakTo(name: SqfValue, thread: Thread): Outcome {
  const named = scopeNamed(name, thread);
  const inner = thread.scope.nearest(({ outer }) => outer === named);
  return inner ? thread.jumpOut(inner, 'exit', null) : null;
}

function throwValue(value: SqfValue, thread: Thread): Outcome {
  const attempt = thread.scope.nearest(({ role }) => role instanceof Try);
  if (!attempt) throw new SqfFault(`Nothing catches the exception ${printSqf(value).slice(0, 200)}`);
  return thread.jumpOut(attempt, 'throw', value);
}

function runCatching(attempt: SqfValue, handler: SqfValue, thread: Thread): Outcome {
  if (!(attempt instanceof Try)) throw mismatch('a `try`', attempt);
  const { names } = thread.machine;
  const scope = thread.openScope();
  scope.role = attempt;
  if (attempt.parameters !== undefined) scope.declare(names.this, attempt.parameters);
  return thread.after(thread.runScope(attempt.code), (value) => {
    if (scope.leftBy !== 'throw') return value;
    thread.openScope().declare(names.local('_exception'), value);
    return thread.runScope(asCode(handler));
  });
}

export const jumps: Commands = {
  nullary: {
    break: (thread) => leaveTurn('break', null, thread),
    continue: (thread) => leaveTurn('continue', null, thread),
  },
  unary: {
    breakWith: (value, thread) => leaveTurn('break', value, thread),
    continueWith: (value, thread) => leaveTurn('continue', value, thread),
    scopeName: (name, { scope }) => {
      scope.name = asString(name).toLowerCase();
      return null;
    },
    breakOut: (name, thread) => thread.jumpOut(scopeNamed(name, thread), 'exit', null),
    breakTo,
    try: (code) => new Try(asCode(code)),
    throw: throwValue,
  },
  binary: {
    breakOut: (value, name, thread) => thread.jumpOut(scopeNamed(name, thread), 'exit', value),
    try: (parameters, code) => new Try(asCode(code), parameters),
    throw: (condition, value, thread) => (holds(condition) ? throwValue(value, thread) : null),
    catch: runCatching,
  },
};
