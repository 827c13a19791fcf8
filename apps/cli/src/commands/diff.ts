import { InputError } from '@boresight/base';
import { absolutePath, nodeFileSystem } from '@boresight/workspace/node';
import type { Command } from 'commander';
import { buildHash } from '../build-hash.ts';
import { type ComparisonOptions, withComparisonOptions } from '../options/comparison-options.ts';
import { loadOptions, PATH_HELP, withProjectOptions } from '../options/project-options.ts';
import { printNote } from '../terminal/output.ts';

interface DiffOptions extends ComparisonOptions {
  readonly base?: string;
}

export function addDiffCommand(program: Command): void {
  const command = program
    .command('diff')
    .description('compare the pictures of two versions of a project, with no baselines')
    .usage('[options] <old> <new> | [path] --base <git-ref>')
    .argument('[old]', PATH_HELP)
    .argument('[new]', 'the same, as it is now')
    .option('--base <git-ref>', 'compare one path with what it was at this commit, branch or tag')
    .action(diff);
  withProjectOptions(withComparisonOptions(command));
}

async function diff(
  first: string | undefined,
  second: string | undefined,
  options: DiffOptions,
): Promise<void> {
  const { base } = options;
  if ((base === undefined) === (second === undefined)) {
    throw new InputError('diff takes two paths, or one and --base', {
      help: 'Write boresight diff old new, or boresight diff . --base main.',
    });
  }
  const [{ GitRevision, runDiff }, { compareWith }] = await Promise.all([
    import('@boresight/snapshot'),
    import('../compare.ts'),
  ]);
  const load = loadOptions(options);
  const before = { fileSystem: nodeFileSystem, path: absolutePath(first ?? '.'), load, build: buildHash() };
  if (base === undefined) {
    await compareWith(options, (run) => runDiff(before, { ...before, path: absolutePath(second!) }, run));
    return;
  }

  const revision = new GitRevision(before.path, base);
  if (!revision.status(before.path)) throw new InputError(`${first} did not exist at ${base}`);
  for (const path of revision.unrestored) {
    printNote(
      `${path} is a link or a submodule that has changed since ${base}. Both sides read it as it is now.`,
    );
  }
  // The cache knows files by their paths and times, which a revision does not have.
  const atBase = { fileSystem: revision, path: before.path, load: { ...load, cache: undefined } };
  await compareWith(options, (run) => runDiff(atBase, before, run));
}
