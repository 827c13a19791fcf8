import type { BinaryShortcut, Commands, UnaryShortcut } from '../machine/command-set.ts';
import { applyBinary, withLeft } from '../machine/compile-command.ts';
import { type Outcome, UNWINDING } from '../machine/outcome.ts';
import type { Thread } from '../machine/thread.ts';
import type * as nodes from '../syntax/nodes.ts';
import type { Closure, Code } from '../values/code.ts';
import { VariableHolder } from '../values/namespace.ts';
import { asBoolean, type SqfValue } from '../values/value.ts';
import { runAndExit } from './branches.ts';

// The commonest shapes of real scripts, each compiled to one closure instead of several. They change no result:
// a test runs the same code with and without them.

const { fround } = Math;

/** Nothing for a division by zero, which the command must report. */
function calculate(operator: number, left: number, right: number): SqfValue | undefined {
  switch (operator) {
    case 0:
      return fround(left + right);
    case 1:
      return fround(left - right);
    case 2:
      return fround(left * right);
    case 3:
      return right === 0 ? undefined : fround(left / right);
    case 4:
      return left < right;
    case 5:
      return left > right;
    case 6:
      return left <= right;
    case 7:
      return left >= right;
    default:
      return left === right;
  }
}

/** In the order of `calculate`. */
const OPERATORS = ['+', '-', '*', '/', '<', '>', '<=', '>=', '=='];

/** Two numbers need no command. */
const arithmetic: BinaryShortcut = (node, compiler) => {
  const operator = OPERATORS.indexOf(node.name);
  const command = compiler.machine.commands.binary.get(node.name)!;
  const left = compiler.compile(node.left);
  const constant = compiler.constantOf(node.right);
  if (typeof constant === 'number') {
    return (thread) => {
      const first = left(thread);
      const result = typeof first === 'number' ? calculate(operator, first, constant) : undefined;
      return result ?? applyBinary(thread, node, command, first, constant);
    };
  }
  const right = compiler.compile(node.right);
  return (thread) => {
    const first = left(thread);
    if (typeof first !== 'number') return withLeft(thread, node, command, first, right);
    const second = right(thread);
    const result = typeof second === 'number' ? calculate(operator, first, second) : undefined;
    return result ?? applyBinary(thread, node, command, first, second);
  };
};

/** What an `if` leads to. */
interface Branches {
  readonly test: nodes.Unary;
  readonly first: Code;
  readonly second: Code | undefined;
  readonly exits: boolean;
}

function choose(thread: Thread, branches: Branches, condition: Outcome): Outcome {
  if (condition === true)
    return branches.exits ? runAndExit(branches.first, thread) : thread.run(branches.first);
  if (condition === false) return branches.second ? thread.run(branches.second) : null;
  if (condition === UNWINDING) return chooseLater(thread, branches);
  thread.site = branches.test;
  return condition === null ? null : asBoolean(condition);
}

const chooseLater = (thread: Thread, branches: Branches): Outcome =>
  thread.resumeWith((condition) => choose(thread, branches, condition));

/** `if a then {…}`, `if a then {…} else {…}` and `if a exitWith {…}`. */
const branching: BinaryShortcut = ({ name, left: test, right }, compiler) => {
  const exits = name === 'exitwith';
  const [first, second] =
    right.kind === 'binary' && right.name === 'else' && !exits ? [right.left, right.right] : [right];
  if (
    test.kind !== 'unary' ||
    test.name !== 'if' ||
    first.kind !== 'block' ||
    (second && second.kind !== 'block')
  )
    return undefined;
  const branches: Branches = {
    test,
    first: compiler.code(first),
    second: second && compiler.code(second),
    exits,
  };
  const condition = compiler.compile(test.operand);
  return (thread) => choose(thread, branches, condition(thread));
};

/** `a getVariable "name"`, and `a getVariable ["name", constant]`. */
const namedVariable: BinaryShortcut = (node, compiler) => {
  const [query, ...fallbacks] = node.right.kind === 'array' ? node.right.items : [node.right];
  const spelling = compiler.constantOf(query);
  const fallback = fallbacks.length === 0 ? null : compiler.constantOf(fallbacks[0]);
  if (typeof spelling !== 'string' || fallback === undefined || fallbacks.length > 1) return undefined;
  const name = compiler.machine.names.folded(spelling);
  const command = compiler.machine.commands.binary.get(node.name)!;
  const [left, right] = [compiler.compile(node.left), compiler.compile(node.right)];
  return (thread) => {
    const holder = left(thread);
    return holder instanceof VariableHolder
      ? (holder.getVariable(name) ?? fallback)
      : withLeft(thread, node, command, holder, right);
  };
};

/** `a setVariable ["name", value]`, with or without a constant after the value. */
const namedAssignment: BinaryShortcut = (node, compiler) => {
  const [query, given, ...rest] = node.right.kind === 'array' ? node.right.items : [];
  const spelling = compiler.constantOf(query);
  if (typeof spelling !== 'string' || !given || rest.some((item) => compiler.constantOf(item) === undefined))
    return undefined;
  const name = compiler.machine.names.folded(spelling);
  const command = compiler.machine.commands.binary.get(node.name)!;
  const [left, evaluate] = [compiler.compile(node.left), compiler.compile(given)];
  const right: Closure = (thread) => thread.after(evaluate(thread), (value) => [spelling, value]);
  const storeLater = (thread: Thread, holder: SqfValue): Outcome =>
    thread.resumeWith((value) => applyBinary(thread, node, command, holder, [spelling, value]));
  return (thread) => {
    const holder = left(thread);
    if (!(holder instanceof VariableHolder)) return withLeft(thread, node, command, holder, right);
    const value = evaluate(thread);
    if (value === UNWINDING) return storeLater(thread, holder);
    thread.site = node;
    thread.budget.grow(0, 1);
    holder.setVariable(name, value);
    return null;
  };
};

/** `params ["_a", "_b"]`, with no fallbacks. */
const plainParameters: UnaryShortcut = ({ operand }, { machine: { names } }) => {
  const spellings =
    operand.kind === 'array' ? operand.items.map((item) => item.kind === 'literal' && item.value) : [false];
  if (!spellings.every((spelling) => typeof spelling === 'string' && spelling[0] === '_')) return undefined;
  const locals = spellings.map((spelling) => names.local(spelling as string));
  return (thread) => {
    const given = thread.read(names.this);
    const isList = Array.isArray(given);
    let areAllGiven = true;
    for (let at = 0; at < locals.length; at++) {
      const value = isList ? (given[at] ?? null) : at === 0 ? given : null;
      thread.scope.declare(locals[at]!, value);
      areAllGiven &&= value !== null;
    }
    return areAllGiven;
  };
};

export const shortcuts: Commands = {
  unaryShortcuts: { params: plainParameters },
  binaryShortcuts: {
    ...Object.fromEntries(OPERATORS.map((name) => [name, arithmetic])),
    // biome-ignore lint/suspicious/noThenProperty: SQF's command has this name, and the table is never awaited.
    then: branching,
    exitWith: branching,
    getVariable: namedVariable,
    setVariable: namedAssignment,
  },
};
