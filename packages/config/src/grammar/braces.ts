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

interface Nesting {
  /** Opening less closing braces. */
  readonly imbalance: number;
  readonly closesTooSoon: boolean;
  /** With that of the includes. */
  readonly depth: number;
  readonly firstTooDeep: Token | undefined;
}

function nestingOf(input: readonly Token[]): Nesting {
  let open = 0;
  let depth = 0;
  let closesTooSoon = false;
  let firstTooDeep: Token | undefined;
  for (let index = 0; index < input.length; index++) {
    const { tokenType, payload } = input[index]!;
    if (tokenType === tokens.OpenBody) depth = Math.max(depth, ++open);
    else if (tokenType === tokens.Include)
      depth = Math.max(depth, open + (payload as tokens.Included).classDepth);
    else if (tokenType === tokens.CloseBody && --open < 0) closesTooSoon = true;
    if (depth > LIMITS.classDepth.most) firstTooDeep ??= input[index];
  }
  return { imbalance: open, closesTooSoon, depth, firstTooDeep };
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
    while (this.imbalance > 0 && this.linesUpFurtherOut(indent)) this.closeInnermost(brace);
    const innermost = this.open.at(-1);
    const isStray = !innermost || (this.imbalance < 0 && lineIndent > innermost.indent);
    if (!isStray) {
      this.open.pop();
      return;
    }
    this.imbalance++;
    this.dropped.add(brace);
    this.cursor.report(STRAY_BRACE, brace.startOffset, brace.end);
  }

  /** Whether a `}` at this indent stands under a class that encloses the innermost. */
  private linesUpFurtherOut(indent: number): boolean {
    const { open } = this;
    return indent >= 0 && open.length > 1 && indent < open.at(-1)!.indent && indent <= open.at(-2)!.indent;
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

const isBalanced = ({ imbalance, closesTooSoon }: Nesting): boolean => imbalance === 0 && !closesTooSoon;

/** Whether `balanceBraces` would find nothing to mend or refuse. */
export function nestsSoundly(input: readonly Token[]): boolean {
  const nesting = nestingOf(input);
  return isBalanced(nesting) && !nesting.firstTooDeep;
}

/** Makes the class braces among the cursor's tokens match, and returns how deeply they nest. */
export function balanceBraces(cursor: Cursor): number {
  let nesting = nestingOf(cursor.tokens);
  if (!isBalanced(nesting)) {
    cursor.tokens = new BraceMender(cursor, nesting.imbalance).mend();
    nesting = nestingOf(cursor.tokens);
  }
  if (nesting.firstTooDeep) cursor.refuse(LIMITS.classDepth, nesting.firstTooDeep.startOffset);
  return nesting.depth;
}
