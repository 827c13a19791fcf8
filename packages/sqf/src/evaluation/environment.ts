import type { CommandSet } from '../machine/command-set.ts';
import type { SqfValue } from '../values/value.ts';

/** What a piece of code in a config runs with. */
export interface Environment {
  readonly variables?: SqfVariables | undefined;
  /** By default, the language alone. */
  readonly commands?: CommandSet | undefined;
  /** A variable of a namespace. Both names are in lower case. Without this, asking for one needs the game. */
  getVariable?(namespace: string, name: string): SqfValue | undefined;
}

/** The variables, local ones too, that last from one evaluation to the next. Names are in lower case. */
export class SqfVariables {
  /** How often one was looked for or set. An evaluation that leaves this alone means the same anywhere. */
  uses = 0;
  private readonly values = new Map<string, SqfValue>();

  /** The map of enum constants is not copied, so later additions are seen. */
  constructor(private readonly constants?: ReadonlyMap<string, number>) {}

  get(name: string): SqfValue | undefined {
    this.uses++;
    if (this.values.has(name)) return this.values.get(name);
    const constant = this.constants?.get(name);
    return constant === undefined ? undefined : Math.fround(constant);
  }

  set(name: string, value: SqfValue): void {
    this.uses++;
    this.values.set(name, value);
  }
}
