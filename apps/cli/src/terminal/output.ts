import { isAbsolute, relative, sep } from 'node:path';
import { writeStandardOutput } from '@boresight/workspace/node';
import picocolors from 'picocolors';
import { noteOutput } from './transcript.ts';

const wantsColor = (stream: NodeJS.WriteStream): boolean =>
  !process.env.NO_COLOR && (Boolean(process.env.FORCE_COLOR) || stream.isTTY === true);

export type Colors = ReturnType<typeof picocolors.createColors>;
export const resultColors: Colors = picocolors.createColors(wantsColor(process.stdout));
export const remarkColors: Colors = picocolors.createColors(wantsColor(process.stderr));

/** Results go to standard output. */
export function printResult(text: string): void {
  noteOutput({ kind: 'result', text });
  writeStandardOutput(`${text}\n`);
}

/** Diagnostics and everything else go to standard error. */
export function printRemark(text: string): void {
  noteOutput({ kind: 'remark', text });
  process.stderr.write(`${text}\n`);
}

export function printNote(text: string): void {
  printRemark(`${remarkColors.cyan('note:')} ${printable(text)}`);
}

/** Users' text must not steer the terminal or start a line of its own. */
export const printable = (text: string): string =>
  text.replace(/\p{Cc}/gu, (control) => (control === '\t' ? ' ' : '\uFFFD'));

/** Relative to the working folder where that is shorter, with forward slashes on every system. */
export function shownPath(file: string): string {
  if (!isAbsolute(file)) return file;
  const path = relative(process.cwd(), file) || '.';
  return (path.length < file.length ? path : file).replaceAll(sep, '/');
}
