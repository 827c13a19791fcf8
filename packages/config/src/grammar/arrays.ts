import { LIMITS } from '../limits.ts';
import * as char from '../preprocessor/characters.ts';
import type { Cursor } from './cursor.ts';
import { MISSING_COMMA, UNCLOSED_ARRAY } from './faults.ts';
import type { Scalars } from './scalars.ts';
import { CloseArray, OpenArray, Scalar } from './tokens.ts';

/** Whether what comes next belongs to the class round the array. `;` between elements is legal, so it alone does not tell. */
function isPastArray(cursor: Cursor, start: number, isAfterSemicolon: boolean): boolean {
  const code = cursor.next();
  if (code !== char.CLOSE_BRACE) return code < 0 || cursor.isAtStatement();
  const indent = isAfterSemicolon ? cursor.indentBefore(cursor.at) : -1;
  return indent >= 0 && indent < cursor.indentOfLine(start);
}

/** Reads from the `{` at the cursor, and returns whether the array was closed. If not, it is closed for it. */
export function readArray(cursor: Cursor, scalars: Scalars): boolean {
  const start = cursor.at;
  let depth = 0;
  let isAfterElement = false;
  do {
    const code = cursor.next();
    const { at } = cursor;
    if (code === char.OPEN_BRACE) {
      if (isAfterElement) cursor.report(MISSING_COMMA, at, at + 1);
      if (++depth > LIMITS.arrayDepth.most) cursor.refuse(LIMITS.arrayDepth, at);
      cursor.emit(OpenArray, at, ++cursor.at);
      isAfterElement = false;
    } else if (code === char.CLOSE_BRACE) {
      depth--;
      cursor.emit(CloseArray, at, ++cursor.at);
      isAfterElement = true;
    } else if (code === char.COMMA || code === char.SEMICOLON) {
      cursor.at++;
      if (code === char.SEMICOLON && isPastArray(cursor, start, true)) break;
      if (!isAfterElement) cursor.emit(Scalar, at, at, '');
      isAfterElement = false;
    } else {
      const mayBeStatement = char.isWordStart(code) && cursor.indentBefore(at) >= 0;
      if ((code < 0 || mayBeStatement) && isPastArray(cursor, start, false)) break;
      scalars.read(true);
      if (isAfterElement) cursor.report(MISSING_COMMA, at, cursor.at);
      isAfterElement = true;
    }
  } while (depth > 0);
  if (depth === 0) return true;
  cursor.report(UNCLOSED_ARRAY, start, start + 1);
  const { end } = cursor.tokens.at(-1)!;
  for (; depth > 0; depth--) cursor.emit(CloseArray, end, end);
  return false;
}
