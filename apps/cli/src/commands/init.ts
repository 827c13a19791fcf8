import { existsSync } from 'node:fs';
import { decodeText } from '@boresight/base';
import { joinPath, parentPath, relativePath, surveyProject } from '@boresight/workspace';
import { absolutePath, nodeFileSystem, WritableFolder } from '@boresight/workspace/node';
import type { Command } from 'commander';
import { PROJECT_FILE_TEXT, workflowText } from '../init-templates.ts';
import { packageForWorkflow } from '../options/package-spec.ts';
import { printable, printNote, printResult, shownPath } from '../terminal/output.ts';
import { pathToPaste, shellWord } from '../terminal/shell-word.ts';

const WORKFLOW_FILE = '.github/workflows/boresight.yml';
const PACKAGE_FILE = '.github/boresight.tgz';

export function addInitCommand(program: Command): void {
  program
    .command('init')
    .description('write a project file and a GitHub Actions workflow; what exists is kept')
    .argument('[path]', 'the project, or anything in it', '.')
    .option(
      '--package <spec>',
      'what the workflow installs: a URL or a tarball (default: a copy of this build)',
    )
    .action(init);
}

async function init(path: string, options: { readonly package?: string }): Promise<void> {
  const survey = surveyProject(nodeFileSystem, absolutePath(path), { reproducible: true });
  const { root } = survey;
  const repository = repositoryAround(root) ?? root;
  const spec = options.package ? packageForWorkflow(options.package, repository) : `./${PACKAGE_FILE}`;
  const { isOwnPackage, ownPackage } = await import('../own-package.ts');
  const keptWorkflow = nodeFileSystem.read(absolutePath(joinPath(repository, WORKFLOW_FILE)));
  const keptPackage = nodeFileSystem.read(absolutePath(joinPath(repository, PACKAGE_FILE)));
  const workflow = keptWorkflow
    ? decodeText(keptWorkflow).text
    : workflowText(spec, relativePath(repository, root) || '.');
  const needsPackage = !options.package && workflow.includes(PACKAGE_FILE);

  const files = [
    { folder: root, name: 'boresight.toml', content: PROJECT_FILE_TEXT },
    { folder: repository, name: WORKFLOW_FILE, content: workflow },
    ...(needsPackage ? [{ folder: repository, name: PACKAGE_FILE, content: ownPackage() }] : []),
  ].map(({ folder, name, content }) => {
    const file = absolutePath(joinPath(folder, name));
    return { file, content, folder: new WritableFolder(folder, survey), exists: existsSync(file) };
  });
  for (const { file, folder, exists } of files) if (!exists) folder.check(file);
  for (const { file, content, folder, exists } of files) {
    if (!exists) folder.write(file, content);
    printResult(`${exists ? 'Kept' : 'Wrote'} ${printable(shownPath(file))}`);
  }
  const isOtherBuild = needsPackage ? keptPackage && !isOwnPackage(keptPackage) : !options.package;
  if (isOtherBuild)
    printNote(
      `CI may install another build. To use this one, delete ${needsPackage ? PACKAGE_FILE : WORKFLOW_FILE} and run init again.`,
    );
  printResult(
    `Next, run this and commit what it writes:\n  boresight test ${printable(shellWord(pathToPaste(shownPath(root))))} --update`,
  );
}

function repositoryAround(folder: string): string | undefined {
  if (existsSync(joinPath(folder, '.git'))) return folder;
  return parentPath(folder) === folder ? undefined : repositoryAround(parentPath(folder));
}
