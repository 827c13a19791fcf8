import type { Commands } from '../machine/command-set.ts';
import { Loop } from '../machine/loop.ts';
import type { Outcome } from '../machine/outcome.ts';
import { ScriptHandle } from '../machine/scheduler.ts';
import type { Thread } from '../machine/thread.ts';
import { asCode, Code } from '../values/code.ts';
import { asBoolean, asNumber, GameValue, mismatch, type SqfValue } from '../values/value.ts';

/** A turn for each tick. A condition that gives nil does not hold yet. */
class Wait extends Loop {
  constructor(
    private readonly condition: Code,
    thread: Thread,
  ) {
    super(thread);
  }

  begin(): Code {
    return this.condition;
  }

  override take(value: SqfValue): boolean {
    this.result = value;
    return !asBoolean(value ?? false);
  }

  override get waits(): boolean {
    return true;
  }
}

function isDone(handle: SqfValue): boolean {
  if (handle instanceof GameValue && handle.typeName === 'SCRIPT') return handle.isNull;
  throw mismatch('a script handle', handle);
}

function waitUntil(subject: SqfValue, thread: Thread): Outcome {
  if (subject instanceof Code) return new Wait(subject, thread).run();
  if (isDone(subject)) return subject instanceof ScriptHandle ? subject.result : null;
  return thread.after(thread.suspend(0), () => waitUntil(subject, thread));
}

const sleep = (seconds: SqfValue, thread: Thread): Outcome => thread.suspend(asNumber(seconds));
const spawn = (parameters: SqfValue, code: SqfValue, { machine }: Thread): SqfValue =>
  machine.scheduler.spawn(asCode(code), parameters);

/** The commands of scheduled scripts. */
export const threads: Commands = {
  nullary: { canSuspend: (thread) => thread.canSuspend },
  unary: {
    sleep,
    uiSleep: sleep,
    waitUntil,
    spawn: (code, thread) => spawn([], code, thread),
    scriptDone: isDone,
    terminate: (handle) => {
      if (!isDone(handle)) (handle as ScriptHandle).thread = undefined;
      return null;
    },
  },
  binary: { spawn },
};
