import type { SourceMap } from '@boresight/base';
import { LimitReached, MalformedCode, SqfFault } from '../fault.ts';
import { parseSqf } from '../syntax/parser.ts';
import { type Closure, Code } from '../values/code.ts';
import { Namespace } from '../values/namespace.ts';
import type { SqfValue } from '../values/value.ts';
import { Budget, type Limits } from './budget.ts';
import type { CommandSet } from './command-set.ts';
import { Compiler } from './compile.ts';
import type { Host } from './host.ts';
import { Names } from './names.ts';
import { RandomNumbers } from './random-numbers.ts';
import { Scheduler } from './scheduler.ts';
import { Thread } from './thread.ts';

export interface MachineOptions {
  readonly commands: CommandSet;
  readonly host: Host;
  readonly limits: Limits;
  readonly seed?: number | undefined;
}

/** A script's text, and the way back from it to the files. */
export interface Script {
  readonly text: string;
  readonly source: SourceMap;
}

/** Local variables for a script to start with, by name: `_this`, `_thisEventHandler`. */
export type Locals = Readonly<Record<string, SqfValue>>;

/** Runs SQF. It has no clock and no chance of its own, so the same calls always give the same results. */
export class Machine {
  readonly commands: CommandSet;
  readonly host: Host;
  readonly budget: Budget;
  readonly names = new Names();
  readonly random: RandomNumbers;
  readonly scheduler: Scheduler = new Scheduler(this);
  /** What `sleep` counts in. Whoever runs the machine moves it on. */
  timeSeconds = 0;
  private readonly namespaces = new Map<string, Namespace>();
  /** The one that runs, after those that it interrupted. */
  private readonly running: Thread[] = [];

  constructor({ commands, host, limits, seed = 1 }: MachineOptions) {
    this.commands = commands;
    this.host = host;
    this.budget = new Budget(limits, () => this.retained());
    this.random = new RandomNumbers(seed);
  }

  /** The thread that runs just now. */
  get thread(): Thread | undefined {
    return this.running.at(-1);
  }

  /** By the name of its command, in lower case. */
  namespace(name: string): Namespace {
    let namespace = this.namespaces.get(name);
    if (!namespace) {
      namespace = this.host.createNamespace?.(name) ?? new Namespace(name);
      this.namespaces.set(name, namespace);
    }
    return namespace;
  }

  /** The script is read and parsed when it is first needed. One that does not parse is reported, and does nothing. */
  compile(read: () => Script): Code {
    let script: Script | undefined;
    const load = (): Script => {
      script ??= read();
      return script;
    };
    return new Code(
      () => load().text,
      () => this.parse(load()),
    );
  }

  /** Reports at once if it does not parse. */
  compileNow(script: Script): Code {
    const closure = this.parse(script);
    return new Code(
      () => script.text,
      () => closure,
    );
  }

  /** Runs code to its end, unscheduled and apart from any script that is running. After a fault it gives nil. */
  call(code: Code, locals: Locals = {}): SqfValue {
    return this.proceed(this.createThread(code, locals, false)) ?? null;
  }

  createThread(code: Code, locals: Locals, canSuspend: boolean): Thread {
    const thread = new Thread(this, canSuspend, code);
    for (const name in locals) thread.scope.declare(this.names.local(name), locals[name]!);
    thread.park();
    return thread;
  }

  /** Runs a thread until it ends, and gives its value; or until it suspends, and gives nothing. */
  proceed(thread: Thread): SqfValue | undefined {
    const interrupted = this.thread;
    interrupted?.park();
    this.running.push(thread);
    thread.unpark();
    try {
      if (this.running.length > this.budget.limits.scopeDepth) throw tooDeep();
      return thread.proceed();
    } catch (thrown) {
      // Long chains of commands in deep recursion can fill the stack before any limit is met.
      // No regular expression here: compiling one on a full stack throws a SyntaxError.
      const fault = thrown instanceof RangeError && thrown.message.includes('stack') ? tooDeep() : thrown;
      if (!(fault instanceof SqfFault)) throw thrown;
      this.host.onFault(fault, thread.site ?? interrupted?.site);
      return null;
    } finally {
      thread.park();
      this.running.pop();
      interrupted?.unpark();
    }
  }

  private parse({ text, source }: Script): Closure {
    try {
      return new Compiler(this).block(parseSqf(text, source, this.commands));
    } catch (fault) {
      if (!(fault instanceof MalformedCode)) throw fault;
      const start = Math.min(fault.offset, Math.max(0, text.trimEnd().length - 1));
      this.host.onFault(fault, { source, start, end: start + 1 });
      return () => null;
    }
  }

  private *retained(): Iterable<SqfValue> {
    yield* this.namespaces.values();
    yield* this.names.retained();
    yield* this.host.retained?.() ?? [];
    for (const { scope } of [...this.running, ...this.scheduler.threads()]) {
      for (const outer of scope.outwards()) yield* outer.retained();
    }
  }
}

const tooDeep = (): SqfFault => new LimitReached('The code calls itself too deeply');
