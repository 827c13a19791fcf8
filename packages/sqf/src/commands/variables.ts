import { SqfFault } from '../fault.ts';
import type { Commands } from '../machine/command-set.ts';
import type { Outcome } from '../machine/outcome.ts';
import type { Local } from '../machine/scope.ts';
import type { Thread } from '../machine/thread.ts';
import { Code } from '../values/code.ts';
import { asVariableHolder } from '../values/namespace.ts';
import { asArray, asString, type SqfValue } from '../values/value.ts';

const NAMESPACES = ['mission', 'ui', 'profile', 'parsing', 'local', 'server', 'missionprofile'].map(
  (owner) => `${owner}namespace`,
);

export function localNamed(name: SqfValue | undefined, { machine }: Thread): Local {
  if (asString(name)[0] !== '_')
    throw new SqfFault(`"${name}" is no local variable: its name must start with _`);
  return machine.names.local(asString(name));
}

function getVariable(holder: SqfValue, query: SqfValue, { machine }: Thread): SqfValue {
  const hasFallback = Array.isArray(query);
  const name = machine.names.folded(asString(hasFallback ? query[0] : query));
  return asVariableHolder(holder).getVariable(name) ?? (hasFallback ? (query[1] ?? null) : null);
}

/** A third element sends the value to the other players, of whom there are none. */
function setVariable(holder: SqfValue, operand: SqfValue, { machine, budget }: Thread): null {
  const items = asArray(operand);
  budget.grow(0, 1);
  asVariableHolder(holder).setVariable(machine.names.folded(asString(items[0])), items[1] ?? null);
  return null;
}

function isNil(subject: SqfValue, thread: Thread): Outcome {
  if (subject instanceof Code) return givesNil(subject, thread);
  const { names } = thread.machine;
  const name = asString(subject);
  if (name[0] === '_') return thread.read(names.local(name)) === null;
  return thread.scope.namespace.getVariable(names.folded(name)) === undefined;
}

/** The code runs unscheduled, which is often why scripts use this. */
function givesNil(code: Code, thread: Thread): Outcome {
  const { canSuspend } = thread;
  thread.canSuspend = false;
  const outcome = thread.run(code);
  thread.canSuspend = canSuspend;
  return thread.after(outcome, (value) => value === null);
}

function declarePrivate(names: SqfValue, thread: Thread): null {
  for (const name of Array.isArray(names) ? names : [names]) {
    const local = localNamed(name, thread);
    if (local.scope !== thread.scope) thread.scope.declare(local, null);
  }
  return null;
}

export const variables: Commands = {
  nullary: {
    ...Object.fromEntries(NAMESPACES.map((name) => [name, ({ machine }: Thread) => machine.namespace(name)])),
    currentNamespace: ({ scope }) => scope.namespace,
  },
  unary: {
    private: declarePrivate,
    isNil,
    allVariables: (holder, { budget }) => budget.made(asVariableHolder(holder).variableNames()),
  },
  binary: {
    getVariable,
    setVariable,
    isNil: (holder, name, thread) => getVariable(holder, asString(name), thread) === null,
  },
};
