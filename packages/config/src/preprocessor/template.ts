import * as char from './characters.ts';
import type { Slot, Slots } from './macro.ts';
import type { Dialect } from './source.ts';

/** One step of a macro's body, or of a call in a file. All kinds share one shape, which keeps the expander fast. */
export interface Part {
  /** A `mark` is `#` or `##`: text in an argument, and nothing elsewhere. */
  readonly kind: 'text' | 'word' | 'parameter' | 'mark' | 'if' | 'ifdef' | 'ifndef' | 'else';
  readonly text: string;
  /** The offset of the text in its file. */
  readonly start: number;
  /** Written after a `#`. */
  isQuoted: boolean;
  slot: Slot | undefined;
  /** Which parameter it is; for a branch, the part to go on from when it is not taken. */
  index: number;
  /** The parts that are a word's `(`, commas and `)`, or none if it never closes; a condition's last part. */
  delimiters: number[] | undefined;
}

/** Flat, because whether `word(...)` is a call is not known until it is expanded. */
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
  /** For each open parenthesis, the delimiters so far if it follows a word. */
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
      if (code === char.APOSTROPHE && at >= this.singleQuotedUntil && this.syntax.dialect === 'tolerant') {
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

  /** Build tools evaluate an `#if` on a continued line of a body at each expansion. */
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
