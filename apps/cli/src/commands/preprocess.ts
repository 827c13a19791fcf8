import { triage } from '@boresight/lint';
import type { Command } from 'commander';
import { openWorkspace, type ProjectOptions, withProjectOptions } from '../options/project-options.ts';
import { printFaults } from '../terminal/diagnostics.ts';
import { printResult } from '../terminal/output.ts';

export function addPreprocessCommand(program: Command): void {
  const command = program
    .command('preprocess')
    .description('print a file with its includes and macros expanded')
    .argument('<file>', 'a config or a header')
    .action(preprocess);
  withProjectOptions(command);
}

function preprocess(file: string, options: ProjectOptions): void {
  const workspace = openWorkspace(file, options);
  const { text, diagnostics } = workspace.preprocess();
  printResult(text.replace(/\n$/, ''));
  printFaults(triage(diagnostics, workspace), (path) => workspace.sourceText(path));
}
