import type { Commands } from '../machine/command-set.ts';
import type { Thread } from '../machine/thread.ts';
import { asArray, asNumber, type SqfValue, typeNameOf } from '../values/value.ts';
import { isEqualType } from './types.ts';
import { localNamed } from './variables.ts';

const listOf = (given: SqfValue): readonly SqfValue[] => (Array.isArray(given) ? given : [given]);
const ownParameters = (thread: Thread): SqfValue => thread.read(thread.machine.names.this);

/** `rule` is `[name or index, fallback, examples of its types, lengths]`. The game logs a misfit, and goes on. */
function fits(value: SqfValue, rule: readonly SqfValue[], thread: Thread): boolean {
  if (value === null) return false;
  if (rule.length < 3) return true;
  const examples = asArray(rule[2] ?? []);
  if (examples.length > 0 && !examples.some((example) => isEqualType(value, example))) {
    thread.warn(
      `The parameter ${rule[0]} is ${typeNameOf(value)}, and should be ${examples.map(typeNameOf).join(' or ')}`,
    );
    return false;
  }
  const lengths = listOf(rule[3] ?? []);
  if (!Array.isArray(value) || lengths.length === 0 || lengths.includes(value.length)) return true;
  thread.warn(
    `The parameter ${rule[0]} has ${value.length} elements, and should have ${lengths.join(' or ')}`,
  );
  return false;
}

/** Gives false if any fallback was used. An empty name skips its value. */
function params(given: SqfValue, operand: SqfValue, thread: Thread): boolean {
  const values = listOf(given);
  const rules = asArray(operand);
  let areAllGiven = true;
  for (let at = 0; at < rules.length; at++) {
    const rule = rules[at]!;
    const hasFallback = Array.isArray(rule);
    const name = hasFallback ? rule[0] : rule;
    if (name === '') continue;
    const value = values[at] ?? null;
    const isGiven = hasFallback ? fits(value, rule, thread) : value !== null;
    thread.scope.declare(localNamed(name, thread), isGiven || !hasFallback ? value : (rule[1] ?? null));
    areAllGiven &&= isGiven;
  }
  return areAllGiven;
}

function param(given: SqfValue, operand: SqfValue, thread: Thread): SqfValue {
  const rule = asArray(operand);
  const value = listOf(given)[Math.round(asNumber(rule[0]))] ?? null;
  return fits(value, rule, thread) ? value : (rule[1] ?? null);
}

export const parameters: Commands = {
  unary: {
    params: (rules, thread) => params(ownParameters(thread), rules, thread),
    param: (rule, thread) => param(ownParameters(thread), rule, thread),
  },
  binary: { params, param },
};
