import { LIMITS } from '../limits.ts';
import * as char from '../preprocessor/characters.ts';
import type { ArrayValue, Value } from '../syntax.ts';
import type { Cursor } from './cursor.ts';
import { MISSING_COMMA, UNCLOSED_ARRAY } from './faults.ts';
import type { Scalars } from './scalars.ts';

/** Whether what comes next belongs to the class round the array. `;` between elements is legal, so it alone does not tell. */
function isPastArray(cursor: Cursor, start: number, isAfterSemicolon: boolean): boolean {
  const code = cursor.next();
  if (code !== char.CLOSE_BRACE) return code < 0 || cursor.isAtStatement();
  const indent = isAfterSemicolon ? cursor.indentBefore(cursor.at) : -1;
  return indent >= 0 && indent < cursor.indentOfLine(start);
}

/** Reads arrays, and closes those that lack their `}`. */
export class Arrays {
  /** Whether the last one had its `}`. */
  wasClosed = false;
  /** The items of all the arrays that are open, the outermost first. */
  private readonly items: Value[] = [];
  private readonly open: { readonly start: number; readonly firstItem: number }[] = [];
  /** Of the last item or brace. */
  private end = 0;

  constructor(
    private readonly cursor: Cursor,
    private readonly scalars: Scalars,
  ) {}

  /** From the `{` at the cursor. */
  read(): ArrayValue {
    const { cursor, open } = this;
    const start = cursor.at;
    this.readItems(start);
    this.wasClosed = open.length === 0;
    if (!this.wasClosed) cursor.report(UNCLOSED_ARRAY, start, start + 1);
    while (open.length > 0) this.close(this.end);
    return this.items.pop() as ArrayValue;
  }

  private readItems(start: number): void {
    const { cursor, open, items } = this;
    let isAfterElement = false;
    do {
      const code = cursor.next();
      const { at } = cursor;
      if (code === char.OPEN_BRACE) {
        if (isAfterElement) cursor.report(MISSING_COMMA, at, at + 1);
        if (open.push({ start: at, firstItem: items.length }) > LIMITS.arrayDepth.most)
          cursor.refuse(LIMITS.arrayDepth, at);
        cursor.count(at);
        this.end = ++cursor.at;
        isAfterElement = false;
      } else if (code === char.CLOSE_BRACE) {
        this.close(++cursor.at);
        isAfterElement = true;
      } else if (code === char.COMMA || code === char.SEMICOLON) {
        cursor.at++;
        if (code === char.SEMICOLON && isPastArray(cursor, start, true)) break;
        if (!isAfterElement) this.add(cursor.scalar('', at, at));
        isAfterElement = false;
      } else {
        const mayBeStatement = char.isWordStart(code) && cursor.indentBefore(at) >= 0;
        if ((code < 0 || mayBeStatement) && isPastArray(cursor, start, false)) break;
        this.add(this.scalars.read(true));
        if (isAfterElement) cursor.report(MISSING_COMMA, at, cursor.at);
        isAfterElement = true;
      }
    } while (open.length > 0);
  }

  private add(item: Value): void {
    this.items.push(item);
    this.end = item.end;
  }

  private close(end: number): void {
    const { start, firstItem } = this.open.pop()!;
    this.cursor.count(end - 1);
    this.add({ kind: 'array', items: this.items.splice(firstItem), source: this.cursor.source, start, end });
  }
}
