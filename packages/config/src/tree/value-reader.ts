import { evaluateSqf, formatNumber, parseNumberLiteral, SqfVariables } from '@boresight/sqf';
import type { StringValue, Value } from '../syntax.ts';

/** Looks up a stringtable key, which is in lower case and has no `$`. */
export type Translate = (key: string) => string | undefined;

export const STRINGTABLE_KEY = /^\$str/i;

/** Results that hold in any config, and so outlast a load. NaN marks text that is no number. */
const numbersByNode = new WeakMap<StringValue, number>();

/** Converts the values of one merged config. */
export class ValueReader {
  /** Results that depend on this config's enum constants. */
  private readonly numbersByText = new Map<string, number>();

  constructor(
    readonly enums: ReadonlyMap<string, number>,
    private readonly translate: Translate | undefined,
  ) {}

  toNumber(value: Value): number | undefined {
    if (value.kind !== 'string') return value.kind === 'number' ? value.value : undefined;
    const number =
      numbersByNode.get(value) ??
      parseNumberLiteral(value.value) ??
      this.numbersByText.get(value.value) ??
      this.evaluate(value);
    return Number.isNaN(number) ? undefined : number;
  }

  /** A key that no stringtable has stays as it is written, which says more than the game's empty text. */
  toText(value: Value): string | undefined {
    if (value.kind === 'array') return undefined;
    if (value.kind === 'number')
      return Number.isSafeInteger(value.value) ? String(value.value) : formatNumber(value.value);
    const text = value.value;
    return STRINGTABLE_KEY.test(text) ? (this.translate?.(text.slice(1).toLowerCase()) ?? text) : text;
  }

  private evaluate(node: StringValue): number {
    const variables = new SqfVariables(this.enums);
    const result = evaluateSqf(node.value, { variables });
    const value = result.ok ? result.value : null;
    const number = typeof value === 'number' || typeof value === 'boolean' ? Number(value) : Number.NaN;
    if (variables.uses === 0) numbersByNode.set(node, number);
    else this.numbersByText.set(node.value, number);
    return number;
  }
}
