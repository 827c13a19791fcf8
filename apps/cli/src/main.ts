import { InputError } from '@boresight/base';
import { causeOf } from '@boresight/workspace/node';
import { EXIT_COULD_NOT_RUN } from './exit-code.ts';
import { run } from './run.ts';
import { printInputError } from './terminal/diagnostics.ts';

/** A reader such as `head` may close the pipe early. The command runs on, so that its exit code is true. */
const CLOSED_PIPE = ['EPIPE', 'EOF', 'ECONNRESET'];

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (CLOSED_PIPE.includes(error.code ?? '')) return;
  printInputError(new InputError(`Cannot write standard output: ${causeOf(error)}.`));
  process.exit(EXIT_COULD_NOT_RUN);
});
// There is nowhere left to tell of this one, and the results may still be wanted.
process.stderr.on('error', () => {});

export const main = (args: readonly string[]): Promise<void> => run(args);
