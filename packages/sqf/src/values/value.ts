import { LimitReached, SqfFault } from '../fault.ts';

/** `null` is SQF's `nil`. Numbers are 32-bit floats. Arrays are shared, and change in place. */
export type SqfValue = number | string | boolean | null | SqfValue[] | GameValue;

/** A value of any other type: code, a hash map, an object, a control. */
export abstract class GameValue {
  /** As the command `typeName` gives it. */
  abstract readonly typeName: string;

  /** As `str` gives it. */
  abstract toString(): string;

  /** Like `objNull`, or an object that was deleted. */
  get isNull(): boolean {
    return false;
  }

  /** What `count` and `select` go through, for a type that has members, such as a config class. */
  get members(): readonly SqfValue[] | undefined {
    return undefined;
  }

  /** As `isEqualTo`. */
  isSame(other: GameValue): boolean {
    return this === other || (this.isNull && other.isNull && this.typeName === other.typeName);
  }

  /** As the binary `in`, for a type that holds things, such as a vehicle. */
  includes(_value: SqfValue): boolean {
    throw mismatch('an array, a string or a hash map', this);
  }

  /** The values that it keeps in memory. */
  retained(): Iterable<SqfValue> {
    return [];
  }
}

export function typeNameOf(value: SqfValue): string {
  if (typeof value === 'number') return Number.isFinite(value) ? 'SCALAR' : 'NaN';
  if (typeof value === 'string') return 'STRING';
  if (typeof value === 'boolean') return 'BOOL';
  if (value === null) return 'ANY';
  return Array.isArray(value) ? 'ARRAY' : value.typeName;
}

const TYPE_WORDS: Readonly<Record<string, string>> = {
  ANY: 'nil',
  SCALAR: 'number',
  NaN: 'number',
  BOOL: 'boolean',
};

export function mismatch(wanted: string, value: SqfValue): SqfFault {
  const found = typeNameOf(value);
  return new SqfFault(
    `Expected ${wanted}, but found a value of type ${TYPE_WORDS[found] ?? found.toLowerCase()}`,
  );
}

// These take `undefined` too, so that a missing element of an array is refused like a nil.

export function asNumber(value: SqfValue | undefined): number {
  if (typeof value === 'number') return value;
  throw mismatch('a number', value ?? null);
}

export function asString(value: SqfValue | undefined): string {
  if (typeof value === 'string') return value;
  throw mismatch('a string', value ?? null);
}

export function asBoolean(value: SqfValue | undefined): boolean {
  if (typeof value === 'boolean') return value;
  throw mismatch('true or false', value ?? null);
}

export function asArray(value: SqfValue | undefined): SqfValue[] {
  if (Array.isArray(value)) return value;
  throw mismatch('an array', value ?? null);
}

/** Makes the like of `asNumber` for a class of values. `wanted` names it in a fault: `a hash map`. */
export function expecting<Type extends GameValue>(
  type: abstract new (...parameters: never[]) => Type,
  wanted: string,
): (value: SqfValue | undefined) => Type {
  return (value) => {
    if (value instanceof type) return value;
    throw mismatch(wanted, value ?? null);
  };
}

const MOST_VALUE_DEPTH = 256;

/** For whatever walks a value. It also stops at an array that holds itself. */
export function checkValueDepth(depth: number): void {
  if (depth > MOST_VALUE_DEPTH)
    throw new LimitReached(`A value nests deeper than the limit of ${MOST_VALUE_DEPTH} levels`);
}
