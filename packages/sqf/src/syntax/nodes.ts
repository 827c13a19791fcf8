import type { Span } from '@boresight/base';

// SQF has no control syntax: `if`, `then` and `do` are commands like any other, and blocks are their operands.
// Names are in lower case. A command spans only its own word, which is where its faults are shown.

export type Expression = Literal | Variable | ArrayLiteral | Block | Nullary | Unary | Binary;
export type Statement = Expression | Assignment;

export interface Literal extends Span {
  readonly kind: 'literal';
  readonly value: number | string;
}

export interface Variable extends Span {
  readonly kind: 'variable';
  readonly name: string;
  readonly spelling: string;
}

export interface ArrayLiteral extends Span {
  readonly kind: 'array';
  readonly items: readonly Expression[];
}

/** It spans what lies between its braces. */
export interface Block extends Span {
  readonly kind: 'block';
  readonly statements: readonly Statement[];
  readonly text: string;
}

interface CommandNode extends Span {
  readonly name: string;
  readonly spelling: string;
}

export interface Nullary extends CommandNode {
  readonly kind: 'nullary';
}

export interface Unary extends CommandNode {
  readonly kind: 'unary';
  readonly operand: Expression;
}

export interface Binary extends CommandNode {
  readonly kind: 'binary';
  readonly left: Expression;
  readonly right: Expression;
}

export interface Assignment extends Span {
  readonly kind: 'assignment';
  readonly name: string;
  readonly isPrivate: boolean;
  readonly value: Expression;
}
