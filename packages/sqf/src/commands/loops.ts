import type { BinaryCommand, Commands } from '../machine/command-set.ts';
import { Loop } from '../machine/loop.ts';
import type { Outcome } from '../machine/outcome.ts';
import type { Local, Scope } from '../machine/scope.ts';
import type { Thread } from '../machine/thread.ts';
import { asCode, Code } from '../values/code.ts';
import { For, Switch, While, With } from '../values/keywords.ts';
import { asNamespace } from '../values/namespace.ts';
import { asBoolean, asNumber, asString, mismatch, type SqfValue } from '../values/value.ts';
import { runSwitch } from './branches.ts';

/** The game ends a `while` there without a word, unless its script is scheduled. */
const MOST_UNSCHEDULED_TURNS = 10_000;

/** Runs its blocks round and round, for as long as the first gives true. The second gives its value. */
class ConditionLoop extends Loop {
  private readonly blocks: readonly Code[];
  private readonly mostTurns: number;

  constructor(thread: Thread, blocks: readonly Code[], mostRounds = Number.POSITIVE_INFINITY) {
    super(thread);
    this.blocks = blocks;
    this.mostTurns = mostRounds * blocks.length;
  }

  begin(): Code | undefined {
    return this.turn < this.mostTurns ? this.blocks[this.turn % this.blocks.length] : undefined;
  }

  override take(value: SqfValue): boolean {
    const block = this.turn % this.blocks.length;
    if (block === 1) this.result = value;
    return block > 0 || asBoolean(value ?? false);
  }
}

class CountingLoop extends Loop {
  private readonly header: For;
  private readonly counter: Local;
  private value: number;

  constructor(
    thread: Thread,
    header: For,
    counter: string,
    private readonly body: Code,
  ) {
    super(thread);
    this.header = header;
    this.counter = thread.machine.names.local(counter);
    this.value = header.from;
  }

  begin(scope: Scope): Code | undefined {
    const { to, step } = this.header;
    const value = this.value;
    if (!(step < 0 ? value >= to : value <= to)) return undefined;
    this.value = Math.fround(value + step);
    scope.declare(this.counter, value);
    return this.body;
  }
}

function runFor(header: For, body: Code, thread: Thread): Outcome {
  const { counter } = header;
  if (typeof counter === 'string') return new CountingLoop(thread, header, counter, body).run();
  const [start, condition, step] = counter;
  // What the first block declares lasts for the whole loop, so it shares a scope with it.
  const whole = (): Outcome =>
    thread.after(start.run(thread), () => new ConditionLoop(thread, [condition, body, step]).run());
  return thread.run(
    new Code(
      () => body.text,
      () => whole,
    ),
  );
}

function runDo(header: SqfValue, body: SqfValue, thread: Thread): Outcome {
  if (header instanceof For) return runFor(header, asCode(body), thread);
  if (header instanceof Switch) return runSwitch(header, body, thread);
  if (header instanceof While) {
    const mostRounds = thread.canSuspend ? undefined : MOST_UNSCHEDULED_TURNS;
    return new ConditionLoop(thread, [header.condition, asCode(body)], mostRounds).run();
  }
  if (!(header instanceof With)) throw mismatch('a `for`, `while`, `switch` or `with`', header);
  thread.openScope().namespace = header.namespace;
  return thread.runScope(asCode(body));
}

const bound =
  (field: 'from' | 'to' | 'step'): BinaryCommand =>
  (header, value) => {
    if (!(header instanceof For)) throw mismatch('a `for`', header);
    header[field] = asNumber(value);
    return header;
  };

export const loops: Commands = {
  unary: {
    while: (condition) => new While(asCode(condition)),
    for: (header) =>
      new For(
        Array.isArray(header) ? [asCode(header[0]), asCode(header[1]), asCode(header[2])] : asString(header),
      ),
    with: (namespace) => new With(asNamespace(namespace)),
  },
  binary: { from: bound('from'), to: bound('to'), step: bound('step'), do: runDo },
};
