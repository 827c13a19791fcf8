import { POWERS_OF_TEN } from '@boresight/base';
import { SqfFault } from '../fault.ts';

type TokenKind = 'number' | 'string' | 'name' | 'symbol' | 'end';

const codeOf = (character: string): number => character.charCodeAt(0);
const SPACE = codeOf(' ');
const ZERO = codeOf('0');
const DOT = codeOf('.');
const DOLLAR = codeOf('$');
const QUOTE = codeOf('"');
const UNDERSCORE = codeOf('_');
const LOWER_A = codeOf('a');
const LOWER_Z = codeOf('z');
const LOWER_CASE_BIT = 0x20;

const isDigit = (code: number): boolean => code >= ZERO && code <= ZERO + 9;
const isLetter = (code: number): boolean =>
  ((code | LOWER_CASE_BIT) >= LOWER_A && (code | LOWER_CASE_BIT) <= LOWER_Z) || code === UNDERSCORE;

const NUMBER = /(?:0x|\$)([\da-f]+)|(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/iy;
const STRING = /(?:"[^"]*")+/y;
/** Any integer of this many digits is exact in a double. */
const EXACT_DIGITS = 15;

/** A cursor over the tokens of arithmetic, be it SQF or a Simple Expression. It holds one token, to allocate nothing. */
export class Scanner {
  kind: TokenKind = 'end';
  /** A name in lower case, or a symbol. Empty for other tokens. */
  word = '';
  number = 0;
  start = 0;
  private end = 0;

  /** Call `advance` to reach the first token. */
  constructor(private readonly text: string) {}

  /** The token as it is written. */
  get spelling(): string {
    return this.text.slice(this.start, this.end);
  }

  advance(): void {
    const { text } = this;
    this.start = this.skipBlanks(this.end);
    this.word = '';
    if (this.start >= text.length) {
      this.kind = 'end';
      return;
    }
    const code = text.charCodeAt(this.start);
    if (isDigit(code) || code === DOT || code === DOLLAR) this.scanNumber();
    else if (isLetter(code)) this.scanName();
    else if (code === QUOTE) this.scanString();
    else this.scanSymbol();
  }

  /** Steps over this name or symbol, if it is next. */
  accept(word: string): boolean {
    if (this.word !== word) return false;
    this.advance();
    return true;
  }

  expect(word: string): void {
    if (!this.accept(word)) throw this.unexpected(`\`${word}\``);
  }

  unexpected(wanted: string): SqfFault {
    const found = this.kind === 'end' ? 'the end' : `\`${this.spelling}\``;
    return new SqfFault(`Expected ${wanted}, but found ${found}`);
  }

  private skipBlanks(from: number): number {
    let at = from;
    while (at < this.text.length && this.text.charCodeAt(at) <= SPACE) at++;
    return at;
  }

  /** Plain decimals, which nearly all numbers are, are summed digit by digit. */
  private scanNumber(): void {
    const { text, start } = this;
    let digits = 0;
    let point = -1;
    let at = start;
    let code = 0;
    for (; at < text.length; at++) {
      code = text.charCodeAt(at);
      if (isDigit(code)) digits = digits * 10 + (code - ZERO);
      else if (code === DOT && point < 0) point = at;
      else break;
    }
    const count = at - start - (point < 0 ? 0 : 1);
    if (count === 0 || count > EXACT_DIGITS || isLetter(code)) {
      this.scanRareNumber();
      return;
    }
    this.kind = 'number';
    this.number = point < 0 ? digits : digits / POWERS_OF_TEN[at - point - 1]!;
    this.end = at;
  }

  private scanRareNumber(): void {
    NUMBER.lastIndex = this.start;
    const match = NUMBER.exec(this.text);
    if (!match) {
      this.scanSymbol();
      return;
    }
    this.kind = 'number';
    this.number = match[1] ? Number.parseInt(match[1], 16) : Number(match[0]);
    this.end = NUMBER.lastIndex;
  }

  private scanName(): void {
    const { text } = this;
    let at = this.start + 1;
    while (at < text.length && (isLetter(text.charCodeAt(at)) || isDigit(text.charCodeAt(at)))) at++;
    this.kind = 'name';
    this.end = at;
    this.word = this.spelling.toLowerCase();
  }

  private scanString(): void {
    STRING.lastIndex = this.start;
    if (!STRING.test(this.text)) throw new SqfFault('A string lacks its closing quote');
    this.kind = 'string';
    this.end = STRING.lastIndex;
  }

  private scanSymbol(): void {
    const first = this.text[this.start]!;
    const second = this.text[this.start + 1];
    const isPair = second === '=' ? '=!<>'.includes(first) : second === first && '&|>'.includes(first);
    this.kind = 'symbol';
    this.word = isPair ? first + second : first;
    this.end = this.start + this.word.length;
  }
}
