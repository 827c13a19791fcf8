import { indentAt, type Stretch } from './source-file.ts';

/** How the author lays out text near some place. */
export interface Style {
  readonly lineEnd: string;
  /** One level. */
  readonly indent: string;
  /** Whether a class's `{` stands on a line of its own. */
  readonly bracesBelow: boolean;
}

const DEFAULT_INDENT = '    ';
/** A line that opens a body, and the indentation of the line after it. */
const OPENING = /^([ \t]*)[^\n/]*\{[ \t]*\r?\n(?:[ \t]*\r?\n)*([ \t]*)[^\s#}]/gm;
const HEADING = /\bclass\s+\w+(?:\s*:\s*\w+)?[ \t]*(\r?\n\s*)?\{[ \t]*\r?\n/g;
/** Files that several people wrote are mixed, so only what is near counts. */
const NEAR_CHARACTERS = 4000;

export function styleAt({ text, start }: Stretch): Style {
  const near = text.slice(Math.max(0, start - NEAR_CHARACTERS), start + NEAR_CHARACTERS);
  const feed = text.includes('\n', start) ? text.indexOf('\n', start) : text.lastIndexOf('\n');
  const steps = [...near.matchAll(OPENING)].flatMap(([, outer = '', inner = '']) =>
    inner.length > outer.length && inner.startsWith(outer) ? inner.slice(outer.length) : [],
  );
  const isTabbed = indentAt(text, start).startsWith('\t');
  return {
    lineEnd: text[feed - 1] === '\r' ? '\r\n' : '\n',
    indent: commonest(steps) ?? (isTabbed ? '\t' : DEFAULT_INDENT),
    bracesBelow: commonest([...near.matchAll(HEADING)].map(([, gap]) => gap !== undefined)) ?? false,
  };
}

function commonest<Item>(items: readonly Item[]): Item | undefined {
  const counts = new Map<Item, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}

/** Takes text with a tab for each level and `{` after each heading. Every line that it gives has its line end. */
export function inStyle(text: string, margin: string, { lineEnd, indent, bracesBelow }: Style): string {
  const braced = bracesBelow ? text.replace(/^(\t*)(class [^{\n]*?) \{$/gm, '$1$2\n$1{') : text;
  return braced
    .trimEnd()
    .split('\n')
    .map((line) => (line && margin + line.replace(/^\t+/, (tabs) => indent.repeat(tabs.length))) + lineEnd)
    .join('');
}

/** Moves the lines after the first to another margin. A string that spans lines, and a directive, stay as they are. */
export function withMargin(text: string, from: string, to: string): string {
  return text.replace(/\/\/[^\n]*|"[^"]*"|\n[ \t]*(?=[^\s#])/g, (found) =>
    found.startsWith(`\n${from}`) ? `\n${to}${found.slice(1 + from.length)}` : found,
  );
}
