import type { Place, TextEdit } from '@boresight/base';
import { CannotEdit } from '../cannot-edit.ts';

/** The text that the config was read from. A binarised file has none. */
export type SourceText = (file: string) => string | undefined;

/** Part of a file, with the whole text at hand. */
export interface Stretch {
  readonly file: string;
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

export function stretchAt({ file, offset, length }: Place, sourceText: SourceText): Stretch {
  const text = sourceText(file);
  if (text === undefined) throw new CannotEdit(`${file} is not a text file of this project.`);
  return { file, text, start: offset, end: offset + length };
}

export const textOf = ({ text, start, end }: Stretch): string => text.slice(start, end);

export const replace = ({ file, start, end }: Stretch, text: string): TextEdit => ({
  file,
  offset: start,
  length: end - start,
  text,
});

export const insertAt = ({ file }: Stretch, offset: number, text: string): TextEdit => ({
  file,
  offset,
  length: 0,
  text,
});

export const lineStart = (text: string, offset: number): number =>
  offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;

/** What a sticky pattern matches at an offset, or nothing. */
export function matchAt(pattern: RegExp, text: string, offset: number): string {
  pattern.lastIndex = offset;
  return pattern.exec(text)?.[0] ?? '';
}

export const indentAt = (text: string, offset: number): string =>
  matchAt(/[ \t]*/y, text, lineStart(text, offset));

export const startsLine = (text: string, offset: number): boolean =>
  text.slice(lineStart(text, offset), offset).trim() === '';
