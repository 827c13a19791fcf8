import { parseNumberLiteral, printSqf, type SqfValue } from '@boresight/sqf';
import * as char from '../preprocessor/characters.ts';
import { UNCLOSED_STRING } from '../preprocessor/faults.ts';
import type { Site } from '../preprocessor/source.ts';
import type { StringValue, Value } from '../syntax.ts';
import type { Cursor } from './cursor.ts';
import type { Environment } from './environment.ts';
import { failedCode, TEXT_AFTER_STRING, unclosedCode } from './faults.ts';

const EVAL = '__EVAL';
const LINE_FEED_BETWEEN_STRINGS = /\s*\\n\s*(?=")/y;
const AFTER_A_VALUE = /[ \t]*(?:[;,}\r\n]|$)/y;
const OPERATORS = '+-*/^';

const withoutReturns = (text: string): string => (text.includes('\r') ? text.replaceAll('\r', '') : text);

const unquote = (inner: string): string =>
  withoutReturns(inner.includes('"') ? inner.replaceAll('""', '"') : inner);

const storedForm = (value: SqfValue): string | number =>
  typeof value === 'number' ? value : printSqf(value);

const isSingleQuoted = (text: string): boolean =>
  text.length > 1 && text.endsWith("'") && !text.slice(1, -1).replaceAll("''", '').includes("'");

/** Reads quoted and bare values, and evaluates `__EVAL`. */
export class Scalars {
  /** The `__EVAL`s in the bare value being read. */
  private evals: Site[] | undefined;
  private hasFailedEval = false;
  /** Before here parentheses are known not to balance, so they shield no commas. */
  private unbalancedUntil = 0;

  constructor(
    private readonly cursor: Cursor,
    private readonly environment: Environment,
  ) {}

  read(inArray: boolean): Value {
    const { cursor } = this;
    return cursor.text.charCodeAt(cursor.at) === char.QUOTE ? this.quoted(inArray) : this.bare(inArray);
  }

  private quoted(inArray: boolean): Value {
    const { cursor } = this;
    const start = cursor.at;
    let value = this.literal();
    while (!this.isAtSeparator() && this.skips(LINE_FEED_BETWEEN_STRINGS)) value += `\n${this.literal()}`;
    const end = cursor.at;
    if (this.isAtSeparator() || this.endsWithoutSeparator(inArray)) {
      cursor.at = end;
      return cursor.scalar(value, start, end);
    }
    cursor.at = this.bareEnd(start, inArray);
    const inner = cursor.text.slice(start + 1, cursor.at);
    cursor.report(TEXT_AFTER_STRING, start, cursor.at);
    return cursor.scalar(inner.endsWith('"') ? unquote(inner.slice(0, -1)) : `"${inner}`, start, cursor.at);
  }

  private isAtSeparator(): boolean {
    const code = this.cursor.text.charCodeAt(this.cursor.at);
    return code === char.SEMICOLON || code === char.COMMA;
  }

  /** Whether what follows a string is no part of its value. Moves the cursor. */
  private endsWithoutSeparator(inArray: boolean): boolean {
    if (this.skips(AFTER_A_VALUE)) return true;
    const next = this.cursor.next();
    return (inArray && next === char.QUOTE) || this.cursor.isAtStatement();
  }

  private skips(pattern: RegExp): boolean {
    pattern.lastIndex = this.cursor.at;
    const matches = pattern.test(this.cursor.text);
    if (matches) this.cursor.at = pattern.lastIndex;
    return matches;
  }

  private literal(): string {
    const { cursor } = this;
    const { text, at: start } = cursor;
    const end = char.stringEnd(text, start);
    cursor.at = end < 0 ? char.unclosedStringEnd(text, start) : end;
    if (end < 0) cursor.report(UNCLOSED_STRING, start, cursor.at);
    return unquote(text.slice(start + 1, end < 0 ? cursor.at : end - 1));
  }

  private bare(inArray: boolean): Value {
    const { cursor } = this;
    const start = cursor.at;
    const end = this.bareEnd(start, inArray);
    cursor.at = end;
    this.hasFailedEval = false;
    const value = this.evals ? this.withEvals(start, end, this.evals) : this.plain(start, end);
    if (!this.hasFailedEval) return cursor.scalar(value, start, end);
    return { ...(cursor.scalar(String(value), start, end) as StringValue), hasFailedEval: true };
  }

  private plain(start: number, end: number): string | number {
    const written = this.cursor.text.slice(start, end);
    if (written.charCodeAt(0) === char.APOSTROPHE && isSingleQuoted(written)) {
      return written.slice(1, -1).replaceAll("''", "'");
    }
    return parseNumberLiteral(written) ?? withoutReturns(written);
  }

  /** Where a bare value ends, not counting the blanks after it. */
  private bareEnd(start: number, inArray: boolean): number {
    const { text } = this.cursor;
    const shields = inArray && start >= this.unbalancedUntil;
    let parentheses = 0;
    let braces = 0;
    let end = start;
    let at = start;
    this.evals = undefined;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code <= char.SPACE) {
        if (code !== char.LINE_FEED || parentheses > 0) continue;
        if (inArray && OPERATORS.includes(text[end - 1]!)) continue;
        break;
      }
      if (code === char.SEMICOLON) break;
      if (code === char.COMMA) {
        if (inArray && parentheses <= 0) break;
      } else if (code === char.OPEN_PAREN || code === char.OPEN_BRACKET) {
        const evalEnd = code === char.OPEN_PAREN ? this.evalEnd(at) : -1;
        if (evalEnd >= 0) at = evalEnd - 1;
        else if (shields) parentheses++;
      } else if (code === char.CLOSE_PAREN || code === char.CLOSE_BRACKET) parentheses--;
      else if (code === char.OPEN_BRACE) {
        if (inArray && parentheses <= 0) break;
        braces++;
      } else if (code === char.CLOSE_BRACE) {
        if (braces-- === 0) break;
      } else if (code === char.QUOTE || code === char.APOSTROPHE) at = this.closingQuote(at);
      end = at + 1;
    }
    if (parentheses <= 0) return end;
    this.unbalancedUntil = at;
    this.cursor.hasLookedAround = true;
    return this.bareEnd(start, inArray);
  }

  /** Gives `open` itself for a quote that stands alone. */
  private closingQuote(open: number): number {
    const { cursor } = this;
    const findEnd = cursor.text.charCodeAt(open) === char.QUOTE ? char.stringEnd : char.singleQuotedEnd;
    const end = findEnd(cursor.text, open);
    if (end <= open) cursor.hasLookedAround = true;
    return Math.max(open, end - 1);
  }

  /** If the `(` at `open` belongs to an `__EVAL`, takes note of that and returns its end. */
  private evalEnd(open: number): number {
    const { cursor } = this;
    let nameEnd = open;
    while (cursor.text.charCodeAt(nameEnd - 1) === char.SPACE) nameEnd--;
    const start = nameEnd - EVAL.length;
    if (cursor.text.charCodeAt(start) !== EVAL.charCodeAt(0) || !cursor.text.startsWith(EVAL, start))
      return -1;
    const end = cursor.parenthesesEnd(open);
    if (end < 0) cursor.report(unclosedCode(EVAL), start, open);
    else if (this.evals) this.evals.push({ start, end });
    else this.evals = [{ start, end }];
    return end;
  }

  private withEvals(start: number, end: number, evals: readonly Site[]): string | number {
    const { text } = this.cursor;
    const [first] = evals;
    if (first!.start === start) {
      if (first!.end === end) return this.evaluate(first!);
      // The game takes all that follows a leading `__EVAL` for its code, as in `__EVAL("user" + str 1) + "/2"`.
      const whole = this.environment.evaluate(text.slice(start + EVAL.length, end));
      if (whole.ok) return storedForm(whole.value);
    }
    let value = '';
    let copied = start;
    for (const site of evals) {
      value += text.slice(copied, site.start) + this.evaluate(site);
      copied = site.end;
    }
    value += text.slice(copied, end);
    return parseNumberLiteral(value) ?? withoutReturns(value);
  }

  private evaluate({ start, end }: Site): string | number {
    const { cursor } = this;
    const code = cursor.text.slice(start + EVAL.length, end).trimStart();
    const result = this.environment.evaluate(code.slice(1, -1));
    if (result.ok) return storedForm(result.value);
    if (!result.needsGame) {
      this.hasFailedEval = true;
      cursor.report(failedCode(EVAL, result.message), start, end);
    }
    // What needs the screen or the profile stays as code, and is evaluated when it is read.
    return withoutReturns(code);
  }
}
