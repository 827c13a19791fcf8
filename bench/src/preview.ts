import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import type { Browser } from 'playwright-core';
import { launchBrowser } from '../../testing/browser.ts';
import { DIST, REPOSITORY, serve } from '../../testing/command.ts';
import { newDrawnPage, untilDrawn } from './drawn-page.ts';
import { type Figure, figure, median } from './figures.ts';
import { APACHE, APACHE_MPD, type Benchmark, writableCopy } from './measure.ts';

interface Subject {
  readonly path: string;
  readonly link: string;
  /** Within `path`: the file to save again and again, with its first coordinate changed. */
  readonly file: string;
}

const SAVES_A_RUN = 5;
/** Long enough for thumbnails and checks to catch up, as they do between an artist's saves. */
const FIRST_PAUSE_MS = 10_000;
const PAUSE_MS = 3000;
const COORDINATE = /(?<=[{(,] ?0\.\d+)(?=[,})])/;

export const preview: Benchmark = async function* ({ corpus, scratch, runs }) {
  const addon = join(writableCopy(join(corpus, APACHE), scratch), APACHE_MPD);
  const example = join(writableCopy(join(REPOSITORY, 'fixtures'), scratch), 'jet-hud');
  const browser = await launchBrowser();
  try {
    yield* measure(
      browser,
      'the MPD',
      { path: addon, link: 'set=user1=4', file: 'pages/fuel_draw.hpp' },
      runs,
    );
    yield* measure(browser, 'the example HUD', { path: example, link: '', file: 'flight.hpp' }, runs);
  } finally {
    await browser.close();
  }
};

async function* measure(
  browser: Browser,
  name: string,
  { path, link, file }: Subject,
  runs: number,
): AsyncIterable<Figure> {
  const { url, stop } = await serve([path, '--no-game', '--no-cache']);
  const page = await newDrawnPage(browser);
  try {
    const requests: [url: string, atMs: number][] = [];
    page.context().on('request', (request) => requests.push([request.url(), Date.now()]));
    const openedMs = Date.now();
    const coldMs = await untilDrawn(page, () => page.goto(`${url}#${link}`));
    const early = requests.filter(([, atMs]) => atMs <= openedMs + coldMs).map(([address]) => address);
    yield figure(`Opening ${name} in the preview`, coldMs, 'ms');
    yield figure(`Gzipped script before the first picture of ${name}`, scriptKilobytes(early), 'KB');

    await sleep(FIRST_PAUSE_MS);
    const original = readFileSync(join(path, file), 'latin1');
    for (let run = 0; run < runs; run++) {
      const times: number[] = [];
      for (let save = 1; save <= SAVES_A_RUN; save++) {
        const edited = original.replace(COORDINATE, String(100 + SAVES_A_RUN * run + save));
        times.push(await untilDrawn(page, () => writeFileSync(join(path, file), edited, 'latin1')));
        await sleep(PAUSE_MS);
      }
      yield figure(`Saving a page of ${name}, to the preview's redraw`, median(times), 'ms');
    }
  } finally {
    await page.close();
    stop();
  }
}

function scriptKilobytes(urls: readonly string[]): number {
  const scripts = new Set(urls.map((url) => new URL(url).pathname).filter((path) => path.endsWith('.js')));
  return (
    [...scripts].reduce((sum, path) => sum + gzipSync(readFileSync(join(DIST, 'app', path))).length, 0) / 1000
  );
}
