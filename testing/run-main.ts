import { pathToFileURL } from 'node:url';
import { format } from 'node:util';
import { vi } from 'vitest';
import { type LoadedCommand, loadCommand } from '../apps/cli/src/start/load-command.ts';
import { COMMAND, REPOSITORY, refuseInUnitTest } from './command.ts';

export interface Outcome {
  status: number;
  stdout: string;
  stderr: string;
}

let loaded: LoadedCommand | undefined;
let isRunning = false;

/**
 * Runs the built command inside the test's process, where it is compiled once for all the tests.
 * It borrows the working folder, the output and the exit code, so await one run before the next.
 */
export async function runMain(args: readonly string[], cwd = REPOSITORY): Promise<Outcome> {
  refuseInUnitTest();
  if (isRunning) throw new Error('The last run of the command has not ended. Await it.');
  loaded ??= loadCommand(pathToFileURL(COMMAND).href);
  const printed = { stdout: '', stderr: '' };
  const printTo = (stream: keyof typeof printed) => (text: unknown) => {
    printed[stream] += text;
    return true;
  };
  const ownFolder = process.cwd();
  process.chdir(cwd);
  const spies = [
    vi.spyOn(process.stdout, 'write').mockImplementation(printTo('stdout')),
    vi.spyOn(process.stderr, 'write').mockImplementation(printTo('stderr')),
    // Vitest's console does not write to those.
    vi.spyOn(console, 'error').mockImplementation((...parts) => printTo('stderr')(`${format(...parts)}\n`)),
  ];
  isRunning = true;
  try {
    await loaded.main(args);
    return { status: Number(process.exitCode ?? 0), ...printed };
  } finally {
    isRunning = false;
    process.exitCode = undefined;
    process.chdir(ownFolder);
    for (const spy of spies) spy.mockRestore();
  }
}
