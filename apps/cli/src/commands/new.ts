import { absolutePath, WritableFolder } from '@boresight/workspace/node';
import type { Command } from 'commander';
import { bundled } from '../bundled.ts';
import { printable, printResult, shownPath } from '../terminal/output.ts';
import { pathToPaste, shellWord } from '../terminal/shell-word.ts';

export function addNewCommand(program: Command): void {
  program
    .command('new')
    .description('write a working addon to start from, which HEMTT or Addon Builder can pack')
    .argument('<dir>', 'a new or an empty folder, whose name the addon takes')
    .option('--template <name>', 'jet, helmet, screen, overlay, monitor, blank or test-pattern', 'jet')
    .action(start);
}

async function start(dir: string, options: { readonly template: string }): Promise<void> {
  const { templateNamed, writeNewProject } = await import('../new-project.ts');
  const folder = new WritableFolder(absolutePath(dir));
  for (const { file, wasKept } of writeNewProject(
    folder,
    templateNamed(options.template),
    bundled('fixtures'),
  ))
    printResult(`${wasKept ? 'Kept' : 'Wrote'} ${printable(shownPath(file))}`);
  printResult(
    `Next, see it and draw on it:\n  boresight preview ${printable(shellWord(pathToPaste(shownPath(folder.path))))}`,
  );
}
