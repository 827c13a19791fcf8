import { LimitReached } from '../fault.ts';
import type { Code } from '../values/code.ts';
import { GameValue, type SqfValue } from '../values/value.ts';
import type { Machine } from './machine.ts';
import type { Thread } from './thread.ts';

const MOST_THREADS = 10_000;
/** A loop that never sleeps waits for the next tick after this many steps, as it would after 3 ms in the game. */
const STEPS_PER_SLICE = 100_000;
/** Ticks are added up in doubles, and `sleep 0.1` is a float. */
const CLOCK_TOLERANCE_SECONDS = 1e-5;

/** What `spawn` gives. It is null once its script has ended. */
export class ScriptHandle extends GameValue {
  thread: Thread | undefined;
  result: SqfValue = null;

  get typeName(): string {
    return 'SCRIPT';
  }

  override get isNull(): boolean {
    return this.thread === undefined;
  }

  toString(): string {
    return this.isNull ? '<NULL-script>' : '<spawn>';
  }
}

/** The scripts that can wait. They take their turns in the order in which they were spawned. */
export class Scheduler {
  private handles: ScriptHandle[] = [];

  constructor(private readonly machine: Machine) {}

  /** The script starts at the next `runDue`, or later in this one. */
  spawn(code: Code, parameters: SqfValue): ScriptHandle {
    if (this.handles.length >= MOST_THREADS)
      throw new LimitReached(`More than the limit of ${MOST_THREADS} scripts are spawned at once`);
    const handle = new ScriptHandle();
    handle.thread = this.machine.createThread(code, { _this: parameters, _thisScript: handle }, true);
    this.handles.push(handle);
    return handle;
  }

  /** As `spawn`, with a first turn at once. */
  start(code: Code, parameters: SqfValue): ScriptHandle {
    const handle = this.spawn(code, parameters);
    this.giveTurn(handle);
    return handle;
  }

  /** Gives a turn to each script that has waited long enough. */
  runDue(): void {
    for (const handle of this.handles) this.giveTurn(handle);
    this.handles = this.handles.filter(({ thread }) => thread);
  }

  threads(): Thread[] {
    return this.handles.flatMap(({ thread }) => thread ?? []);
  }

  private giveTurn(handle: ScriptHandle): void {
    const { machine } = this;
    const { thread } = handle;
    if (!thread || thread.wakeSeconds > machine.timeSeconds + CLOCK_TOLERANCE_SECONDS) return;
    thread.sliceEnd = machine.budget.steps + STEPS_PER_SLICE;
    const result = machine.proceed(thread);
    if (result === undefined) return;
    handle.thread = undefined;
    handle.result = result;
  }
}
