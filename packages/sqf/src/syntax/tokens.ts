import { createToken, type IToken, Lexer, type TokenType } from 'chevrotain';

/** A word or an operator also has its `name`, in lower case. */
export interface Token extends IToken {
  name: string;
}

const token = (name: string, pattern: RegExp | string, label?: string): TokenType =>
  createToken({ name, pattern, label: label ?? `\`${pattern}\`` });
const skipped = (name: string, pattern: RegExp): TokenType =>
  createToken({ name, pattern, group: Lexer.SKIPPED });
const role = (name: string, categories: TokenType[] = []): TokenType =>
  createToken({ name, pattern: Lexer.NA, categories });

export const NumberLiteral = token(
  'Number',
  /(?:0[xX]|\$)[\dA-Fa-f]+|(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?/,
  'a number',
);
export const StringLiteral = token('String', /(?:"[^"]*")+|(?:'[^']*')+/, 'a string');
export const Word = token('Word', /[A-Za-z_]\w*|>>|[=!<>]=|&&|\|\||[-+*/%^#!<>:]/, 'a name');
export const Equals = token('Equals', '=');
export const Separator = role('Separator');
export const Semicolon = createToken({ name: 'Semicolon', pattern: ';', categories: Separator });
export const Comma = createToken({ name: 'Comma', pattern: ',', categories: Separator });
export const OpenParenthesis = token('OpenParenthesis', '(');
export const CloseParenthesis = token('CloseParenthesis', ')');
export const OpenBracket = token('OpenBracket', '[');
export const CloseBracket = token('CloseBracket', ']');
export const OpenBrace = token('OpenBrace', '{');
export const CloseBrace = token('CloseBrace', '}');

// What a word turns out to be. That depends on the table of commands, and on the tokens after it.
export const Variable = role('Variable');
export const Assigned = role('Assigned');
export const Private = role('Private');
export const Nullary = role('Nullary');
export const Unary = role('Unary');
export const Binary = role('Binary');
export const UnaryOrBinary = role('UnaryOrBinary', [Unary, Binary]);

export const TOKEN_TYPES: TokenType[] = [
  skipped('Blank', /[\0- ]+/),
  skipped('Comment', /\/\/.*|\/\*[\s\S]*?\*\/|#line \d+ ".*"/),
  ...[NumberLiteral, StringLiteral, Word, Equals, Separator, Semicolon, Comma],
  ...[OpenParenthesis, CloseParenthesis, OpenBracket, CloseBracket, OpenBrace, CloseBrace],
  ...[Variable, Assigned, Private, Nullary, Unary, Binary, UnaryOrBinary],
];
