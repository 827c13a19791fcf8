import { Code } from './code.ts';
import { expecting, GameValue, type SqfValue } from './value.ts';

/** What `getVariable` and `setVariable` work on: a namespace, an object, a control. Names are in lower case. */
export abstract class VariableHolder extends GameValue {
  private readonly variables = new Map<string, SqfValue>();
  /** The names of those that no script can change. */
  readonly held = new Set<string>();

  getVariable(name: string): SqfValue | undefined {
    return this.variables.get(name);
  }

  /** As a script does it: nil removes the variable, and one that holds final code keeps it. */
  setVariable(name: string, value: SqfValue): void {
    const old = this.variables.get(name);
    if ((old instanceof Code && old.isFinal) || (this.held.size > 0 && this.held.has(name))) return;
    this.overwrite(name, value);
  }

  /** Even a variable that is final or held. */
  overwrite(name: string, value: SqfValue): void {
    if (value === null) this.variables.delete(name);
    else this.variables.set(name, value);
  }

  variableNames(): string[] {
    return [...this.variables.keys()];
  }

  override retained(): Iterable<SqfValue> {
    return [...this.variables].flat();
  }
}

export class Namespace extends VariableHolder {
  /** `name` is that of its command, in lower case: `missionnamespace`. */
  constructor(readonly name: string) {
    super();
  }

  get typeName(): string {
    return 'NAMESPACE';
  }

  toString(): string {
    return 'Namespace';
  }
}

export const asVariableHolder = expecting(VariableHolder, 'a namespace, an object or a control');
export const asNamespace = expecting(Namespace, 'a namespace');
