import { readSync } from 'node:fs';
import { win32 } from 'node:path';

const STANDARD_INPUT = 0;

/** A double click passes nothing, and a drop passes whole paths. */
export const mayBeFromExplorer = (args: readonly string[]): boolean => args.every(win32.isAbsolute);

/** Windows closes the window of a program that Explorer started as soon as it ends, with the error unread. */
export function keepWindowAfterFailure(): void {
  if (!mayBeFromExplorer(process.argv.slice(2))) return;
  process.on('exit', (code) => {
    if (code === 0 || !process.stderr.isTTY) return;
    process.stderr.write('\nPress Enter to close.\n');
    readSync(STANDARD_INPUT, Buffer.alloc(1));
  });
}
