import type { ConfigClass, Expression, Value } from '@boresight/config';
import type { Box, Vec2, Vec3 } from '../scene.ts';
import type { PropertySpec, PropertyType } from '../spec/entry.ts';
import { constant, readExpression } from './expressions.ts';
import type { ReportFault } from './fault-list.ts';
import { describe, error, missingProperty, warning } from './faults.ts';
import { isBlank, numberIn, type ValueContext } from './numbers.ts';

export type Of<Type extends PropertyType> = PropertySpec & { readonly type: Type };
export type Defaulted<Type extends PropertyType, Default> = Of<Type> & { readonly default: Default };

const OPAQUE = constant(1);

/** Reads one class's properties as the spec table describes them. What is faulty counts as left out. */
export class Fields implements ValueContext {
  constructor(
    readonly config: ConfigClass,
    readonly report: ReportFault,
  ) {}

  value(property: PropertySpec): Value | undefined {
    const value = this.config.value(property.name);
    if (!value && property.isRequired) this.report(missingProperty(this.config, property));
    return value;
  }

  number(property: Defaulted<'number' | 'integer', number>, fallback = property.default): number {
    const value = this.value(property);
    const number = (value && numberIn(value, this)) ?? fallback;
    return property.type === 'integer' ? Math.round(number) + 0 : number;
  }

  /** One of a few numbered choices. */
  option(property: Defaulted<'integer', number> & Required<Pick<PropertySpec, 'range'>>): number {
    const number = this.number(property);
    const [min, max] = property.range;
    if (number >= min && number <= max) return number;
    const message = `${property.name} goes from ${min} to ${max}, so ${number} is read as ${property.default}.`;
    this.report(warning('malformed-value', this.value(property)!, message, property.summary));
    return property.default;
  }

  boolean(property: Defaulted<'boolean', boolean>): boolean {
    const value = this.value(property);
    const number = value && numberIn(value, this);
    return number === undefined ? property.default : number !== 0;
  }

  bound(property: Of<'bound'>): number | undefined {
    const value = this.value(property);
    const isNone = value?.kind === 'string' && /^(none)?$/i.test(value.value.trim());
    return value && !isNone ? numberIn(value, this) : undefined;
  }

  text(property: Defaulted<'text', string>): string;
  text(property: Of<'text' | 'source'>): string | undefined;
  text(property: Of<'text' | 'source'> & { readonly default?: string }): string | undefined {
    const value = this.value(property);
    if (value?.kind === 'array') {
      const help = `Write ${property.name} = "…";`;
      this.report(error('malformed-value', value, `${property.name} takes no array.`, help));
    }
    return (value && this.config.toText(value)) ?? property.default;
  }

  pair(property: Defaulted<'pair', Vec2>): Vec2 {
    const numbers = this.readNumbers(property, 2, 2);
    return numbers ? [numbers[0]!, numbers[1]!] : property.default;
  }

  /** A material's colours have a fourth part, which is dropped. */
  triple(property: Defaulted<'triple', Vec3>): Vec3 {
    const numbers = this.readNumbers(property, 3, 4);
    return numbers ? [numbers[0]!, numbers[1]!, numbers[2]!] : property.default;
  }

  box(property: Defaulted<'box', Box>): Box {
    const numbers = this.readNumbers(property, 4, 4);
    return numbers ? [numbers[0]!, numbers[1]!, numbers[2]!, numbers[3]!] : property.default;
  }

  /** A faulty item is 0, so that the others keep their places. */
  numbers(property: Defaulted<'numbers', readonly number[]>): readonly number[] {
    return this.items(property, 0, Infinity)?.map((item) => numberIn(item, this) ?? 0) ?? property.default;
  }

  /** `ifFaulty` stands in for an expression that cannot be read. */
  expression(property: Of<'expression'>, ifFaulty?: Expression): Expression | undefined {
    const value = this.value(property);
    return value && !isBlank(value) ? (readExpression(value, this) ?? ifFaulty) : undefined;
  }

  color(property: Of<'color'>): readonly Expression[] | undefined {
    const parts = this.items(property, 3, 4)?.map((item) => readExpression(item, this));
    if (!parts?.every((part) => part !== undefined)) return undefined;
    return [parts[0]!, parts[1]!, parts[2]!, parts[3] ?? OPAQUE];
  }

  private readNumbers(property: PropertySpec, least: number, most: number): number[] | undefined {
    const numbers = this.items(property, least, most)?.map((item) => numberIn(item, this));
    return numbers?.every((number) => number !== undefined) ? numbers : undefined;
  }

  private items(property: PropertySpec, least: number, most: number): readonly Value[] | undefined {
    const value = this.value(property);
    if (!value) return undefined;
    const { name, summary } = property;
    if (value.kind !== 'array') {
      this.report(
        error('malformed-value', value, `${describe(value)} is no array.`, `Write ${name}[] = {…};`),
      );
      return undefined;
    }
    const { length } = value.items;
    if (length >= least && length <= most) return value.items;
    const message = `${name} takes ${least === most ? least : `${least} or ${most}`} values, not ${length}.`;
    this.report((length < least ? error : warning)('malformed-value', value, message, summary));
    return length < least ? undefined : value.items.slice(0, most);
  }
}
