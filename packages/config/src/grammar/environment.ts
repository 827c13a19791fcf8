import { LIMITS, LimitExceeded } from '../limits.ts';
import { evaluateSqf, type SqfResult } from '../sqf/evaluate.ts';
import { SqfScope } from '../sqf/scope.ts';

/** The enum constants and `__EXEC` variables of one config, as far as it has been read. */
export class Environment {
  readonly enums = new Map<string, number>();
  private readonly scope = new SqfScope({ constants: this.enums });
  private readonly resultsByCode = new Map<string, SqfResult>();
  private loopSteps = 0;

  /** Rises whenever the state is read or changed. Text that leaves it alone means the same anywhere. */
  get uses(): number {
    return this.scope.reads + this.scope.writes + this.loopSteps;
  }

  /** Throws LimitExceeded, without a place. */
  evaluate(code: string): SqfResult {
    const known = this.resultsByCode.get(code);
    if (known) return known;
    const { uses } = this;
    const result = this.run(code);
    if (uses === this.uses) this.resultsByCode.set(code, result);
    return result;
  }

  defineEnum(name: string, value: number): void {
    this.enums.set(name.toLowerCase(), value);
    this.scope.writes++;
  }

  /** Code without a loop takes fewer steps than it has characters, and those have a limit already. */
  private run(code: string): SqfResult {
    const stepsBefore = this.scope.steps;
    const result = evaluateSqf(code, this.scope);
    this.loopSteps += Math.max(this.scope.steps - stepsBefore - code.length, 0);
    if (this.loopSteps > LIMITS.loopSteps.most) throw new LimitExceeded(LIMITS.loopSteps);
    return result;
  }
}
