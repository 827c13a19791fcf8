import { existsSync } from 'node:fs';
import { joinPath, parentPath, relativePath, surveyProject } from '@boresight/workspace';
import { absolutePath, nodeFileSystem } from '@boresight/workspace/node';
import type { Command } from 'commander';
import manifest from '../../../../package.json' with { type: 'json' };
import { PROJECT_FILE_TEXT, workflowText } from '../init-templates.ts';
import { printable, printNote, printResult, shownPath } from '../terminal/output.ts';
import { shellWord } from '../terminal/shell-word.ts';
import { writeOutput } from '../write-picture.ts';

const THIS_VERSION = `boresight@${manifest.version}`;

export function addInitCommand(program: Command): void {
  program
    .command('init')
    .description('write a project file and a GitHub Actions workflow; what exists is kept')
    .argument('[path]', 'the project, or anything in it', '.')
    .option('--package <spec>', 'what the workflow installs: a version, a URL or a tarball', THIS_VERSION)
    .action(init);
}

async function init(path: string, options: { readonly package: string }): Promise<void> {
  const { refuseForeign } = await import('@boresight/snapshot');
  const survey = surveyProject(nodeFileSystem, absolutePath(path), { reproducible: true });
  const { root } = survey;
  const repository = repositoryAround(root) ?? root;
  const files = [
    [joinPath(root, 'boresight.toml'), PROJECT_FILE_TEXT],
    [
      joinPath(repository, '.github/workflows/boresight.yml'),
      workflowText(options.package, relativePath(repository, root) || '.'),
    ],
  ] as const;
  for (const [file] of files) refuseForeign(file, survey);
  for (const [file, text] of files) {
    const exists = existsSync(file);
    if (!exists) writeOutput(file, text);
    printResult(`${exists ? 'Kept' : 'Wrote'} ${printable(shownPath(file))}`);
  }
  if (options.package === THIS_VERSION)
    printNote(
      `The workflow asks npm for ${THIS_VERSION}. If yours came from a tarball, make that its PACKAGE.`,
    );
  printResult(
    `Next, run this and commit what it writes:\n  boresight test ${printable(shellWord(shownPath(root)))} --update`,
  );
}

function repositoryAround(folder: string): string | undefined {
  if (existsSync(joinPath(folder, '.git'))) return folder;
  return parentPath(folder) === folder ? undefined : repositoryAround(parentPath(folder));
}
