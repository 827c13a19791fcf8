import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  APACHE,
  APACHE_MPD,
  type Benchmark,
  medianMs,
  type Run,
  round,
  runCommand,
  runNode,
} from './measure.ts';

const RUNS = 9;

export const coldStart: Benchmark = async function* ({ corpus, scratch }) {
  const addon = join(corpus, APACHE, APACHE_MPD);
  const dump = join(scratch, 'dump.json');
  writeFileSync(dump, runCommand('dump', addon, '--no-game').stdout);

  const [yardsticks, renders]: [Run[], Run[]] = [[], []];
  for (let run = 0; run < RUNS; run++) {
    yardsticks.push(runNode('-e', 'JSON.parse(fs.readFileSync(process.argv[1], "utf8"))', dump));
    renders.push(runCommand('render', addon, '--no-cache', '--no-game', '-o', join(scratch, 'first.png')));
  }
  const [yardstickMs, renderMs] = [medianMs(yardsticks), medianMs(renders)];
  const peak = Math.max(...renders.map((run) => run.peakMegabytes));
  yield `first PNG: ${round(renderMs)} ms, ${round(peak)} MB`;
  yield `Node and JSON.parse of the dump: ${round(yardstickMs)} ms; ratio ${round(renderMs / yardstickMs)}`;
};
