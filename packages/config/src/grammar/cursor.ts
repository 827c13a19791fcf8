import type { SourceMap, Span } from '@boresight/base';
import type { TokenType } from 'chevrotain';
import {
  LIMITS,
  type Limit,
  LimitExceeded,
  MOST_FAILED_SEARCHES,
  MOST_FAULT_OCCURRENCES,
} from '../limits.ts';
import * as char from '../preprocessor/characters.ts';
import type { Fault } from '../preprocessor/faults.ts';
import type { Value } from '../syntax.ts';
import { type Token, token } from './tokens.ts';

export interface FaultAtSpan extends Span {
  readonly fault: Fault;
}

const STATEMENT = /(?:class|delete)\s+\w+\s*[:{;]|\w+\s*(?:\[\s*\]\s*\+?)?=(?!=)/y;
const TAB_WIDTH = 4;

/** A place in expanded text, and the tokens and faults found before it. */
export class Cursor {
  at = 0;
  tokens: Token[] = [];
  readonly faults: FaultAtSpan[] = [];
  /** The names, values and braces so far. One token may stand for many. */
  tokenCount = 0;
  /** Whether the reading of a statement has hung on text outside it, such as the indent of a line or a far quote. */
  hasLookedAround = false;
  private failedSearches = 0;

  constructor(
    readonly text: string,
    readonly source: SourceMap,
  ) {}

  /** Skips white space, and returns the character after it, or -1 at the end. */
  next(): number {
    const { text } = this;
    for (let { at } = this; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code !== char.LINE_FEED && !char.isBlank(code)) {
        this.at = at;
        return code;
      }
    }
    this.at = text.length;
    return -1;
  }

  accept(code: number): boolean {
    if (this.next() !== code) return false;
    this.at++;
    return true;
  }

  /** Reads a name, which may be empty. */
  name(): string {
    this.next();
    const start = this.at;
    this.at = char.wordEnd(this.text, start);
    return this.text.slice(start, this.at);
  }

  isAtStatement(): boolean {
    STATEMENT.lastIndex = this.at;
    return STATEMENT.test(this.text);
  }

  /** The width of the blanks before `offset`, or -1 if it is not the first thing on its line. */
  indentBefore(offset: number): number {
    let width = 0;
    for (let at = offset - 1; at >= 0 && this.text.charCodeAt(at) !== char.LINE_FEED; at--) {
      const code = this.text.charCodeAt(at);
      if (!char.isBlank(code)) return -1;
      width += code === char.TAB ? TAB_WIDTH : 1;
    }
    return width;
  }

  indentOfLine(offset: number): number {
    this.hasLookedAround = true;
    return this.indentBefore(char.blanksEnd(this.text, this.text.lastIndexOf('\n', offset) + 1));
  }

  /** The offset after the `)` that matches the `(` at `open`, past SQF's strings, or -1. */
  parenthesesEnd(open: number): number {
    if (this.failedSearches >= MOST_FAILED_SEARCHES) return -1;
    const { text } = this;
    let depth = 0;
    for (let at = open; at >= 0 && at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === char.OPEN_PAREN) depth++;
      else if (code === char.CLOSE_PAREN && --depth === 0) return at + 1;
      else if (code === char.QUOTE || code === char.APOSTROPHE) at = text.indexOf(text[at]!, at + 1);
      if (at < 0) break;
    }
    this.failedSearches++;
    return -1;
  }

  emit(type: TokenType, start: number, end: number, payload?: Token['payload']): void {
    this.tokens.push(token(type, start, end, payload));
    this.count(start);
  }

  /** Adds the name, value or brace at `offset` to the `tokenCount`. */
  count(offset: number): void {
    if (++this.tokenCount > LIMITS.fileTokens.most) this.refuse(LIMITS.fileTokens, offset);
  }

  /** Takes back the last tokens, none of which may be a value. */
  retract(count: number): void {
    this.tokens.length -= count;
    this.tokenCount -= count;
  }

  scalar(value: string | number, start: number, end: number): Value {
    const { source } = this;
    this.count(start);
    return typeof value === 'number'
      ? { kind: 'number', value, source, start, end }
      : { kind: 'string', value, source, start, end };
  }

  report(fault: Fault, start: number, end: number): void {
    if (this.faults.length <= MOST_FAULT_OCCURRENCES)
      this.faults.push({ fault, source: this.source, start, end });
  }

  refuse(limit: Limit, offset: number): never {
    throw new LimitExceeded(limit, this.source.locate(offset, offset + 1));
  }
}
