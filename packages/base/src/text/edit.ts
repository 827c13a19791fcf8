import { groupsOf } from '../groups.ts';

/** Replaces a stretch of a file. Offsets are those of `Place`: into the decoded text, with its carriage returns. */
export interface TextEdit {
  readonly file: string;
  readonly offset: number;
  readonly length: number;
  readonly text: string;
}

/** Insertions at one offset keep their order, and come before a replacement that starts there. */
const inOrder = (edits: readonly TextEdit[]): TextEdit[] =>
  edits.toSorted((a, b) => a.offset - b.offset || a.length - b.length);

/** Takes the edits of one file, in any order. All offsets are into the text as given, and none may overlap. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  let result = '';
  let copied = 0;
  for (const { file, offset, length, text: replacement } of inOrder(edits)) {
    if (offset < copied || offset + length > text.length)
      throw new RangeError(
        `An edit at offset ${offset} of ${file} overlaps another, or the end of the file.`,
      );
    result += text.slice(copied, offset) + replacement;
    copied = offset + length;
  }
  return result + text.slice(copied);
}

/** The edits that lead back to `text` from what `applyEdits` makes of it. */
export function invertEdits(text: string, edits: readonly TextEdit[]): TextEdit[] {
  const inverse: TextEdit[] = [];
  let shift = 0;
  for (const { file, offset, length, text: replacement } of inOrder(edits)) {
    const undo = {
      file,
      offset: offset + shift,
      length: replacement.length,
      text: text.slice(offset, offset + length),
    };
    inverse.push(undo);
    shift += replacement.length - length;
  }
  return inverse;
}

export const editsByFile = (edits: readonly TextEdit[]): Map<string, TextEdit[]> =>
  new Map(groupsOf(edits, ({ file }) => file).map((ofFile) => [ofFile[0]!.file, ofFile]));
