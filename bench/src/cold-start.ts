import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { figure } from './figures.ts';
import { APACHE, APACHE_MPD, type Benchmark, medianMs, type Run, runCommand, runNode } from './measure.ts';

const STARTS_A_RUN = 3;

export const coldStart: Benchmark = async function* ({ corpus, scratch, runs }) {
  const addon = join(corpus, APACHE, APACHE_MPD);
  const dump = join(scratch, 'dump.json');
  writeFileSync(dump, runCommand('dump', addon, '--no-game').stdout);
  const render = (...flags: string[]): Run =>
    runCommand('render', addon, '--no-game', '-o', join(scratch, 'first.png'), ...flags);
  render();

  for (let run = 0; run < runs; run++) {
    const [yardsticks, colds, warms]: [Run[], Run[], Run[]] = [[], [], []];
    for (let start = 0; start < STARTS_A_RUN; start++) {
      yardsticks.push(runNode('-e', 'JSON.parse(fs.readFileSync(process.argv[1], "utf8"))', dump));
      colds.push(render('--no-cache'));
      warms.push(render());
    }
    const yardstickMs = medianMs(yardsticks);
    yield figure("Cold start to the MPD's first PNG", medianMs(colds), 'ms');
    yield figure('The same, against the yardstick', medianMs(colds) / yardstickMs, 'times');
    yield figure('The same, in peak memory', colds[0]!.peakMegabytes, 'MB');
    yield figure('The same command again, from the cache', medianMs(warms), 'ms');
    yield figure('From the cache, against the yardstick', medianMs(warms) / yardstickMs, 'times');
  }
};
