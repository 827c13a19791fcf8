import * as char from './characters.ts';
import { type Fault, invalidDirective } from './faults.ts';
import type { Macro } from './macro.ts';
import type { Dialect, SourceFile } from './source.ts';

const NAME = /^[A-Za-z_]\w*$/;

/** Where a directive's line ends, past continuations and block comments, and before a `//` comment. */
export function directiveEnd(text: string, start: number, dialect: Dialect): number {
  let inString = false;
  let singleQuotedUntil = 0;
  let at = start;
  while (at < text.length) {
    const code = text.charCodeAt(at);
    if (code === char.LINE_FEED || code === char.RETURN) break;
    let next = char.continuationEnd(text, at);
    if (code === char.QUOTE) inString = !inString;
    else if (!inString && at >= singleQuotedUntil) {
      if (code === char.APOSTROPHE && dialect !== 'game') singleQuotedUntil = char.singleQuotedEnd(text, at);
      if (code === char.SLASH && text.charCodeAt(at + 1) === char.SLASH) break;
      if (code === char.SLASH) next = char.commentEnd(text, at);
    }
    at = Math.max(next, at + 1);
  }
  return at;
}

function parametersIn(list: string): string[] | undefined {
  const names = list
    .replace(/\\\r*\n|\/\*[^*]*\*\//g, '')
    .split(',')
    .map((name) => name.trim());
  if (names.at(-1) === '') names.pop();
  return names.every((name) => NAME.test(name)) ? names : undefined;
}

/** Reads what follows `#define`, from the macro's name to the end of its body. */
export function parseDefinition(
  source: SourceFile,
  start: number,
  end: number,
  dialect: Dialect,
): Macro | Fault {
  const { text } = source;
  const definition = text.slice(start, end);
  let at = char.wordEnd(text, start);
  const name = text.slice(start, at);
  if (!NAME.test(name)) {
    return invalidDirective(
      '#define needs a name.',
      'A name begins with a letter or _, as in #define SIZE 0.05.',
    );
  }
  let parameters: string[] | undefined;
  if (text.charCodeAt(at) === char.OPEN_PAREN) {
    const close = definition.indexOf(')');
    parameters = close < 0 ? undefined : parametersIn(text.slice(at + 1, start + close));
    if (!parameters) {
      return invalidDirective(
        `The parameters of ${name} are not a list of names.`,
        `Write ${name}(a, b). If the '(' begins the body, put a space before it.`,
      );
    }
    at = start + close + 1;
  }
  const keepsTab = dialect === 'game' && text.charCodeAt(at) === char.TAB;
  const bodyStart = keepsTab ? at : Math.min(char.blanksEnd(text, at), end);
  return {
    name,
    parameters,
    source,
    bodyStart,
    bodyEnd: end,
    definition,
    compute: undefined,
    template: undefined,
  };
}
