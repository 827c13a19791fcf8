import type * as nodes from '../syntax/nodes.ts';
import { type Closure, Code } from '../values/code.ts';
import type { SqfValue } from '../values/value.ts';
import { compileBinary, compileNullary, compileUnary } from './compile-command.ts';
import type { Machine } from './machine.ts';
import { type Outcome, UNWINDING } from './outcome.ts';
import type { Thread } from './thread.ts';

// Each node becomes a closure. Those that run on after a suspension are made only then, by functions of their
// own: one written inside a hot closure would make V8 allocate its variables on every call.

export function compileBlock({ statements }: nodes.Block, machine: Machine): Closure {
  const closures = statements.map((statement) => compile(statement, machine));
  const steps = statements.map(countNodes);
  const { budget } = machine;
  const resumeAt = (thread: Thread, next: number): Outcome =>
    next === closures.length ? UNWINDING : thread.resumeWith(() => runFrom(thread, next));
  function runFrom(thread: Thread, first = 0): Outcome {
    let outcome: Outcome = null;
    for (let at = first; at < closures.length; at++) {
      budget.steps += steps[at]!;
      outcome = closures[at]!(thread);
      if (outcome === UNWINDING) return resumeAt(thread, at + 1);
    }
    return outcome;
  }
  return runFrom;
}

function compile(node: nodes.Statement, machine: Machine): Closure {
  switch (node.kind) {
    case 'literal':
      return constant(node.value);
    case 'block':
      return constant(
        new Code(
          () => node.text,
          () => compileBlock(node, machine),
        ),
      );
    case 'variable':
      return node.name[0] === '_' ? compileLocal(node, machine) : compileGlobal(node, machine);
    case 'array':
      return compileArray(node.items.map((item) => compile(item, machine)));
    case 'assignment':
      return compileAssignment(node, compile(node.value, machine), machine);
    case 'nullary':
      return compileNullary(node, machine);
    case 'unary':
      return compileUnary(node, compile(node.operand, machine), machine);
    case 'binary':
      return compileBinary(node, compile(node.left, machine), compile(node.right, machine), machine);
  }
}

const constant =
  (value: SqfValue): Closure =>
  () =>
    value;

function compileLocal(node: nodes.Variable, machine: Machine): Closure {
  const local = machine.names.local(node.name);
  return (thread) => (local.scope ? local.value : (thread.read(local) ?? readUndefined(node, thread)));
}

function compileGlobal(node: nodes.Variable, { names }: Machine): Closure {
  const name = names.folded(node.name);
  return (thread) => thread.scope.namespace.getVariable(name) ?? readUndefined(node, thread);
}

function readUndefined(node: nodes.Variable, thread: Thread): SqfValue {
  thread.site = node;
  return thread.machine.host.readUndefined?.(node.spelling, thread) ?? null;
}

function compileArray(items: readonly Closure[]): Closure {
  const resume = (thread: Thread, values: SqfValue[], at: number): Outcome =>
    thread.resumeWith((value) => {
      values[at] = value;
      return fill(thread, values, at + 1);
    });
  function fill(thread: Thread, values: SqfValue[], first: number): Outcome {
    for (let at = first; at < items.length; at++) {
      const outcome = items[at]!(thread);
      if (outcome === UNWINDING) return resume(thread, values, at);
      values[at] = outcome;
    }
    return values;
  }
  return (thread) => fill(thread, new Array<SqfValue>(items.length), 0);
}

function compileAssignment(node: nodes.Assignment, evaluate: Closure, machine: Machine): Closure {
  const store = compileStore(node, machine);
  const resume = (thread: Thread): Outcome => thread.resumeWith((value) => finish(thread, value));
  function finish(thread: Thread, value: SqfValue): null {
    store(thread, value);
    return null;
  }
  return (thread) => {
    const outcome = evaluate(thread);
    return outcome === UNWINDING ? resume(thread) : finish(thread, outcome);
  };
}

function compileStore(node: nodes.Assignment, { names }: Machine): (thread: Thread, value: SqfValue) => void {
  if (node.name[0] === '_') {
    const local = names.local(node.name);
    return node.isPrivate
      ? (thread, value) => thread.scope.declare(local, value)
      : (thread, value) => thread.assign(local, value);
  }
  const name = names.folded(node.name);
  return (thread, value) => {
    thread.site = node;
    thread.scope.namespace.setVariable(name, value);
  };
}

/** Without those of the blocks in it, which count when they run. */
function countNodes(node: nodes.Statement): number {
  switch (node.kind) {
    case 'array':
      return node.items.reduce((sum, item) => sum + countNodes(item), 1);
    case 'assignment':
      return 1 + countNodes(node.value);
    case 'unary':
      return 1 + countNodes(node.operand);
    case 'binary':
      return 1 + countNodes(node.left) + countNodes(node.right);
    default:
      return 1;
  }
}
