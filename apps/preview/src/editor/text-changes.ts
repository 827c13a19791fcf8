import { clamp } from '@boresight/base';
import { type Change, diff } from '@codemirror/merge';
import { type ChangeSpec, Text } from '@codemirror/state';

/** Lines end where the config reader says they do, so a lone carriage return stays as a character. */
const LINE_END = /\r?\n/g;
/** Past this, the comparison settles for a coarser answer. */
const DIFF_TIME_MS = 100;

export const toDoc = (text: string): Text => Text.of(text.split(LINE_END));

const differences = (from: string, to: string): readonly Change[] =>
  diff(from, to, { timeout: DIFF_TIME_MS });

/** Only what differs, so that the cursor and the scroll position stay with their text. */
export function changesBetween(from: Text, to: Text): ChangeSpec[] {
  return differences(from.toString(), to.toString()).map(({ fromA, toA, fromB, toB }) => ({
    from: fromA,
    to: toA,
    insert: to.slice(fromB, toB),
  }));
}

/** The edited text with the original's line ends. Where those are mixed, a new line ends like its neighbour. */
export function withLineEndsOf(original: string, edited: Text): string {
  const ends = original.match(LINE_END) ?? [];
  if (ends.every((end) => end === ends[0])) return edited.sliceString(0, edited.length, ends[0]);

  const before = toDoc(original);
  const parts: string[] = [];
  let kept = 0;
  const keepUpTo = (offset: number): void => {
    let line = before.lineAt(kept).number - 1;
    parts.push(before.sliceString(kept, offset).replaceAll('\n', () => ends[line++]!));
  };
  for (const { fromA, toA, fromB, toB } of differences(before.toString(), edited.toString())) {
    keepUpTo(fromA);
    parts.push(edited.sliceString(fromB, toB, ends[before.lineAt(fromA).number - 1] ?? ends.at(-1)));
    kept = toA;
  }
  keepUpTo(before.length);
  return parts.join('');
}

/** A line and a column count from 1. One past the end gives the end. */
export function offsetAt(
  doc: Text,
  { line, column }: { readonly line: number; readonly column: number },
): number {
  const { from, to } = doc.line(clamp(line, 1, doc.lines));
  return Math.min(from + Math.max(column, 1) - 1, to);
}
