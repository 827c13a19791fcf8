import { counted } from '@boresight/base';
import type { TestRun } from '@boresight/snapshot';
import { isBuiltInTerrain } from '@boresight/workspace';
import { absolutePath } from '@boresight/workspace/node';
import { type Command, Option } from 'commander';
import { buildHash } from '../build-hash.ts';
import { type ComparisonOptions, withComparisonOptions } from '../options/comparison-options.ts';
import { repeated } from '../options/parsers.ts';
import { loadOptions, PATH_HELP, withProjectOptions } from '../options/project-options.ts';
import { printNote } from '../terminal/output.ts';
import { pathToPaste, shellWord } from '../terminal/shell-word.ts';

interface TestOptions extends ComparisonOptions {
  readonly snapshots?: string;
  readonly update?: boolean;
  readonly prune?: boolean;
  readonly accept?: readonly string[];
  readonly migrate?: boolean;
}

export function addTestCommand(program: Command): void {
  const command = program
    .command('test')
    .description('compare every page of every surface with its baseline picture')
    .argument('[path]', PATH_HELP, '.')
    .optionsGroup('Baselines:')
    .option('--snapshots <dir>', "the folder of baselines (default: snapshots, in the project's root)")
    .option('--update', 'write the baselines of changed and new cases')
    .option('--prune', 'remove the baselines that no case has any more')
    .addOption(
      new Option('--accept <cause>', 'settle the cases of one cause, by the id in a report; repeatable')
        .argParser(repeated)
        .conflicts(['update', 'prune']),
    )
    .option('--migrate', 'first convert baselines of version 1 to the smaller version 2')
    .action(test);
  withProjectOptions(withComparisonOptions(command));
}

async function test(path: string, options: TestOptions): Promise<void> {
  const [{ runTest }, { compareWith }] = await Promise.all([
    import('@boresight/snapshot'),
    import('../compare.ts'),
  ]);
  const { snapshots, update, prune, accept, migrate } = options;
  const opening = ['boresight', 'test', pathToPaste(path), ...flagsThatDraw(options)];
  const commandWith = (...words: readonly string[]): string =>
    [...opening, ...words].map((word) => shellWord(word)).join(' ');
  const done = await compareWith(options, (run) =>
    runTest(absolutePath(path), {
      ...run,
      load: loadOptions(options),
      build: buildHash(),
      snapshotFolder: snapshots === undefined ? undefined : absolutePath(snapshots),
      update,
      prune,
      accept,
      migrate,
      commandLine: commandWith(...flagsThatJudge(options)),
      commandFor: (flag, file) => commandWith(flag, '--filter', file),
    }),
  );
  noteFormat(done, migrate);
}

function noteFormat({ baselineVersion, wasMigrated, layerCaseCount }: TestRun, wasAsked = false): void {
  if (wasAsked) printNote(`The baselines are ${wasMigrated ? 'now' : 'already'} of version 2.`);
  if (baselineVersion === 1) {
    printNote(
      'These baselines are of version 1. --migrate makes them smaller, and compares layers together.',
    );
  } else if (layerCaseCount > 0) {
    printNote(
      `In ${counted(layerCaseCount, 'case')} a layer is still drawn alone. Once all of a surface's pass, --migrate joins them.`,
    );
  }
}

/** The flags that decide which cases fail, and so what a cause holds. */
function flagsThatJudge({ filter = [], threshold, maxDiffPixels }: TestOptions): string[] {
  return [
    ...filter.flatMap((text) => ['--filter', text]),
    ...(threshold === undefined ? [] : ['--threshold', String(threshold)]),
    ...(maxDiffPixels === undefined ? [] : ['--max-diff-pixels', String(maxDiffPixels)]),
  ];
}

/** The flags that another run needs in order to draw the same pictures into the same folder. */
function flagsThatDraw(options: TestOptions): string[] {
  const { snapshots, include, mod, game, preset, define, language, terrain } = options;
  const flags = (values: object, spell = (text: string): string => text): string[] =>
    Object.entries(values).flatMap(([flag, given = []]) =>
      [given].flat().flatMap((one) => [`--${flag}`, spell(one)]),
    );
  return [
    ...flags({ snapshots, include, mod, game: game || undefined, preset }, pathToPaste),
    ...flags({ define, language }),
    ...flags({ terrain }, (name) => (isBuiltInTerrain(name) ? name : pathToPaste(name))),
    ...flags(
      { 'terrain-cell-size': options.terrainCellSize, 'terrain-height-unit': options.terrainHeightUnit },
      String,
    ),
    ...(game === false ? ['--no-game'] : []),
  ];
}
