import { compileExpression, type Expression } from '@boresight/config';
import type { State } from '@boresight/display';
import { parseSourceName } from '@boresight/parser';
import { CONDITION_THRESHOLD } from '../draw/elements/group.ts';
import type { Instruments } from '../sources/instruments.ts';

type Reader = () => number;

/** Evaluates expressions in a state, without drawing. */
export class Probe {
  /** Values to use in place of the state's, by variable. Trying one costs far less than a new state. */
  readonly trial = new Map<string, number>();
  private readonly compiled = new Map<Expression, Reader>();
  private readonly variables = new Map<string, Reader>();
  private state: State | undefined;

  constructor(private readonly instruments: Instruments) {}

  in(state: State): this {
    if (state !== this.state) this.instruments.update({ set: state, timeSeconds: 0 });
    this.state = state;
    return this;
  }

  variable(name: string): number {
    return this.bind(name)();
  }

  value(expression: Expression): number {
    let evaluate = this.compiled.get(expression);
    if (!evaluate) {
      evaluate = compileExpression(expression, (name) => this.bind(name));
      this.compiled.set(expression, evaluate);
    }
    return evaluate();
  }

  holds(condition: Expression): boolean {
    return this.value(condition) > CONDITION_THRESHOLD;
  }

  holdsAll(conditions: readonly Expression[]): boolean {
    return conditions.every((condition) => this.holds(condition));
  }

  private bind(name: string): Reader {
    let reader = this.variables.get(name);
    if (!reader) {
      const source = parseSourceName(name);
      const read = source ? this.instruments.float(source) : () => 0;
      const { trial } = this;
      reader = () => (trial.size > 0 ? trial.get(name) : undefined) ?? (read() || 0);
      this.variables.set(name, reader);
    }
    return reader;
  }
}
