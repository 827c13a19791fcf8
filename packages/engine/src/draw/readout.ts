import { clamp } from '@boresight/base';
import { compileExpression, type Expression, variablesOf } from '@boresight/config';
import { parseSourceName, type Reading, SOURCES, type SourceRef } from '@boresight/parser';
import { type LiveValue, showNumber } from './explanation.ts';
import type { Signal } from './signal.ts';
import { sourceLabel } from './source-signals.ts';
import type { SourceScope } from './stage.ts';

const NUMERIC_SOURCES = new Map(
  SOURCES.filter(({ type }) => type === 'float').map((spec) => [spec.name.toLowerCase(), spec]),
);

/** In a magazine's icon, a pylon source without a number means the pylon that carries the magazine. */
export function sourceIn({ pylon }: SourceScope, source: SourceRef | undefined): SourceRef | undefined {
  const isOwnPylon = pylon !== undefined && source?.name.startsWith('pylon') && source.index === undefined;
  return source && isOwnPylon ? { ...source, index: pylon } : source;
}

/** A float source after its scale, offset and modulo. */
export class Readout {
  private readonly source: SourceRef | undefined;
  private readonly signal: Signal<number>;

  constructor(
    private readonly reading: Reading,
    scope: SourceScope,
  ) {
    this.source = sourceIn(scope, reading.source);
    this.signal = scope.stage.signals.float(this.source, reading.refreshSeconds);
  }

  /** NaN while the source is absent. */
  get(): number {
    const { scale, offset, modulo } = this.reading;
    const value = this.signal.get() * scale + offset;
    if (!Number.isFinite(value)) return Number.NaN;
    return modulo === 0 ? value : value % modulo;
  }

  /** How far the value is from `min` to `max`, limited to 0..1. */
  fraction(min: number, max: number): number {
    const value = this.get();
    if (min === max) return Number.isNaN(value) ? value : Number(value > max);
    return clamp((value - min) / (max - min), 0, 1);
  }

  values(): LiveValue[] {
    const raw = this.signal.get();
    const source = liveValue(this.source, raw);
    return Object.is(raw, this.get()) ? [source] : [source, ['scaled', showNumber(this.get())]];
  }

  absence(): string | undefined {
    return Number.isNaN(this.get()) ? absenceOf(this.source) : undefined;
  }
}

export function absenceOf(source: SourceRef | undefined): string {
  return source ? `The source ${sourceLabel(source)} is absent.` : 'The source is missing or unknown.';
}

/** An expression over sources. An absent source counts as 0, and so does a result that is not finite. */
export function compileFormula(expression: Expression, scope: SourceScope): () => number {
  const signals: Signal<number>[] = [];
  const evaluate = compileExpression(expression, (name) => {
    const signal = scope.stage.signals.float(sourceIn(scope, parseSourceName(name)));
    if (!signals.includes(signal)) signals.push(signal);
    return () => signal.get() || 0;
  });
  // Most formulas read only user values, which seldom change.
  let [result, knownChanges] = [0, -1];
  return () => {
    let changes = 0;
    for (let index = 0; index < signals.length; index++) changes += signals[index]!.changeCount();
    if (changes !== knownChanges) {
      const value = evaluate();
      result = Number.isFinite(value) ? value : 0;
      knownChanges = changes;
    }
    return result;
  };
}

/** What each variable of some expressions reads now. */
export function variableValues(expressions: readonly Expression[], scope: SourceScope): LiveValue[] {
  const names = new Set(expressions.flatMap((expression) => [...variablesOf(expression)]));
  return [...names].map((name) => {
    const source = sourceIn(scope, parseSourceName(name));
    return source ? liveValue(source, scope.stage.signals.float(source).get()) : [name, 'unknown'];
  });
}

function liveValue(source: SourceRef | undefined, value: number): LiveValue {
  const unit = source && !Number.isNaN(value) && NUMERIC_SOURCES.get(source.name)?.unit;
  return [sourceLabel(source), unit ? `${showNumber(value)} ${unit}` : showNumber(value)];
}
