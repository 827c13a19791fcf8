import { clamp } from '../maths.ts';
import type { Location, Place } from '../position.ts';
import { lastAtOrBefore } from '../search.ts';

interface FileText {
  readonly file: string;
  readonly text: string;
}

const lineStartsBySource = new WeakMap<FileText, number[]>();

function lineStartsOf(source: FileText): number[] {
  let starts = lineStartsBySource.get(source);
  if (!starts) {
    starts = [0];
    const { text } = source;
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) starts.push(at + 1);
    lineStartsBySource.set(source, starts);
  }
  return starts;
}

export function placeIn(source: FileText, start: number, end: number): Place {
  const starts = lineStartsOf(source);
  const line = lastAtOrBefore(starts.length, (index) => starts[index]!, start);
  const column = start - starts[line]! + 1;
  return { file: source.file, line: line + 1, column, offset: start, length: end - start };
}

/** The line and column of an offset in a file without macros, such as JSON or TOML. */
export function placeAt(file: string, text: string, offset: number, length = 0): Location {
  const start = clamp(offset, 0, text.length);
  return { ...placeIn({ file, text }, start, start + length), macros: [] };
}
