import * as char from '../preprocessor/characters.ts';
import type { Cursor } from './cursor.ts';

const BLOCK_AHEAD = /\s*\{/y;

/** The offset of a `{` that follows after nothing but white space, or -1. */
function braceAhead(text: string, offset: number): number {
  BLOCK_AHEAD.lastIndex = offset;
  return BLOCK_AHEAD.test(text) ? BLOCK_AHEAD.lastIndex - 1 : -1;
}

/** Moves past the faulty statement at `start`: to its `;`, the end of its line, or the end of its braces. */
export function skipStatement(cursor: Cursor, start: number): void {
  const { text } = cursor;
  let depth = 0;
  let at = start;
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === char.QUOTE) at = Math.max(at, char.stringEnd(text, at) - 1);
    else if (code === char.OPEN_BRACE) depth++;
    else if (depth > 0) {
      if (code === char.CLOSE_BRACE && --depth === 0) {
        at++;
        break;
      }
    } else if (code === char.OPEN_PAREN) at = Math.max(at, cursor.parenthesesEnd(at) - 1);
    else if (code === char.SEMICOLON || code === char.CLOSE_BRACE) break;
    else if (code === char.LINE_FEED) {
      const brace = braceAhead(text, at);
      if (brace < 0) break;
      at = brace - 1;
    }
  }
  cursor.at = Math.max(at, start + 1);
}
