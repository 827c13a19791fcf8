export const TAB = 9;
export const LINE_FEED = 10;
export const RETURN = 13;
export const SPACE = 32;
export const QUOTE = 34;
export const HASH = 35;
export const APOSTROPHE = 39;
export const OPEN_PAREN = 40;
export const CLOSE_PAREN = 41;
export const STAR = 42;
export const PLUS = 43;
export const COMMA = 44;
export const SLASH = 47;
export const COLON = 58;
export const SEMICOLON = 59;
export const EQUALS = 61;
export const OPEN_BRACKET = 91;
export const BACKSLASH = 92;
export const CLOSE_BRACKET = 93;
export const OPEN_BRACE = 123;
export const CLOSE_BRACE = 125;
const NO_BREAK_SPACE = 0xa0;
const BYTE_ORDER_MARK = 0xfeff;

export const isWordStart = (code: number): boolean =>
  (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 95;

export const isWordPart = (code: number): boolean => isWordStart(code) || (code >= 48 && code <= 57);

/** White space within a line. */
export const isBlank = (code: number): boolean =>
  code <= SPACE ? code !== LINE_FEED : code === NO_BREAK_SPACE || code === BYTE_ORDER_MARK;

export function wordEnd(text: string, start: number): number {
  let at = start;
  while (at < text.length && isWordPart(text.charCodeAt(at))) at++;
  return at;
}

export function blanksEnd(text: string, start: number): number {
  let at = start;
  while (at < text.length && isBlank(text.charCodeAt(at))) at++;
  return at;
}

/** Where the line's break begins, be it LF or CRLF. */
export function lineEnd(text: string, start: number): number {
  const feed = text.indexOf('\n', start);
  if (feed < 0) return text.length;
  return feed > start && text.charCodeAt(feed - 1) === RETURN ? feed - 1 : feed;
}

/** The start of the next line if a backslash at `start` ends this one, and otherwise `start`. */
export function continuationEnd(text: string, start: number): number {
  if (text.charCodeAt(start) !== BACKSLASH) return start;
  let at = start + 1;
  while (text.charCodeAt(at) === RETURN) at++;
  return text.charCodeAt(at) === LINE_FEED ? at + 1 : start;
}

/** The end of the comment at `start`, or `start` if there is none. */
export function commentEnd(text: string, start: number): number {
  if (text.charCodeAt(start) !== SLASH) return start;
  const next = text.charCodeAt(start + 1);
  if (next === SLASH) return lineEnd(text, start);
  if (next !== STAR) return start;
  const close = text.indexOf('*/', start + 2);
  return close < 0 ? text.length : close + 2;
}

const AFTER_A_STRING = /[ \t]*(?:[;,})\]\r\n]|\/[/*]|\\n\s|$)/y;

/**
 * The offset after the closing quote of the string at `start`, or -1 if it has none. Strings may span lines,
 * so one that does must be followed by something that can follow a value: else that quote opens the next string.
 * In code, any word can follow one.
 */
export function stringEnd(text: string, start: number, isInCode = false): number {
  let spansLines = false;
  for (let at = start + 1; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === LINE_FEED) spansLines = true;
    else if (code === BACKSLASH) at = Math.max(at, continuationEnd(text, at) - 1);
    else if (code === QUOTE && text.charCodeAt(++at) !== QUOTE) {
      AFTER_A_STRING.lastIndex = at;
      return !spansLines || isInCode || AFTER_A_STRING.test(text) ? at : -1;
    }
  }
  return -1;
}

/** Where the missing quote of the string at `start` most likely belongs: before its line's last punctuation. */
export function unclosedStringEnd(text: string, start: number): number {
  let end = lineEnd(text, start);
  while (end > start + 1 && ' \t;,}'.includes(text[end - 1]!)) end--;
  return end;
}

/** The end of `'text'` at `start`, or `start` if that is an apostrophe: inside a word, or alone on its line. */
export function singleQuotedEnd(text: string, start: number): number {
  if (isWordPart(text.charCodeAt(start - 1))) return start;
  for (let at = start + 1; at < text.length && text.charCodeAt(at) !== LINE_FEED; at++) {
    if (text.charCodeAt(at) === APOSTROPHE) return at + 1;
  }
  return start;
}
