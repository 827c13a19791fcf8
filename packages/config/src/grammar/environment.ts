import { evaluateSqf, type SqfResult, SqfVariables } from '@boresight/sqf';
import { LIMITS, LimitExceeded } from '../limits.ts';

/** The enum constants and `__EXEC` variables of one config, as far as it has been read. */
export class Environment {
  readonly enums = new Map<string, number>();
  private readonly variables = new SqfVariables(this.enums);
  private readonly resultsByCode = new Map<string, SqfResult>();
  private loopSteps = 0;

  /** Rises whenever the state is read or changed. Text that leaves it alone means the same anywhere. */
  get uses(): number {
    return this.variables.uses + this.loopSteps;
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
    this.variables.uses++;
  }

  /** Code without a loop takes fewer steps than it has characters, and those have a limit already. */
  private run(code: string): SqfResult {
    const result = evaluateSqf(code, { variables: this.variables });
    this.loopSteps += Math.max(result.steps - code.length, 0);
    if (this.loopSteps > LIMITS.loopSteps.most) throw new LimitExceeded(LIMITS.loopSteps);
    return result;
  }
}
