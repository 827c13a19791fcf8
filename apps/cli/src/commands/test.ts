import { absolutePath } from '@boresight/workspace/node';
import type { Command } from 'commander';
import { buildHash } from '../build-hash.ts';
import { type ComparisonOptions, withComparisonOptions } from '../options/comparison-options.ts';
import { loadOptions, PATH_HELP, withProjectOptions } from '../options/project-options.ts';
import { pathToPaste, shellWord } from '../terminal/shell-word.ts';

interface TestOptions extends ComparisonOptions {
  readonly snapshots?: string;
  readonly update?: boolean;
  readonly prune?: boolean;
}

export function addTestCommand(program: Command): void {
  const command = program
    .command('test')
    .description('compare every page of every display with its baseline picture')
    .argument('[path]', PATH_HELP, '.')
    .optionsGroup('Baselines:')
    .option('--snapshots <dir>', "the folder of baselines (default: snapshots, in the project's root)")
    .option('--update', 'write the baselines of changed and new cases')
    .option('--prune', 'remove the baselines that no case has any more')
    .action(test);
  withProjectOptions(withComparisonOptions(command));
}

async function test(path: string, options: TestOptions): Promise<void> {
  const [{ runTest }, { compareWith }] = await Promise.all([
    import('@boresight/snapshot'),
    import('../compare.ts'),
  ]);
  const { snapshots, update, prune } = options;
  await compareWith(options, (run) =>
    runTest(absolutePath(path), {
      ...run,
      load: loadOptions(options),
      build: buildHash(),
      snapshotFolder: snapshots === undefined ? undefined : absolutePath(snapshots),
      update,
      prune,
      commandFor: (flag, file) =>
        ['boresight', 'test', pathToPaste(path), ...flagsThatDraw(options), flag, '--filter', file]
          .map((word) => shellWord(word))
          .join(' '),
    }),
  );
}

/** The flags that another run needs in order to draw the same pictures into the same folder. */
function flagsThatDraw({ snapshots, include, mod, game, preset, define, language }: TestOptions): string[] {
  const flags = (values: object, spell = (text: string): string => text): string[] =>
    Object.entries(values).flatMap(([flag, given = []]) =>
      [given].flat().flatMap((one) => [`--${flag}`, spell(one)]),
    );
  return [
    ...flags({ snapshots, include, mod, game: game || undefined, preset }, pathToPaste),
    ...flags({ define, language }),
    ...(game === false ? ['--no-game'] : []),
  ];
}
