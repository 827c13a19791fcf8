import * as char from './characters.ts';
import type { Slot, Slots } from './macro.ts';
import type { Dialect } from './source.ts';

/**
 * One piece of a macro's body, or of a macro call in a file. Every kind has every field, because the expander
 * runs faster on objects of one shape.
 *
 *     #define AT(x) POS(x,1)
 *     word POS, text "(", parameter x, text ",", text "1", text ")"
 */
export interface Part {
  /** A `mark` is `##` or a lone `#`. It is kept in a macro's argument and dropped elsewhere: `a##b` gives `ab`. */
  readonly kind: 'text' | 'word' | 'parameter' | 'mark' | 'if' | 'ifdef' | 'ifndef' | 'else';
  readonly text: string;
  /** The offset of the text in its file. */
  readonly start: number;
  /** Written after a `#`, as `#x`, which puts it in quotes. */
  isQuoted: boolean;
  /** For a word: where the macro of that name is kept, if one is ever defined. */
  slot: Slot | undefined;
  /**
   * For a parameter: its position, so 1 for `y` in `#define AT(x,y)`.
   * For `#if` or `#else`: the index of the part to jump to when the branch is skipped.
   */
  index: number;
  /**
   * For a word before a `(`: the indices of that `(`, its commas and its `)`, so [1, 3, 5] for `POS` above.
   * It is empty if the `)` is missing. For `#if`: one index, that of the last part of its condition.
   */
  delimiters: number[] | undefined;
}

/** A list and not a tree: `POS(x,1)` is a call only if `POS` is a macro at the moment of expansion. */
export type Template = readonly Part[];

export interface Syntax {
  readonly slots: Slots;
  readonly dialect: Dialect;
}

const BRANCH = /#(ifdef|ifndef|if|else|endif)\b/y;

class TemplateCompiler {
  readonly parts: Part[] = [];
  at: number;
  private textStart: number;
  private singleQuotedUntil = 0;
  private continuedLineStart = -1;
  /** An entry for each `(` that is still open: the `delimiters` of the word before it, if there is one. */
  private readonly open: (number[] | undefined)[] = [];
  private readonly branches: Part[] = [];
  private condition: Part | undefined;

  constructor(
    private readonly text: string,
    start: number,
    private readonly end: number,
    private readonly parameterIndices: ReadonlyMap<string, number> | undefined,
    private readonly syntax: Syntax,
  ) {
    this.at = this.textStart = start;
  }

  compileBody(): void {
    while (this.at < this.end) this.step();
    this.finish();
    for (const branch of this.branches) branch.index = this.parts.length;
  }

  compileCall(): void {
    do this.step();
    while (this.open.length > 0 && this.at < this.end);
    this.finish();
  }

  private finish(): void {
    this.skipTo(this.at);
    this.endCondition();
    for (const delimiters of this.open) delimiters?.splice(0);
  }

  private step(): void {
    const { text, at } = this;
    const code = text.charCodeAt(at);
    if (char.isWordStart(code)) this.word(false);
    else if (code === char.HASH) this.hash();
    else if (code === char.QUOTE) this.string();
    else if (code === char.CLOSE_PAREN) this.delimiter(this.open.pop());
    else if (code === char.COMMA) this.delimiter(this.open.at(-1));
    else if (code === char.BACKSLASH && char.continuationEnd(text, at) > at) this.continueLine();
    else if (code === char.SLASH && at >= this.singleQuotedUntil && char.commentEnd(text, at) > at) {
      this.skipTo(Math.min(char.commentEnd(text, at), this.end));
    } else {
      if (code === char.OPEN_PAREN) this.open.push(undefined);
      if (code === char.APOSTROPHE && at >= this.singleQuotedUntil && this.syntax.dialect !== 'game') {
        this.singleQuotedUntil = char.singleQuotedEnd(text, at);
      }
      this.at++;
    }
  }

  private push(kind: Part['kind'], start: number, end: number): Part {
    const text = this.text.slice(start, end);
    const part: Part = {
      kind,
      text,
      start,
      isQuoted: false,
      slot: undefined,
      index: 0,
      delimiters: undefined,
    };
    this.parts.push(part);
    return part;
  }

  /** Ends the plain text here, and takes it up again at `next`. */
  private skipTo(next: number): void {
    if (this.at > this.textStart) this.push('text', this.textStart, this.at);
    this.at = this.textStart = next;
  }

  private take(kind: Part['kind'], end: number): Part {
    const start = this.at;
    this.skipTo(end);
    return this.push(kind, start, end);
  }

  private word(isQuoted: boolean): void {
    const end = char.wordEnd(this.text, this.at);
    const index = this.parameterIndices?.get(this.text.slice(this.at, end)) ?? -1;
    const part = this.take(index < 0 ? 'word' : 'parameter', end);
    part.isQuoted = isQuoted;
    part.index = index;
    if (index >= 0) return;
    part.slot = this.syntax.slots.named(part.text);
    if (end >= this.end || this.text.charCodeAt(end) !== char.OPEN_PAREN) return;
    part.delimiters = [];
    this.open.push(part.delimiters);
    this.delimiter(part.delimiters);
  }

  private delimiter(delimiters: number[] | undefined): void {
    if (!delimiters) {
      this.at++;
      return;
    }
    this.take('text', this.at + 1);
    delimiters.push(this.parts.length - 1);
  }

  private hash(): void {
    const next = this.text.charCodeAt(this.at + 1);
    if (next === char.HASH) {
      if (this.syntax.dialect === 'game') this.take('mark', this.at + 2);
      else this.skipTo(this.at + 2);
    } else if (!char.isWordStart(next)) this.take('mark', this.at + 1);
    else if (!this.branch()) {
      this.skipTo(this.at + 1);
      this.word(true);
    }
  }

  private string(): void {
    const { text } = this;
    const close = text.indexOf('"', this.at + 1);
    const end = close < 0 || close >= this.end ? this.end : close + 1;
    while (this.at < end) {
      const next = char.continuationEnd(text, this.at);
      if (next > this.at) this.skipTo(next);
      else this.at++;
    }
  }

  private continueLine(): void {
    this.skipTo(char.continuationEnd(this.text, this.at));
    this.endCondition();
    this.continuedLineStart = char.blanksEnd(this.text, this.at);
  }

  /**
   * Reads an `#if`, `#else` or `#endif` that starts a continued line of a body. Build tools test it each time
   * the macro is expanded. The game does not know it.
   *
   *     #define COLOR \
   *       #ifdef NIGHT \
   */
  private branch(): boolean {
    if (this.at !== this.continuedLineStart || this.open.length > 0 || this.syntax.dialect === 'game')
      return false;
    BRANCH.lastIndex = this.at;
    const name = BRANCH.exec(this.text)?.[1] as 'if' | 'ifdef' | 'ifndef' | 'else' | 'endif' | undefined;
    if (!name) return false;
    const closed = name === 'else' || name === 'endif' ? this.branches.pop() : undefined;
    if (name === 'endif') this.skipTo(BRANCH.lastIndex);
    else this.branches.push(this.take(name, BRANCH.lastIndex));
    if (closed) closed.index = this.parts.length;
    if (name.startsWith('if')) this.condition = this.parts.at(-1);
    return true;
  }

  private endCondition(): void {
    if (this.condition) this.condition.delimiters = [this.parts.length - 1];
    this.condition = undefined;
  }
}

export function compileBody(
  text: string,
  start: number,
  end: number,
  parameters: readonly string[],
  syntax: Syntax,
): Template {
  const indices = parameters.length > 0 ? new Map(parameters.map((name, index) => [name, index])) : undefined;
  const compiler = new TemplateCompiler(text, start, end, indices, syntax);
  compiler.compileBody();
  return compiler.parts;
}

/** Compiles `NAME(...)` in a file. If it does not close before `bound`, its first part has no delimiters. */
export function compileCall(
  text: string,
  start: number,
  bound: number,
  syntax: Syntax,
): { template: Template; end: number } {
  const compiler = new TemplateCompiler(text, start, bound, undefined, syntax);
  compiler.compileCall();
  return { template: compiler.parts, end: compiler.at };
}
