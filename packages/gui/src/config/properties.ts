import type { Report, Span } from '@boresight/base';
import type { Value } from '@boresight/config';
import type { Screen, StateValue } from '@boresight/display';
import { type Color, parseColor } from '../color.ts';
import { badValue, lackedValue } from '../faults.ts';
import type { Evaluator } from './evaluator.ts';
import type { GuiClass } from './gui-class.ts';

/** What the properties of one control are read with. */
export interface Reading {
  readonly screen: Screen;
  readonly evaluator: Evaluator;
  readonly report: Report | undefined;
  /** Gathers the state keys of the variables that were read. */
  readonly variables: Set<string>;
}

/** A class's properties as the game would have them: from the state, or else from the config. */
export class Properties {
  constructor(
    private readonly source: GuiClass | undefined,
    private readonly reading: Reading,
    /** By lower-case name. */
    private readonly overrides?: ReadonlyMap<string, StateValue>,
  ) {}

  /** What the state says, if anything. */
  override(name: string): StateValue | undefined {
    return this.overrides?.get(name.toLowerCase());
  }

  /** Where the config gives it. */
  span(name: string): Span | undefined {
    return this.source?.value(name);
  }

  number(name: string, fallback = 0): number {
    const given = this.override(name);
    const overridden = typeof given === 'string' ? this.reading.evaluator.evaluate(given).value : given;
    return overridden ?? this.toNumber(name, this.source?.value(name)) ?? fallback;
  }

  /** Whether the config gives it as something that yields no number, or as code that reads what is not there. */
  isGuessed(name: string): boolean {
    const given = this.source?.value(name);
    if (given?.kind !== 'string') return given?.kind === 'array';
    const { value, lacks } = this.reading.evaluator.evaluate(given.value);
    return value === undefined || lacks !== undefined;
  }

  /** A length in x units, in pixels. */
  across(name: string, fallback = 0): number {
    return this.number(name, fallback) * this.reading.screen.box.width;
  }

  /** A length in y units, in pixels. */
  down(name: string, fallback = 0): number {
    return this.number(name, fallback) * this.reading.screen.box.height;
  }

  numbers(name: string): (number | undefined)[] {
    const value = this.source?.value(name);
    return value?.kind === 'array' ? value.items.map((item) => this.toNumber(name, item)) : [];
  }

  text(name: string, fallback = ''): string {
    const given = this.override(name);
    if (given !== undefined) return String(given);
    const value = this.source?.value(name);
    return (value && this.source?.configClass.toText(value)) || fallback;
  }

  color(name: string, fallback: Color): Color {
    const overridden = this.overriddenColor(name);
    if (overridden) return overridden;
    const value = this.source?.value(name);
    if (!value || (value.kind === 'array' && value.items.length === 0)) return fallback;
    const parts = this.numbers(name);
    if (parts.length < 3) {
      this.reading.report?.(badValue(name, 'A colour is an array of four numbers', value));
      return fallback;
    }
    return [parts[0] ?? fallback[0], parts[1] ?? fallback[1], parts[2] ?? fallback[2], parts[3] ?? 1];
  }

  overriddenColor(name: string): Color | undefined {
    const given = this.override(name);
    return given === undefined ? undefined : parseColor(String(given));
  }

  /** An inner class, such as `Attributes`. One that is absent gives every fallback. */
  part(name: string): Properties {
    return new Properties(this.source?.child(name), this.reading);
  }

  /** The classes in an inner class, such as `Items`. */
  parts(name: string): Properties[] {
    const holder = this.source?.child(name);
    const children = holder?.configClass.ownClasses() ?? [];
    return children.map((child) => new Properties(holder?.child(child.name), this.reading));
  }

  private toNumber(name: string, value: Value | undefined): number | undefined {
    if (value === undefined || value.kind === 'number') return value?.value;
    const { evaluator, report, variables } = this.reading;
    if (value.kind === 'array') {
      report?.(badValue(name, 'It is an array, and must be a number', value));
      return undefined;
    }
    if (value.value.trim() === '') return undefined;
    const result = evaluator.evaluate(value.value);
    for (const key of evaluator.variablesOf(value.value)) variables.add(key);
    if (result.value === undefined && !value.hasFailedEval)
      report?.(result.lacks ? lackedValue(name, result.lacks, value) : badValue(name, result.reason, value));
    return result.value;
  }
}
