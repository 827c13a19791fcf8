import { compileExpression, type Expression } from '@boresight/config';
import type { State } from '@boresight/display';
import { parseSourceName } from '@boresight/parser';
import { CONDITION_THRESHOLD } from '../draw/elements/group.ts';
import type { Instruments } from '../sources/instruments.ts';

type Reader = () => number;

interface Compiled {
  readonly evaluate: Reader;
  /** Without a trial, in the state of that count. */
  holds: boolean;
  stateCount: number;
}

/** Evaluates expressions in a state, without drawing. */
export class Probe {
  /** Values to use in place of the state's, by variable. Trying one costs far less than a new state. */
  readonly trial = new Map<string, number>();
  private readonly compiled = new Map<Expression, Compiled>();
  private readonly variables = new Map<string, Reader>();
  private state: State | undefined;
  private stateCount = 0;

  constructor(private readonly instruments: Instruments) {}

  in(state: State): this {
    if (state === this.state) return this;
    this.instruments.update({ set: state, timeSeconds: 0 });
    this.state = state;
    this.stateCount++;
    return this;
  }

  variable(name: string): number {
    return this.bind(name)();
  }

  value(expression: Expression): number {
    return this.compile(expression).evaluate();
  }

  holds(condition: Expression): boolean {
    const compiled = this.compile(condition);
    // Until `in` is called, the instruments follow their owner's situation.
    if (this.trial.size > 0 || !this.state) return compiled.evaluate() > CONDITION_THRESHOLD;
    // The groups of a page share their outer conditions, and a search asks about them all again and again.
    if (compiled.stateCount !== this.stateCount) compiled.holds = compiled.evaluate() > CONDITION_THRESHOLD;
    compiled.stateCount = this.stateCount;
    return compiled.holds;
  }

  holdsAll(conditions: readonly Expression[]): boolean {
    return conditions.every((condition) => this.holds(condition));
  }

  private compile(expression: Expression): Compiled {
    let compiled = this.compiled.get(expression);
    if (!compiled) {
      const evaluate = compileExpression(expression, (name) => this.bind(name));
      compiled = { evaluate, holds: false, stateCount: -1 };
      this.compiled.set(expression, compiled);
    }
    return compiled;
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
