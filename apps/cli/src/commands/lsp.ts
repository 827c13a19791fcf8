import { type Command, Option } from 'commander';
import { loadOptions, type ProjectOptions, withProjectOptions } from '../options/project-options.ts';

export function addLspCommand(program: Command): void {
  const command = program
    .command('lsp')
    .description('serve an editor over the Language Server Protocol')
    .option('--stdio', 'talk on standard input and output, which is the only way')
    // Clients add this, and the protocol's library reads it.
    .addOption(new Option('--clientProcessId <id>').hideHelp())
    .action(async (options: ProjectOptions) => {
      const { serveLanguage } = await import('../lsp/server.ts');
      serveLanguage(loadOptions(options));
    });
  withProjectOptions(command);
}
