import type { Span } from '@boresight/base';
import type { Headers } from './preprocessor/headers.ts';

// What one file says, before addons are merged and parents found. Nodes are immutable, and those of an
// unchanged include are shared between loads, so what is worked out from a node can be kept in a WeakMap.

export interface NumberValue extends Span {
  readonly kind: 'number';
  readonly value: number;
}

/** Quoted or bare text. Whoever reads it decides whether it is a name, arithmetic or an expression. */
export interface StringValue extends Span {
  readonly kind: 'string';
  readonly value: string;
  /** An `__EVAL` in it failed. That has been reported, so its readers need not complain again. */
  readonly hasFailedEval?: true;
}

export interface ArrayValue extends Span {
  readonly kind: 'array';
  readonly items: readonly Value[];
}

export type Value = NumberValue | StringValue | ArrayValue;

/** Spans its name. */
export interface Property extends Span {
  readonly kind: 'property';
  readonly name: string;
  readonly value: Value;
  /** Written with `+=`. */
  readonly appends: boolean;
}

/** Spans its name. */
export interface ClassDeclaration extends Span {
  readonly kind: 'class';
  readonly name: string;
  readonly parentName: string | undefined;
  /**
   * Undefined in a forward declaration, `class Name;`. A body that is decoded on demand, as in a binary config,
   * is a getter on the node's prototype, and is never undefined: that is how merging knows it unopened.
   */
  readonly body: readonly Statement[] | undefined;
  /** In expanded text: where `class` starts, and just past each brace. 0 for a brace that is missing. */
  readonly keywordStart?: number;
  readonly bodyStart?: number;
  readonly bodyEnd?: number;
  /** The first class that was parsed from the same text, if this is not it. What holds for one holds for both. */
  readonly original?: ClassDeclaration;
  /** Only where it stands for a whole config, as a declaration of the root. */
  readonly headers?: (() => Headers) | undefined;
}

export interface Deletion extends Span {
  readonly kind: 'delete';
  readonly name: string;
}

export type Statement = Property | ClassDeclaration | Deletion;

export const originalOf = (declaration: ClassDeclaration): ClassDeclaration =>
  declaration.original ?? declaration;
