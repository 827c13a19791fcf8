import { type Location, locate } from '@boresight/base';
import { type Expression, LANGUAGE, parseSqf, SqfFault, type Statement } from '@boresight/sqf';
import type { Workspace } from '@boresight/workspace';

/** A place where a script sets a user value or text. */
export interface SlotWriter {
  readonly source: 'user' | 'userText';
  /** Absent where the script works the slot out as it runs. */
  readonly slot: number | undefined;
  readonly location: Location;
}

const SOURCES: Readonly<Record<string, SlotWriter['source']>> = {
  setusermfdvalue: 'user',
  setusermfdtext: 'userText',
};

const WRITER = /setUserMFD/i;

const found = new WeakMap<Workspace, SlotWriter[]>();

/** Reads the project's scripts, and runs none. One that does not parse is passed over. */
export function findSlotWriters(workspace: Workspace): readonly SlotWriter[] {
  if (!found.has(workspace)) found.set(workspace, [...slotWritersByFile(workspace)].flat());
  return found.get(workspace)!;
}

/** The same, a file at a time, for a caller that gives way or stops early. */
export function* slotWritersByFile({ scripts }: Workspace): Generator<SlotWriter[]> {
  const all = scripts.all();
  // Most files only include a header, whose macros seldom hide a writer.
  const plain = all.filter(({ text }) => WRITER.test(text));
  const including = all.filter(({ text }) => !WRITER.test(text) && /#include/i.test(text));
  for (const file of [...plain, ...including]) {
    const { text, source } = scripts.expand(file);
    try {
      yield WRITER.test(text) ? writersIn(parseSqf(text, source, LANGUAGE)) : [];
    } catch (fault) {
      if (!(fault instanceof SqfFault)) throw fault;
    }
  }
}

function writersIn(root: Statement): SlotWriter[] {
  const writers: SlotWriter[] = [];
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const source = node.kind === 'binary' && Object.hasOwn(SOURCES, node.name) && SOURCES[node.name];
    if (source && node.kind === 'binary') {
      const slot = node.right.kind === 'array' ? constantOf(node.right.items[0]) : undefined;
      writers.push({ source, slot, location: locate(node) });
    }
    for (const part of partsOf(node).toReversed()) pending.push(part);
  }
  return writers;
}

function partsOf(node: Statement): readonly Statement[] {
  if (node.kind === 'block') return node.statements;
  if (node.kind === 'array') return node.items;
  if (node.kind === 'assignment') return [node.value];
  if (node.kind === 'binary') return [node.left, node.right];
  return node.kind === 'unary' ? [node.operand] : [];
}

/** Slots are often a macro's sum, such as `OFFSET + 3`. */
function constantOf(node: Expression | undefined): number | undefined {
  if (node?.kind === 'literal') return typeof node.value === 'number' ? node.value : undefined;
  if (node?.kind !== 'binary') return undefined;
  const [left, right] = [constantOf(node.left), constantOf(node.right)];
  if (left === undefined || right === undefined) return undefined;
  return { '+': left + right, '-': left - right, '*': left * right }[node.name];
}
