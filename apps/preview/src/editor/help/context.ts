import { CLASSES, type ClassSpec, findProperty, type PropertySpec } from '@boresight/parser/spec';
import type { Text } from '@codemirror/state';

/** What the spec table can say about a place in a file. It goes by the text alone, which may be half typed. */
export interface Context {
  /** What the class round it may be, likeliest first. */
  readonly classes: readonly ClassSpec[];
  /** The statement up to that place, without comments. */
  readonly statement: string;
  /** The property whose value that place is in. */
  readonly property: PropertySpec | undefined;
}

interface Block {
  /** In lower case. Absent for an array. */
  readonly className: string | undefined;
  type?: string;
}

/** Files reach megabytes, and a class's `type` is seldom far from its other properties. */
const REACH = 20_000;
const COMMENT = /("(?:[^"\n]|"")*")|\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/g;
const STRUCTURE = /\bclass\s+([^\s:{;]+)[^{};]*\{|\btype\s*=\s*"?(\w+)|"[^"\n]*"|[{}]/gi;
const ASSIGNMENT = /(\w+)\s*(?:\[\s*\])?\s*\+?=[^=]/;

export function contextAt(doc: Text, offset: number): Context {
  const start = doc.lineAt(Math.max(0, offset - REACH)).from;
  const text = withoutComments(doc.sliceString(start, offset + REACH));
  const classes = classesFor(blocksAround(text, offset - start));
  const statement = text
    .slice(0, offset - start)
    .split(/;|\bclass\b[^{};]*\{/)
    .at(-1)!;
  const name = ASSIGNMENT.exec(`${statement} `)?.[1];
  return { classes, statement, property: name === undefined ? undefined : propertyOf(classes, name) };
}

export function propertyOf(classes: readonly ClassSpec[], name: string): PropertySpec | undefined {
  return classes.map((spec) => findProperty(spec, name)).find(Boolean);
}

/** The kinds of class that `type` can name. */
export const TYPES: readonly ClassSpec[] = CLASSES.filter(
  ({ role }) => role === 'bone' || role === 'element',
);

export const findType = (name: string | undefined): ClassSpec | undefined =>
  TYPES.find((spec) => spec.name.toLowerCase() === name?.toLowerCase());

const withoutComments = (text: string): string =>
  text.replace(COMMENT, (match, quoted) => quoted ?? ' '.repeat(match.length));

/** Outermost first. The scan goes on to the end of the innermost class, as its `type` may come later. */
function blocksAround(text: string, offset: number): Block[] {
  const open: Block[] = [{ className: '' }];
  let around: Block[] | undefined;
  for (const { 0: match, 1: className, 2: type, index } of text.matchAll(STRUCTURE)) {
    if (index >= offset) around ??= open.filter((block) => block.className !== undefined);
    if (type) open.at(-1)!.type = type;
    else if (match.endsWith('{')) open.push({ className: className?.toLowerCase() });
    else if (match === '}' && open.length > 1) open.pop();
  }
  return around ?? open.filter((block) => block.className !== undefined);
}

function classesFor(blocks: readonly Block[]): ClassSpec[] {
  const [own, ...outer] = blocks.toReversed();
  const typed = findType(own?.type);
  if (typed) return [typed];

  const withRole = (role: ClassSpec['role']): ClassSpec[] => CLASSES.filter((spec) => spec.role === role);
  if (own?.className === 'material') return withRole('material');
  if (outer[0]?.className === 'bones') return withRole('bone');
  if (outer[0]?.className === 'mfd') return withRole('display');
  if (blocks.some((block) => block.className === 'draw')) return withRole('element');
  // An included file shows nothing of the classes round it.
  return [...new Set([...withRole('element'), ...CLASSES])];
}
