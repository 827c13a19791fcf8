import { existsSync } from 'node:fs';
import { joinPath, parentPath, relativePath, surveyProject } from '@boresight/workspace';
import { absolutePath, nodeFileSystem, WritableFolder } from '@boresight/workspace/node';
import type { Command } from 'commander';
import manifest from '../../../../package.json' with { type: 'json' };
import { PROJECT_FILE_TEXT, workflowText } from '../init-templates.ts';
import { packageForWorkflow } from '../options/package-spec.ts';
import { printable, printNote, printResult, shownPath } from '../terminal/output.ts';
import { pathToPaste, shellWord } from '../terminal/shell-word.ts';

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
  const survey = surveyProject(nodeFileSystem, absolutePath(path), { reproducible: true });
  const { root } = survey;
  const repository = repositoryAround(root) ?? root;
  const spec = packageForWorkflow(options.package, repository);
  const files = [
    { folder: root, name: 'boresight.toml', text: PROJECT_FILE_TEXT },
    {
      folder: repository,
      name: '.github/workflows/boresight.yml',
      text: workflowText(spec, relativePath(repository, root) || '.'),
    },
  ].map(({ folder, name, text }) => {
    const file = absolutePath(joinPath(folder, name));
    return { file, text, folder: new WritableFolder(folder, survey), exists: existsSync(file) };
  });
  for (const { file, folder, exists } of files) if (!exists) folder.check(file);
  for (const { file, text, folder, exists } of files) {
    if (!exists) folder.write(file, text);
    printResult(`${exists ? 'Kept' : 'Wrote'} ${printable(shownPath(file))}`);
  }
  if (options.package === THIS_VERSION)
    printNote(
      `The workflow asks npm for ${THIS_VERSION}. If yours came from a tarball, make that its PACKAGE.`,
    );
  printResult(
    `Next, run this and commit what it writes:\n  boresight test ${printable(shellWord(pathToPaste(shownPath(root))))} --update`,
  );
}

function repositoryAround(folder: string): string | undefined {
  if (existsSync(joinPath(folder, '.git'))) return folder;
  return parentPath(folder) === folder ? undefined : repositoryAround(parentPath(folder));
}
