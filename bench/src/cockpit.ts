import { join } from 'node:path';
import { openPage } from '../../packages/renderer/test/open-page.ts';
import { figure, median } from './figures.ts';
import { filesOf } from './frame.ts';
import { APACHE, type Benchmark, medianMs, runCommand } from './measure.ts';

const WARM_UP_FRAMES = 600;
const FRAMES = 300;
const WORLD_FRAMES = 60;
const STARTS_A_RUN = 3;

export const cockpit: Benchmark = async function* ({ corpus, scratch, runs }) {
  const flags = ['--view', 'cockpit', '--no-game', '--no-cache', '-o', join(scratch, 'seat.png')];
  for (let run = 0; run < runs; run++) {
    const starts = Array.from({ length: STARTS_A_RUN }, () =>
      runCommand('render', join(corpus, 'su-47'), ...flags),
    );
    yield figure('The Su-47 from its seat, as a command', medianMs(starts), 'ms');
    yield figure('The same, in peak memory', starts[0]!.peakMegabytes, 'MB');
  }

  const { page, errors, close } = await openPage(join(import.meta.dirname, 'cockpit-page.ts'));
  try {
    const files = JSON.stringify(filesOf(join(corpus, APACHE)));
    const [surfaces, changing] = await page.evaluate<number[]>(`harness.open(${files})`);
    const timed = async (way: string, frames: number): Promise<number> =>
      median(await page.evaluate(`harness.time("${way}", ${frames})`));
    await timed('surfaces', WARM_UP_FRAMES);
    const seat = `A frame of the AH-64D pilot's ${surfaces} surfaces, of which ${changing} change`;
    for (let run = 0; run < runs; run++) yield figure(seat, await timed('surfaces', FRAMES), 'ms');
    for (let run = 0; run < runs; run++)
      yield figure('The same with the landscape', await timed('whole', WORLD_FRAMES), 'ms');
    if (errors.length > 0) throw new Error(errors.join('\n'));
  } finally {
    await close();
  }
};
