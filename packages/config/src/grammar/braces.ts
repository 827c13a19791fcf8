import { LIMITS } from '../limits.ts';
import type { Cursor } from './cursor.ts';
import { STRAY_BRACE, unclosedClass } from './faults.ts';
import * as tokens from './tokens.ts';

type Token = tokens.Token;

const STATEMENT_STARTS = new Set([tokens.Class, tokens.Delete, tokens.Assign, tokens.Append, tokens.Include]);

interface OpenClass {
  readonly name: Token;
  readonly indent: number;
  hasIndentedMember: boolean;
  /** The first member after those that stands no deeper than the class itself. */
  firstOutdented?: Token;
}

/** Opening less closing braces, or NaN if they come to the same but one closes before it opens. */
function imbalanceOf(input: readonly Token[]): number {
  let depth = 0;
  let dips = false;
  for (const { tokenType } of input) {
    if (tokenType === tokens.OpenBody) depth++;
    else if (tokenType === tokens.CloseBody && --depth < 0) dips = true;
  }
  return depth === 0 && dips ? Number.NaN : depth;
}

/** Finds by indentation which classes lost their `}`, or which `}` are too many, so that their neighbours stay put. */
class BraceMender {
  private readonly open: OpenClass[] = [];
  private readonly closersBefore = new Map<Token | undefined, number>();
  private readonly dropped = new Set<Token>();

  constructor(
    private readonly cursor: Cursor,
    private imbalance: number,
  ) {}

  mend(): Token[] {
    const { cursor, open } = this;
    let lineIndent = 0;
    let heading!: OpenClass;
    for (const current of cursor.tokens) {
      const { tokenType } = current;
      const isStatement = STATEMENT_STARTS.has(tokenType);
      const indent =
        isStatement || tokenType === tokens.CloseBody ? cursor.indentBefore(current.startOffset) : -1;
      if (indent >= 0) lineIndent = indent;
      if (isStatement) this.member(current, indent);
      else if (tokenType === tokens.Name)
        heading = { name: current, indent: lineIndent, hasIndentedMember: false };
      else if (tokenType === tokens.OpenBody) open.push(heading);
      else if (tokenType === tokens.CloseBody) this.close(current, indent, lineIndent);
    }
    while (open.length > 0) this.closeInnermost(undefined);
    return this.mendedTokens();
  }

  private member(start: Token, indent: number): void {
    const owner = this.open.at(-1);
    if (!owner) return;
    if (indent < 0 || indent > owner.indent) owner.hasIndentedMember = true;
    else if (owner.hasIndentedMember) owner.firstOutdented ??= start;
  }

  private close(brace: Token, indent: number, lineIndent: number): void {
    const { open } = this;
    while (this.imbalance > 0 && indent >= 0 && open.length > 1 && indent <= open.at(-2)!.indent) {
      if (indent >= open.at(-1)!.indent) break;
      this.closeInnermost(brace);
    }
    if (open.length > 0 && !(this.imbalance < 0 && lineIndent > open.at(-1)!.indent)) {
      open.pop();
      return;
    }
    this.imbalance++;
    this.dropped.add(brace);
    this.cursor.report(STRAY_BRACE, brace.startOffset, brace.end);
  }

  private closeInnermost(atTheLatest: Token | undefined): void {
    const { name, firstOutdented: before = atTheLatest } = this.open.pop()!;
    this.imbalance--;
    this.closersBefore.set(before, (this.closersBefore.get(before) ?? 0) + 1);
    this.cursor.report(unclosedClass(name.payload as string), name.startOffset, name.end);
  }

  private mendedTokens(): Token[] {
    const mended: Token[] = [];
    for (const current of [...this.cursor.tokens, undefined]) {
      for (let count = this.closersBefore.get(current) ?? 0; count > 0; count--) {
        mended.push(tokens.token(tokens.CloseBody, 0, 0));
      }
      if (current && !this.dropped.has(current)) mended.push(current);
    }
    return mended;
  }
}

/** Makes the class braces among the cursor's tokens match, and returns how deeply they nest. */
export function balanceBraces(cursor: Cursor): number {
  const imbalance = imbalanceOf(cursor.tokens);
  if (imbalance !== 0) cursor.tokens = new BraceMender(cursor, imbalance).mend();
  let depth = 0;
  let deepest = 0;
  for (const { tokenType, payload, startOffset } of cursor.tokens) {
    if (tokenType === tokens.OpenBody) deepest = Math.max(deepest, ++depth);
    else if (tokenType === tokens.CloseBody) depth--;
    else if (tokenType === tokens.Include)
      deepest = Math.max(deepest, depth + (payload as tokens.Included).classDepth);
    if (deepest > LIMITS.classDepth.most) cursor.refuse(LIMITS.classDepth, startOffset);
  }
  return deepest;
}
