import type { Span } from '@boresight/base';
import { LimitReached, SqfFault } from '../fault.ts';
import type { Code } from '../values/code.ts';
import { formatNumber } from '../values/number.ts';
import type { NumberFormat } from '../values/print.ts';
import type { SqfValue } from '../values/value.ts';
import type { Budget } from './budget.ts';
import type { Machine } from './machine.ts';
import { type Outcome, UNWINDING } from './outcome.ts';
import { type Exit, type Local, Scope } from './scope.ts';

type Continuation = (outcome: Outcome) => Outcome;

/** One running script: what a command is given besides its operands. */
export class Thread {
  readonly budget: Budget;
  scope: Scope;
  /** The command or assignment that it is at. */
  site: Span | undefined = undefined;
  /** From the unary `toFixed`. */
  numberFormat: NumberFormat = formatNumber;
  /** From `forceUnicode`: 0 for all its string commands, 1 for the next, and -1 for none. */
  unicodeMode = -1;
  /** On the machine's clock. */
  wakeSeconds = 0;
  /** The count of the budget's steps at which a scheduled thread lets the others run. */
  sliceEnd = Number.POSITIVE_INFINITY;

  private jump: { readonly target: Scope; readonly exit: Exit; readonly value: SqfValue } | undefined;
  private isSuspending = false;
  /** What is left to do, innermost first. */
  private continuations: Continuation[] = [];

  /** `canSuspend`: it is scheduled, as by `spawn`. */
  constructor(
    readonly machine: Machine,
    public canSuspend: boolean,
    code: Code,
  ) {
    this.budget = machine.budget;
    this.scope = new Scope(undefined, machine.namespace('missionnamespace'));
    this.continuations.push(() => this.runScope(code));
  }

  /** Runs it until it ends, and gives its value; or until it suspends, and gives nothing. */
  proceed(): SqfValue | undefined {
    const waiting = this.continuations;
    this.continuations = [];
    this.isSuspending = false;
    let outcome: Outcome = null;
    for (let at = 0; at < waiting.length; at++) {
      outcome = waiting[at]!(outcome);
      if (!this.isSuspending) continue;
      this.continuations.push(...waiting.slice(at + 1));
      return undefined;
    }
    return outcome as SqfValue;
  }

  /** Starts a scope, in which to declare variables before `runScope`. */
  openScope(): Scope {
    const { scopeDepth } = this.budget.limits;
    if (this.scope.depth >= scopeDepth)
      throw new LimitReached(`The code nests deeper than the limit of ${scopeDepth} levels`);
    this.scope = new Scope(this.scope, this.scope.namespace);
    return this.scope;
  }

  closeScope(): void {
    const { outer } = this.scope;
    // The outermost stays, for whoever wants its variables.
    if (!outer) return;
    this.scope.swapLocals();
    this.scope = outer;
  }

  /** Runs code in the open scope, and closes that. */
  runScope(code: Code): Outcome {
    this.budget.spend(1);
    return this.leave(code.run(this));
  }

  /** Runs code in a new scope. */
  run(code: Code): Outcome {
    this.openScope();
    return this.runScope(code);
  }

  /** As the binary `call`. */
  call(code: Code, parameters: SqfValue): Outcome {
    this.openScope().declare(this.machine.names.this, parameters);
    return this.runScope(code);
  }

  /** Goes on from an outcome: at once if it is a value, and otherwise when the thread resumes, if ever. */
  after(outcome: Outcome, next: (value: SqfValue) => Outcome): Outcome {
    return outcome === UNWINDING ? this.resumeWith(next) : next(outcome);
  }

  /** For whoever got `UNWINDING`: what to do with the value, should the thread be suspending and later get one. */
  resumeWith(next: (value: SqfValue) => Outcome): typeof UNWINDING {
    if (this.isSuspending)
      this.continuations.push((outcome) => (outcome === UNWINDING ? outcome : next(outcome)));
    return UNWINDING;
  }

  /** Waits for a tick that is at least this much later. */
  suspend(seconds: number): typeof UNWINDING {
    if (!this.canSuspend) throw new SqfFault('Only a scheduled script can wait. Start this one with `spawn`');
    this.wakeSeconds = this.machine.timeSeconds + seconds;
    this.isSuspending = true;
    return UNWINDING;
  }

  /** Leaves every scope up to and with `target`, whose value this becomes. */
  jumpOut(target: Scope, exit: Exit, value: SqfValue): typeof UNWINDING {
    this.jump = { target, exit, value };
    return UNWINDING;
  }

  read(local: Local): SqfValue {
    return local.scope ? local.value : (this.machine.host.outerLocals?.get(local.name) ?? null);
  }

  assign(local: Local, value: SqfValue): void {
    if (local.scope) {
      local.value = value;
      return;
    }
    const { outerLocals } = this.machine.host;
    if (outerLocals?.get(local.name) === undefined) this.scope.declare(local, value);
    else outerLocals.set(local.name, value);
  }

  /** Reports a fault that the game logs and goes on from. */
  warn(message: string): void {
    this.machine.host.onFault(new SqfFault(message), this.site);
  }

  /** Takes its locals out of sight, while another thread runs. */
  park(): void {
    for (let scope: Scope | undefined = this.scope; scope; scope = scope.outer) scope.swapLocals();
  }

  unpark(): void {
    for (const scope of this.scope.outwards().reverse()) scope.swapLocals();
  }

  private leave(outcome: Outcome): Outcome {
    if (outcome === UNWINDING) return this.unwind();
    this.closeScope();
    return outcome;
  }

  private unwind(): Outcome {
    if (this.isSuspending) {
      this.continuations.push((outcome) => this.leave(outcome));
      return UNWINDING;
    }
    const { scope } = this;
    const { target, exit, value } = this.jump!;
    this.closeScope();
    if (scope !== target) return UNWINDING;
    scope.leftBy = exit;
    return value;
  }
}
