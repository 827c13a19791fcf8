import { createToken, type IToken, Lexer, type TokenType } from 'chevrotain';
import type { Statement, Value as ValueNode } from '../syntax.ts';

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
/** A scalar or a whole array. Where each ends depends on what stands round it, so they are read in one piece. */
export const Value = tokenType('Value');
/** What has been parsed already: an included file, or a class that is written as it was before. */
export const Include = tokenType('Include');

export const TOKEN_TYPES = [Class, Delete, Name, Parent, OpenBody, CloseBody, Assign, Append, Value, Include];

export interface Included {
  readonly statements: readonly Statement[];
  readonly classDepth: number;
}

export interface Token extends IToken {
  /** Exclusive, unlike Chevrotain's `endOffset`. */
  readonly end: number;
  /** A name, a value or an include's content. */
  readonly payload: string | ValueNode | Included;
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
