import { join } from 'node:path';
import { LanguageClient } from '../../apps/cli/test/language-client.ts';
import { APACHE, APACHE_MPD, type Benchmark, median, round } from './measure.ts';

/** The MPD's flight page, and its largest. */
const PAGES = ['pages/flt_draw.hpp', 'pages/fuel_draw.hpp'];
const WARM_UPS = 3;
const RUNS = 15;

async function timed(work: () => Promise<unknown>): Promise<number> {
  const startMs = performance.now();
  await work();
  return performance.now() - startMs;
}

export const language: Benchmark = async function* ({ corpus }) {
  for (const name of PAGES) {
    const client = new LanguageClient();
    await client.start();
    const page = client.open(join(corpus, APACHE, APACHE_MPD, name));
    yield `${name}: opening, to diagnostics ${round(await timed(() => page.diagnostics()))} ms`;

    async function complete(typed: string): Promise<void> {
      const items = await page.ask<{ label: string }[]>('completion', { position: page.after(typed) });
      if (!items.some(({ label }) => label === 'width')) throw new Error('width was not offered.');
    }

    const times: Record<string, number>[] = [];
    for (let run = 0; run < WARM_UPS + RUNS; run++) {
      const start = `class Probe${run} { type = line; points[] = {}; `;
      page.type({ line: 0, character: 0 }, `${start} };\n`);
      const afterChange = await timed(() => complete(start));
      await page.diagnostics();
      page.type(page.after(start), 'w');
      const inWord = await timed(() => complete(`${start}w`));
      page.type(page.after(`${start}w`), 'idht = 2;');
      const diagnostics = await timed(async () => {
        const found = await page.diagnostics();
        if (!found.some(({ code }) => code === 'unknown-property'))
          throw new Error('The slip was not found.');
      });
      times.push({
        'a letter, to completion': inWord,
        'any other change, to completion': afterChange,
        'a change, to diagnostics': diagnostics,
      });
    }
    for (const figure of Object.keys(times[0]!)) {
      const all = times.slice(WARM_UPS).map((one) => one[figure]!);
      yield `${name}: ${figure} ${round(median(all))} ms (${round(Math.min(...all))} to ${round(Math.max(...all))})`;
    }
    await client.stop();
  }
};
