import type * as nodes from '../syntax/nodes.ts';
import { type Closure, Code } from '../values/code.ts';
import type { SqfValue } from '../values/value.ts';
import { compileBinary, compileNullary, compileUnary } from './compile-command.ts';
import type { Machine } from './machine.ts';
import { type Outcome, UNWINDING } from './outcome.ts';
import type { Local } from './scope.ts';
import type { Thread } from './thread.ts';

// Each node becomes one closure, and the speed lies in how little memory those touch. What runs on after a suspension
// is made only then, by a function of its own: written inside a hot closure, it would make V8 allocate on every call.

/** Turns the syntax of one machine's scripts into closures. */
export class Compiler {
  private readonly constants = new Map<SqfValue, Closure>();

  constructor(readonly machine: Machine) {}

  block({ statements }: nodes.Block): Closure {
    const closures = statements.map((statement) => this.compile(statement));
    const steps = statements.map(countNodes);
    return closures.length === 1 ? counted(closures[0]!, steps[0]!) : inTurn(closures, steps);
  }

  compile(node: nodes.Statement): Closure {
    const value = this.constantOf(node);
    if (value !== undefined) return this.constant(value);
    const { names } = this.machine;
    switch (node.kind) {
      case 'variable':
        return this.variable(node);
      case 'array':
        return this.array(node);
      case 'assignment':
        return node.name[0] === '_'
          ? (node.isPrivate ? declareLocal : assignLocal)(names.local(node.name), this.compile(node.value))
          : assignGlobal(node, names.folded(node.name), this.compile(node.value));
      case 'nullary':
        return compileNullary(node, this);
      case 'unary':
        return compileUnary(node, this);
      default:
        return compileBinary(node as nodes.Binary, this);
    }
  }

  /** The value of a node that always has the same one. An array is none: each evaluation makes a new one. */
  constantOf(node: nodes.Statement | undefined): SqfValue | undefined {
    if (node?.kind === 'literal') return node.value;
    if (node?.kind === 'block') return this.code(node);
    if (node?.kind === 'nullary')
      return node.name === 'true' ? true : node.name === 'false' ? false : undefined;
    if (node?.kind !== 'unary' || node.name !== '-' || node.operand.kind !== 'literal') return undefined;
    return typeof node.operand.value === 'number' ? 0 - node.operand.value : undefined;
  }

  /** It is compiled when it first runs. */
  code(node: nodes.Block): Code {
    return new Code(
      () => node.text,
      () => this.block(node),
    );
  }

  private constant(value: SqfValue): Closure {
    if (!this.constants.has(value)) this.constants.set(value, constant(value));
    return this.constants.get(value)!;
  }

  private variable(node: nodes.Variable): Closure {
    const { names, host } = this.machine;
    if (node.name[0] !== '_') return readGlobal(node, names.folded(node.name));
    const local = names.local(node.name);
    return host.outerLocals ? readLocal(node, local) : local.read;
  }

  private array({ items }: nodes.ArrayLiteral): Closure {
    const values = items.map((item) => this.constantOf(item));
    return values.includes(undefined)
      ? filled(items.map((item) => this.compile(item)))
      : copied(values as SqfValue[]);
  }
}

const counted =
  (only: Closure, steps: number): Closure =>
  (thread) => {
    thread.budget.steps += steps;
    return only(thread);
  };

const inTurn =
  (closures: readonly Closure[], steps: readonly number[]): Closure =>
  (thread) =>
    runFrom(thread, closures, steps, 0);

function runFrom(
  thread: Thread,
  closures: readonly Closure[],
  steps: readonly number[],
  first: number,
): Outcome {
  let outcome: Outcome = null;
  for (let at = first; at < closures.length; at++) {
    thread.budget.steps += steps[at]!;
    outcome = closures[at]!(thread);
    if (outcome === UNWINDING)
      return at + 1 === closures.length ? outcome : resumeAt(thread, closures, steps, at + 1);
  }
  return outcome;
}

const resumeAt = (
  thread: Thread,
  closures: readonly Closure[],
  steps: readonly number[],
  next: number,
): Outcome => thread.resumeWith(() => runFrom(thread, closures, steps, next));

const constant =
  (value: SqfValue): Closure =>
  () =>
    value;

const readLocal =
  (node: nodes.Variable, local: Local): Closure =>
  (thread) =>
    local.scope ? local.value : (thread.read(local) ?? readUndefined(node, thread));

const readGlobal =
  (node: nodes.Variable, name: string): Closure =>
  (thread) =>
    thread.scope.namespace.getVariable(name) ?? readUndefined(node, thread);

function readUndefined(node: nodes.Variable, thread: Thread): SqfValue {
  thread.site = node;
  return thread.machine.host.readUndefined?.(node.spelling, thread) ?? null;
}

const copied =
  (values: readonly SqfValue[]): Closure =>
  () =>
    values.slice();

const filled =
  (items: readonly Closure[]): Closure =>
  (thread) =>
    fill(thread, items, new Array<SqfValue>(items.length), 0);

function fill(thread: Thread, items: readonly Closure[], values: SqfValue[], first: number): Outcome {
  for (let at = first; at < items.length; at++) {
    const outcome = items[at]!(thread);
    if (outcome === UNWINDING) return resumeFilling(thread, items, values, at);
    values[at] = outcome;
  }
  return values;
}

const resumeFilling = (thread: Thread, items: readonly Closure[], values: SqfValue[], at: number): Outcome =>
  thread.resumeWith((value) => {
    values[at] = value;
    return fill(thread, items, values, at + 1);
  });

const declareLocal =
  (local: Local, evaluate: Closure): Closure =>
  (thread) => {
    const value = evaluate(thread);
    if (value === UNWINDING) return assignLater(thread, declareLocal, local);
    thread.scope.declare(local, value);
    return null;
  };

const assignLocal =
  (local: Local, evaluate: Closure): Closure =>
  (thread) => {
    const value = evaluate(thread);
    if (value === UNWINDING) return assignLater(thread, assignLocal, local);
    thread.assign(local, value);
    return null;
  };

const assignLater = (thread: Thread, assignment: typeof assignLocal, local: Local): Outcome =>
  thread.resumeWith((value) => assignment(local, constant(value))(thread));

const assignGlobal =
  (node: nodes.Assignment, name: string, evaluate: Closure): Closure =>
  (thread) => {
    const value = evaluate(thread);
    if (value === UNWINDING) return assignGlobalLater(thread, node, name);
    thread.site = node;
    thread.scope.namespace.setVariable(name, value);
    return null;
  };

const assignGlobalLater = (thread: Thread, node: nodes.Assignment, name: string): Outcome =>
  thread.resumeWith((value) => assignGlobal(node, name, constant(value))(thread));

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
