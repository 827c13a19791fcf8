import type { Place } from '../position.ts';

export interface SourceFile {
  /** The path in the workspace's file system. */
  readonly file: string;
  /** The path in the game's virtual tree, with backslashes. */
  readonly gamePath: string;
  /** Decoded, with its carriage returns still in it. */
  readonly text: string;
}

/** Expanded in place of an include that is not found, so that the grammar knows where that stood. */
export const MISSING_FILE: SourceFile = { file: '<missing>', gamePath: '', text: '' };

/** A stretch of a file or of a macro's body. */
export interface Site {
  readonly start: number;
  readonly end: number;
}

export interface IncludeHost {
  resolveInclude(from: SourceFile, path: string): SourceFile | undefined;
  /** Macros defined before the first line, by name. */
  readonly defines?: Readonly<Record<string, string>>;
  /** A stand-in for a header that is missing. With one, the missing include is only a note. */
  onMissingInclude?(from: SourceFile, path: string): SourceFile | undefined;
}

/** `tolerant` is what build tools accept, and so what most authors saw. `game` is the engine's own. */
export type Dialect = 'tolerant' | 'game';

export const isSameSource = (a: SourceFile | undefined, b: SourceFile | undefined): boolean =>
  a?.file === b?.file && a?.gamePath === b?.gamePath && a?.text === b?.text;

/** The index of the last of `count` rising keys that is at most `target`, or 0. */
export function lastAtOrBefore(count: number, keyAt: (index: number) => number, target: number): number {
  let low = 0;
  let high = count - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (keyAt(middle) <= target) low = middle;
    else high = middle - 1;
  }
  return low;
}

const lineStartsBySource = new WeakMap<SourceFile, number[]>();

function lineStartsOf(source: SourceFile): number[] {
  let starts = lineStartsBySource.get(source);
  if (!starts) {
    starts = [0];
    const { text } = source;
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) starts.push(at + 1);
    lineStartsBySource.set(source, starts);
  }
  return starts;
}

export function placeIn(source: SourceFile, start: number, end: number): Place {
  const starts = lineStartsOf(source);
  const line = lastAtOrBefore(starts.length, (index) => starts[index]!, start);
  const column = start - starts[line]! + 1;
  return { file: source.file, line: line + 1, column, offset: start, length: end - start };
}
