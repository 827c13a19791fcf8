import type { Code } from '../values/code.ts';
import { GameValue, type SqfValue } from '../values/value.ts';
import { type Outcome, UNWINDING } from './outcome.ts';
import type { Scope } from './scope.ts';
import type { Thread } from './thread.ts';

/** What every looping command shares: a scope for each turn, `break`, `continue`, `exitWith` and suspension. */
export abstract class Loop extends GameValue {
  /** What the command gives, unless a turn is left early with a value of its own. */
  result: SqfValue = null;
  /** From 0. */
  turn = 0;

  constructor(readonly thread: Thread) {
    super();
  }

  /** Declares this turn's variables, and gives its code. Gives nothing when no turn is left. */
  abstract begin(scope: Scope): Code | undefined;

  /** Takes the value of this turn, and says whether to go on. */
  take(value: SqfValue): boolean {
    this.result = value;
    return true;
  }

  /** Whether to wait for the next tick before the next turn. */
  get waits(): boolean {
    const { thread } = this;
    return thread.budget.steps > thread.sliceEnd && thread.canSuspend;
  }

  run(): Outcome {
    const { thread } = this;
    for (;;) {
      const scope = thread.openScope();
      scope.role = this;
      const code = this.begin(scope);
      if (!code) {
        thread.closeScope();
        return this.result;
      }
      const outcome = thread.runScope(code);
      if (outcome === UNWINDING) return this.resumeTurn(scope);
      const ending = this.endTurn(scope, outcome);
      if (ending !== undefined) return ending;
    }
  }

  get typeName(): string {
    return 'LOOP';
  }

  toString(): string {
    return 'loop';
  }

  override retained(): SqfValue[] {
    return [this.result];
  }

  private resumeTurn(scope: Scope): Outcome {
    return this.thread.resumeWith((value) => {
      const ending = this.endTurn(scope, value);
      return ending === undefined ? this.run() : ending;
    });
  }

  /** Gives nothing if the next turn follows at once. */
  private endTurn({ leftBy }: Scope, value: SqfValue): Outcome | undefined {
    if (leftBy && leftBy !== 'continue') return value;
    if (!this.take(value)) return this.result;
    this.turn++;
    return this.waits ? this.wait() : undefined;
  }

  private wait(): Outcome {
    return this.thread.after(this.thread.suspend(0), () => this.run());
  }
}
