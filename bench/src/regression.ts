import { hash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { APACHE, type Benchmark, type Run, round, runCommand, writableCopy } from './measure.ts';

export const regression: Benchmark = async function* ({ corpus, scratch }) {
  const mod = writableCopy(join(corpus, APACHE), scratch);
  const update = runCommand('test', mod, '--update');
  const files = readdirSync(join(mod, 'snapshots'), { recursive: true, encoding: 'utf8' });
  const baselines = files.filter((file) => file.endsWith('.png'));
  // Cases with the same frame are drawn once, so they would flatter the pace.
  const count = new Set(baselines.map((file) => hash('sha1', readFileSync(join(mod, 'snapshots', file)))))
    .size;
  const describe = ({ milliseconds, peakMegabytes }: Run): string =>
    `${round(milliseconds / 1000)} s, ${round(peakMegabytes)} MB`;
  const pace = ({ milliseconds }: Run): string => `${round((1000 * count) / milliseconds)} a second`;

  yield `writing ${baselines.length} baselines of ${count} distinct pictures: ${describe(update)}, ${pace(update)}`;
  const uncached = runCommand('test', mod, '--no-cache');
  yield `comparing them all, --no-cache: ${describe(uncached)}, ${pace(uncached)}`;
  yield `a quarter of them: ${describe(runCommand('test', mod, '--no-cache', '--shard', '1/4'))}`;
  runCommand('test', mod);
  const again = runCommand('test', mod);
  yield `again, with nothing changed: ${describe(again)}; ${round(uncached.milliseconds / again.milliseconds)} times as fast`;
};
