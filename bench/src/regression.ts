import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { figure } from './figures.ts';
import { APACHE, type Benchmark, runCommand, writableCopy } from './measure.ts';

export const regression: Benchmark = async function* ({ corpus, scratch, runs }) {
  const mod = writableCopy(join(corpus, APACHE), scratch);
  const update = runCommand('test', mod, '--update');
  const files = readdirSync(join(mod, 'snapshots'), { recursive: true, withFileTypes: true }).filter(
    (entry) => entry.isFile(),
  );
  const bytes = files.reduce((sum, { parentPath, name }) => sum + statSync(join(parentPath, name)).size, 0);
  // Cases with the same frame are drawn once, so they would flatter the pace.
  const pictureCount = files.filter(({ name }) => name.endsWith('.png')).length;
  yield figure("Writing the whole mod's baselines", update.milliseconds / 1000, 's');
  yield figure(
    `Their size, in ${files.length} files with ${pictureCount} distinct pictures`,
    bytes / 1e6,
    'MB',
  );

  for (let run = 0; run < runs; run++) {
    const uncached = runCommand('test', mod, '--no-cache');
    yield figure(
      'Comparing them all, with `--no-cache`',
      (1000 * pictureCount) / uncached.milliseconds,
      'pictures a second',
    );
    yield figure('The same, in peak memory', uncached.peakMegabytes, 'MB');
    yield figure(
      '`test` with the cache, when nothing has changed',
      runCommand('test', mod).milliseconds,
      'ms',
    );
  }
};
