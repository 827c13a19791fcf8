import { evaluateSqf, type SqfResult } from '../sqf/evaluate.ts';
import { SqfScope } from '../sqf/scope.ts';

/** The enum constants and `__EXEC` variables of one config, as far as it has been read. */
export class Environment {
  readonly enums = new Map<string, number>();
  private readonly scope = new SqfScope({ constants: this.enums });
  private readonly resultsByCode = new Map<string, SqfResult>();

  /** Rises whenever the state is read or changed. Text that leaves it alone means the same anywhere. */
  get uses(): number {
    return this.scope.reads + this.scope.writes;
  }

  evaluate(code: string): SqfResult {
    let result = this.resultsByCode.get(code);
    if (!result) {
      const { uses } = this;
      result = evaluateSqf(code, this.scope);
      if (uses === this.uses) this.resultsByCode.set(code, result);
    }
    return result;
  }

  defineEnum(name: string, value: number): void {
    this.enums.set(name.toLowerCase(), value);
    this.scope.writes++;
  }
}
