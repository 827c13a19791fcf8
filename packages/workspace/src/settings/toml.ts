import { type AST, ParseError, parseTOML } from 'toml-eslint-parser';

type Range = readonly [start: number, end: number];

/** A value of a TOML file, with the place of its key. Tables are maps, so that no key is special. */
export interface TomlNode {
  readonly value: string | number | boolean | Date | TomlNode[] | Map<string, TomlNode>;
  readonly range: Range;
}

export type ReportSyntax = (message: string, offset: number) => void;

const MOST_SYNTAX_FAULTS = 20;
/** How far back the start of a faulty statement is looked for. */
const MOST_STATEMENT_LINES = 50;
const HEADER = /^\s*\[+[^\]"',]*\]*\s*(#.*)?$|^\s*\[+[\w.-]+\]/;
const KEY = /^\s*("[^"]*"|'[^']*'|[\w.-]+)\s*=/;

/** A statement that is not TOML is reported and left out, and the rest is read. */
export function readToml(text: string, report: ReportSyntax): TomlNode {
  // A stray byte of another encoding is decoded as half a character, which TOML refuses even in a comment.
  let lines = text.replace(/\p{Cs}/gu, '\ufffd').split('\n');
  for (let faults = 0; faults < MOST_SYNTAX_FAULTS; faults++) {
    const parsed = parse(lines);
    if (!('offset' in parsed)) return treeOf(parsed);
    const [start, end] = statementAt(lines, text.slice(0, parsed.offset).split('\n').length - 1);
    // An unclosed list is noticed only at the next statement.
    report(parsed.message, Math.min(parsed.offset, lines.slice(0, end).join('\n').trimEnd().length));
    lines = lines.map((line, index) => (index >= start && index < end ? ' '.repeat(line.length) : line));
  }
  return { value: new Map(), range: [0, 0] };
}

function parse(lines: readonly string[]): AST.TOMLProgram | { message: string; offset: number } {
  try {
    return parseTOML(lines.join('\n'));
  } catch (error) {
    if (error instanceof ParseError) return { message: error.message, offset: error.index };
    if (error instanceof RangeError) return { message: 'It is nested too deeply', offset: 0 };
    throw error;
  }
}

/** The lines to drop. A table goes with its header, or its keys would land in the table before. */
function statementAt(lines: readonly string[], faultyLine: number): Range {
  const earliest = Math.max(0, faultyLine - MOST_STATEMENT_LINES);
  let start = faultyLine;
  while (start > earliest && 'offset' in parse([...lines.slice(0, start), ''])) start--;
  const isTable = lines[start]!.trimStart().startsWith('[');
  const startsNext = (line: string): boolean => HEADER.test(line) || (!isTable && KEY.test(line));
  const next = lines.findIndex((line, index) => index > start && startsNext(line));
  return [start, next < 0 ? lines.length : next];
}

function treeOf(program: AST.TOMLProgram): TomlNode {
  const root: TomlNode = { value: new Map(), range: [0, 0] };
  for (const item of program.body[0].body) {
    if (item.type === 'TOMLKeyValue') assign(root, item);
    else {
      const table = tableAt(root, item.resolvedKey, item.key.range);
      for (const pair of item.body) assign(table, pair);
    }
  }
  return root;
}

export function childOf({ value }: TomlNode, key: string | number): TomlNode | undefined {
  if (value instanceof Map) return value.get(String(key));
  return Array.isArray(value) && typeof key === 'number' ? value[key] : undefined;
}

function setChild({ value }: TomlNode, key: string | number, child: TomlNode): TomlNode {
  if (value instanceof Map) value.set(String(key), child);
  else if (Array.isArray(value)) value.push(child);
  return child;
}

function tableAt(top: TomlNode, keyPath: readonly (string | number)[], range: Range): TomlNode {
  return keyPath.reduce((node, key, index) => {
    const value = typeof keyPath[index + 1] === 'number' ? [] : new Map();
    return childOf(node, key) ?? setChild(node, key, { value, range });
  }, top);
}

function assign(table: TomlNode, { key, value }: AST.TOMLKeyValue): void {
  const names = key.keys.map((part) => (part.type === 'TOMLBare' ? part.name : part.value));
  setChild(tableAt(table, names.slice(0, -1), key.range), names.at(-1)!, nodeOf(value, key.range));
}

function nodeOf(content: AST.TOMLContentNode, range: Range): TomlNode {
  if (content.type === 'TOMLValue') return { value: content.value, range };
  if (content.type === 'TOMLArray')
    return { value: content.elements.map((one) => nodeOf(one, one.range)), range };
  const table: TomlNode = { value: new Map(), range };
  for (const pair of content.body) assign(table, pair);
  return table;
}

type Scalar = string | number | boolean;

/** `key = value`, on one line. */
export function tomlPair(key: string, value: Scalar | readonly Scalar[]): string {
  const written = typeof value === 'object' ? `[ ${value.map(tomlScalar).join(', ')} ]` : tomlScalar(value);
  return `${/^[\w-]+$/.test(key) ? key : tomlScalar(key)} = ${written}`;
}

function tomlScalar(value: Scalar): string {
  // TOML has JSON's escapes, but also refuses a bare DEL and half a character.
  if (typeof value === 'string')
    return JSON.stringify(value.replace(/\p{Cs}/gu, '\ufffd')).replaceAll('\x7f', '\\u007f');
  return String(value).replace('Infinity', 'inf').replace('NaN', 'nan');
}
