import { InputError } from '@boresight/base';
import { writeStandardOutput } from '@boresight/workspace/node';
import { Command, CommanderError } from 'commander';
import manifest from '../../../package.json' with { type: 'json' };
import { COMMANDS } from './commands/index.ts';
import { EXIT_COULD_NOT_RUN } from './exit-code.ts';
import { withQuotesMended } from './options/mend-quotes.ts';
import { printInputError } from './terminal/diagnostics.ts';

export async function run(args: readonly string[], commands = COMMANDS): Promise<void> {
  const program = new Command('boresight')
    .description('See an Arma 3 HUD without starting the game.')
    .version(manifest.version)
    .showHelpAfterError('(add --help for usage)')
    .configureOutput({ writeOut: writeStandardOutput })
    .exitOverride();
  for (const addCommand of commands) addCommand(program);

  try {
    await program.parseAsync(withQuotesMended(args), { from: 'user' });
  } catch (error) {
    process.exitCode = explain(error);
  }
}

/** Says what went wrong, and gives the exit code. */
function explain(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : EXIT_COULD_NOT_RUN;
  if (error instanceof InputError) printInputError(error);
  else if (isSystemError(error)) printInputError(new InputError(error.message));
  else console.error('Boresight has a bug. Please report this:\n', error);
  return EXIT_COULD_NOT_RUN;
}

const isSystemError = (error: unknown): error is NodeJS.ErrnoException =>
  error instanceof Error && 'syscall' in error;
