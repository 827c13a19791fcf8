import type { TokenType } from 'chevrotain';
import { LIMITS, LimitExceeded } from '../limits.ts';
import * as char from '../preprocessor/characters.ts';
import type { Fault } from '../preprocessor/faults.ts';
import type { Fragment, Inclusion } from '../preprocessor/fragment.ts';
import { MISSING_FILE } from '../preprocessor/source.ts';
import type { Value } from '../syntax.ts';
import { Arrays } from './arrays.ts';
import { nestsSoundly } from './braces.ts';
import { sizeOf } from './class-size.ts';
import { readEnum, readExec } from './code-statements.ts';
import { Cursor } from './cursor.ts';
import type { Environment } from './environment.ts';
import * as faults from './faults.ts';
import { GAP } from './gaps.ts';
import type { Precedents } from './precedents.ts';
import { skipStatement } from './recovery.ts';
import { RepeatedClass } from './repeated-class.ts';
import { Scalars } from './scalars.ts';
import * as tokens from './tokens.ts';

const MACRO_NAME = /^[A-Z_][A-Z0-9_]+$/;
const EXCERPT = /[^\r\n;]{1,30}/y;

/** Turns expanded text into tokens, a statement at a time. A faulty statement is reported and gives none. */
export class Tokenizer {
  private readonly scalars: Scalars;
  private readonly arrays: Arrays;
  /** Each stands for a whole class that a precedent has. */
  private readonly repeats = new Set<tokens.Token>();

  constructor(
    private readonly cursor: Cursor,
    private readonly environment: Environment,
    private readonly precedents?: Precedents,
  ) {
    this.scalars = new Scalars(cursor, environment);
    this.arrays = new Arrays(cursor, this.scalars);
  }

  run(inclusions: readonly Inclusion[], parse: (fragment: Fragment) => tokens.Included): void {
    this.statements(inclusions, parse);
    if (this.repeats.size > 0 && !nestsSoundly(this.cursor.tokens)) this.spellOutRepeats();
  }

  private statements(inclusions: readonly Inclusion[], parse: (fragment: Fragment) => tokens.Included): void {
    const { cursor } = this;
    let included = 0;
    for (;;) {
      const code = cursor.next();
      for (; included < inclusions.length && inclusions[included]!.at <= cursor.at; included++) {
        const { at, fragment } = inclusions[included]!;
        cursor.emit(tokens.Include, at, at, fragment.source === MISSING_FILE ? GAP : parse(fragment));
      }
      if (code < 0) return;
      if (code === char.SEMICOLON) cursor.at++;
      else if (code === char.CLOSE_BRACE) this.closeBody();
      else this.statementWithinLimits();
    }
  }

  /** Mending braces goes by the indent of every statement. */
  private spellOutRepeats(): void {
    const { cursor } = this;
    cursor.tokens = cursor.tokens.flatMap((token) => {
      if (!this.repeats.has(token)) return token;
      const inner = new Cursor(cursor.text.slice(0, token.end), cursor.source);
      inner.at = token.startOffset;
      new Tokenizer(inner, this.environment).run([], () => GAP);
      return inner.tokens;
    });
  }

  private statementWithinLimits(): void {
    const start = this.cursor.at;
    try {
      this.statement();
    } catch (thrown) {
      if (thrown instanceof LimitExceeded && !thrown.location) this.cursor.refuse(thrown.limit, start);
      throw thrown;
    }
  }

  private statement(): void {
    const { cursor } = this;
    const start = cursor.at;
    const word = cursor.name();
    const next = cursor.next();
    if (word && (next === char.EQUALS || next === char.OPEN_BRACKET || next === char.PLUS))
      this.property(word, start);
    else if (word === 'class') this.classHeading(start);
    else if (word === 'delete' && char.isWordPart(next)) this.deletion(start);
    else if (word === 'import' && char.isWordPart(next)) this.import(start);
    else if (word === '__EXEC' && next === char.OPEN_PAREN) readExec(cursor, this.environment, start);
    else if (word === 'enum' && this.opensEnum()) readEnum(cursor, this.environment, start);
    else if (word && (next === char.OPEN_PAREN || MACRO_NAME.test(word))) {
      this.skip(start, faults.undefinedMacro(word), start, start + word.length);
    } else this.skipUnreadable(start);
  }

  private opensEnum(): boolean {
    this.cursor.name();
    return this.cursor.accept(char.OPEN_BRACE);
  }

  private property(name: string, start: number): void {
    const { cursor } = this;
    const hasBrackets = cursor.accept(char.OPEN_BRACKET);
    const isWellFormed = !hasBrackets || cursor.accept(char.CLOSE_BRACKET);
    const appends = cursor.accept(char.PLUS);
    if (!isWellFormed || !cursor.accept(char.EQUALS)) {
      this.skipUnreadable(start);
      return;
    }
    const end = start + name.length;
    cursor.emit(appends ? tokens.Append : tokens.Assign, start, end, name);
    const afterEquals = cursor.at;
    const isArray = cursor.next() === char.OPEN_BRACE;
    const lacksValue = !isArray && cursor.indentBefore(cursor.at) >= 0 && cursor.isAtStatement();
    if (isArray && !hasBrackets) cursor.report(faults.arrayWithoutBrackets(name), start, end);
    if (hasBrackets && !isArray) {
      // Reaching into the value marks it as the cause of what its readers will report.
      cursor.report(faults.bracketsWithoutArray(name), start, lacksValue ? end : cursor.at + 1);
    }
    if (lacksValue) this.value(cursor.scalar('', afterEquals, afterEquals));
    else if (isArray) {
      const array = this.value(this.arrays.read());
      if (this.arrays.wasClosed) this.expectSemicolon(array.end - 1);
    } else {
      const isQuoted = cursor.next() === char.QUOTE;
      this.value(this.scalars.read(false));
      if (isQuoted) this.expectSemicolon();
    }
  }

  /** Its parts have been counted already. */
  private value(value: Value): Value {
    this.cursor.tokens.push(tokens.token(tokens.Value, value.start, value.end, value));
    return value;
  }

  /** The game itself asks for none after a class's body or a bare value. A fault runs from `start` to the last token's end. */
  private expectSemicolon(start?: number): void {
    const { cursor } = this;
    const next = cursor.next();
    if (next === char.SEMICOLON) return;
    const { startOffset, end } = cursor.tokens.at(-1)!;
    cursor.report(faults.MISSING_SEMICOLON, start ?? startOffset, end);
    if (next === char.COMMA) cursor.at++;
  }

  /** Emits the name at the cursor, which may be empty, and returns it. */
  private name(type: TokenType): string {
    const { cursor } = this;
    const name = cursor.name();
    cursor.emit(type, cursor.at - name.length, cursor.at, name);
    return name;
  }

  private classHeading(start: number): void {
    if (this.repeat(start)) return;
    const { cursor } = this;
    const tokenCount = cursor.tokens.length;
    cursor.emit(tokens.Class, start, start);
    const name = this.name(tokens.Name);
    const last = name && cursor.accept(char.COLON) ? this.name(tokens.Parent) : name;
    const end = cursor.at;
    const next = cursor.next();
    if (last && next === char.OPEN_BRACE) this.openBody(name);
    else if (last && (next === char.SEMICOLON || next === char.CLOSE_BRACE || next < 0))
      this.expectSemicolon();
    else if (last && cursor.isAtStatement()) this.headingWithoutEnd(name, start, end);
    else {
      cursor.retract(cursor.tokens.length - tokenCount);
      if (last && next === char.OPEN_PAREN)
        this.skip(start, faults.undefinedMacro(last), end - last.length, end);
      else this.skip(start, faults.INVALID_CLASS, start, end);
    }
  }

  private openBody(name: string): void {
    const { cursor } = this;
    cursor.emit(tokens.OpenBody, cursor.at, ++cursor.at);
    this.precedents?.enter(name);
  }

  private closeBody(): void {
    const { cursor } = this;
    cursor.emit(tokens.CloseBody, cursor.at, ++cursor.at);
    this.precedents?.leave();
  }

  /** Skips the class at `start`, if a precedent has it. */
  private repeat(start: number): boolean {
    const { cursor } = this;
    const nameStart = cursor.at;
    const earlier = cursor.hasLookedAround ? undefined : this.precedents?.find(cursor.name(), start);
    const size = earlier && sizeOf(earlier);
    if (!size || cursor.tokenCount + size.tokenCount > LIMITS.fileTokens.most) {
      cursor.at = nameStart;
      return false;
    }
    const repeated = new RepeatedClass(earlier, cursor.source, start);
    cursor.at = repeated.bodyEnd;
    cursor.emit(tokens.Include, start, cursor.at, { statements: [repeated], classDepth: size.depth });
    cursor.tokenCount += size.tokenCount - 1;
    this.repeats.add(cursor.tokens.at(-1)!);
    return true;
  }

  /** Indentation tells whether a `{` or a `;` was left out. */
  private headingWithoutEnd(name: string, start: number, end: number): void {
    const { cursor } = this;
    const indent = cursor.indentBefore(cursor.at);
    if (indent > 0 && indent > cursor.indentOfLine(start)) {
      cursor.report(faults.unopenedClass(name), start, end);
      cursor.emit(tokens.OpenBody, end, end);
    } else this.expectSemicolon();
  }

  private deletion(start: number): void {
    const { cursor } = this;
    cursor.emit(tokens.Delete, start, start);
    const name = this.name(tokens.Name);
    const end = cursor.at;
    if (cursor.next() === char.OPEN_PAREN) {
      cursor.retract(2);
      this.skip(start, faults.undefinedMacro(name), end - name.length, end);
    } else this.expectSemicolon();
  }

  /** `import A;` declares a class of the game's, and `import A as B;` gives it another name. */
  private import(start: number): void {
    const { cursor } = this;
    cursor.emit(tokens.Class, start, start);
    const imported = this.name(tokens.Name);
    const end = cursor.at;
    if (cursor.name() === 'as' && char.isWordPart(cursor.next())) {
      cursor.emit(tokens.Class, end, end);
      this.name(tokens.Name);
      cursor.emit(tokens.Parent, end - imported.length, end, imported);
      cursor.emit(tokens.OpenBody, cursor.at, cursor.at);
      cursor.emit(tokens.CloseBody, cursor.at, cursor.at);
    } else cursor.at = end;
    this.expectSemicolon();
  }

  private skipUnreadable(start: number): void {
    EXCERPT.lastIndex = start;
    const found = EXCERPT.exec(this.cursor.text)![0].trimEnd();
    this.skip(start, faults.invalidStatement(found), start, start + found.length);
  }

  private skip(statementStart: number, fault: Fault, start: number, end: number): void {
    this.cursor.report(fault, start, end);
    if (fault.code === 'undefined-macro')
      this.cursor.emit(tokens.Include, statementStart, statementStart, GAP);
    skipStatement(this.cursor, statementStart);
  }
}
