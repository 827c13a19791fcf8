import type { SqfScope } from './scope.ts';
import type { SqfValue } from './value.ts';

/** How tightly infix commands bind, loosest first. Prefix commands bind tighter than all of them. */
export const Binding = {
  or: 1,
  and: 2,
  comparison: 3,
  word: 4,
  else: 5,
  sum: 6,
  product: 7,
  power: 8,
  index: 9,
} as const;

/** One running block of code. */
export interface Frame {
  locals?: Map<string, SqfValue>;
  /** Set to leave the block after the present statement. */
  exit?: { readonly value: SqfValue };
  /** Present in the body of a `switch`. */
  selection?: { readonly subject: SqfValue; matched: boolean; code?: string };
}

/** What a command may ask of the interpreter. */
export interface Machine {
  readonly scope: SqfScope;
  readonly frame: Frame;
  run(code: string, frame?: Frame): SqfValue;
  read(name: string): SqfValue | undefined;
  /** Makes a variable that is private to the running block. */
  declare(name: string, value: SqfValue): void;
  /** Counts a value against the limits on size and steps. */
  charge<Value extends SqfValue>(value: Value): Value;
}

export type Prefix = (operand: SqfValue, machine: Machine) => SqfValue;

export interface Infix {
  readonly binding: number;
  readonly apply: (left: SqfValue, right: SqfValue, machine: Machine) => SqfValue;
}

/** Commands by lower-case name. */
export interface Commands {
  readonly prefix: Readonly<Record<string, Prefix>>;
  readonly infix: Readonly<Record<string, Infix>>;
}

export const infix = (binding: number, apply: Infix['apply']): Infix => ({ binding, apply });

/** An infix command that is a word, such as `select`. Nearly all of them bind alike. */
export const word = (apply: Infix['apply']): Infix => infix(Binding.word, apply);

export const frameWith = (locals: Readonly<Record<string, SqfValue>>): Frame => ({
  locals: new Map(Object.entries(locals)),
});
