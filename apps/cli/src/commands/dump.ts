import { dumpConfig } from '@boresight/config';
import type { Command } from 'commander';
import {
  openProject,
  PATH_HELP,
  type ProjectOptions,
  withProjectOptions,
} from '../options/project-options.ts';
import { printResult } from '../terminal/output.ts';
import { printProjectFaults } from '../terminal/project-faults.ts';

export function addDumpCommand(program: Command): void {
  const command = program
    .command('dump')
    .description('print the merged config as JSON')
    .argument('<path>', PATH_HELP)
    .action(dump);
  withProjectOptions(command);
}

function dump(path: string, options: ProjectOptions): void {
  const project = openProject(path, options);
  printResult(JSON.stringify(dumpConfig(project.workspace.config)));
  printProjectFaults(project);
}
