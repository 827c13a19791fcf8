import { join } from 'node:path';
import { openPage } from '../../packages/renderer/test/open-page.ts';
import { filesOf } from './frame.ts';
import { APACHE, type Benchmark, median, medianMs, round, runCommand } from './measure.ts';

const WARM_UP_FRAMES = 600;
const FRAMES = 300;
const WORLD_FRAMES = 60;
const RUNS = 5;

export const cockpit: Benchmark = async function* ({ corpus, scratch }) {
  const flags = ['--view', 'cockpit', '--no-game', '--no-cache', '-o', join(scratch, 'seat.png')];
  const runs = Array.from({ length: RUNS }, () => runCommand('render', join(corpus, 'su-47'), ...flags));
  yield `the Su-47 from its seat, as a command: ${round(medianMs(runs))} ms, ${round(runs[0]!.peakMegabytes)} MB`;

  const { page, errors, close } = await openPage(join(import.meta.dirname, 'cockpit-page.ts'));
  try {
    const files = JSON.stringify(filesOf(join(corpus, APACHE)));
    const [surfaces, changing] = await page.evaluate<number[]>(`harness.open(${files})`);
    const timed = async (way: string, frames: number): Promise<number> =>
      round(median(await page.evaluate(`harness.time("${way}", ${frames})`)));
    await timed('surfaces', WARM_UP_FRAMES);
    yield `the AH-64D pilot's ${surfaces} surfaces, of which ${changing} change: ${await timed('surfaces', FRAMES)} ms a frame`;
    yield `the same with the landscape: ${await timed('whole', WORLD_FRAMES)} ms`;
    if (errors.length > 0) throw new Error(errors.join('\n'));
  } finally {
    await close();
  }
};
