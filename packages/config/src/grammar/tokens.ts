import { createToken, type IToken, Lexer, type TokenType } from 'chevrotain';
import type { Statement } from '../syntax.ts';

// What a character means depends on where it stands, as in `x = class;`, so no token has a pattern.
const tokenType = (name: string): TokenType => createToken({ name, pattern: Lexer.NA });

export const Class = tokenType('Class');
export const Delete = tokenType('Delete');
export const Name = tokenType('Name');
export const Parent = tokenType('Parent');
export const OpenBody = tokenType('OpenBody');
export const CloseBody = tokenType('CloseBody');
/** A property's name, with the `=` after it. */
export const Assign = tokenType('Assign');
/** A property's name, with the `+=` after it. */
export const Append = tokenType('Append');
export const OpenArray = tokenType('OpenArray');
export const CloseArray = tokenType('CloseArray');
export const Scalar = tokenType('Scalar');
/** What has been parsed already: an included file, or a class that is written as it was before. */
export const Include = tokenType('Include');

export const TOKEN_TYPES = [
  ...[Class, Delete, Name, Parent, OpenBody, CloseBody],
  ...[Assign, Append, OpenArray, CloseArray, Scalar, Include],
];

export interface Included {
  readonly statements: readonly Statement[];
  readonly classDepth: number;
}

/** A scalar in which an `__EVAL` failed, and stands as code. */
export interface FailedEval {
  readonly text: string;
}

export interface Token extends IToken {
  /** Exclusive, unlike Chevrotain's `endOffset`. */
  readonly end: number;
  /** A name, a scalar's value or an include's content. */
  readonly payload: string | number | FailedEval | Included;
}

export const token = (
  type: TokenType,
  start: number,
  end: number,
  payload: Token['payload'] = '',
): Token => ({
  tokenTypeIdx: type.tokenTypeIdx!,
  tokenType: type,
  image: '',
  startOffset: start,
  end,
  payload,
});
