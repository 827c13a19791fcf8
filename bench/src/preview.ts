import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import type { Browser, Page } from 'playwright-core';
import { launchBrowser } from '../../testing/browser.ts';
import { DIST, REPOSITORY, serve } from '../../testing/command.ts';
import { APACHE, APACHE_MPD, type Benchmark, median, round, writableCopy } from './measure.ts';

interface Subject {
  readonly path: string;
  readonly link: string;
  /** Within `path`: the file to save again and again, with its first coordinate changed. */
  readonly file: string;
}

const SAVES = 15;
/** Long enough for thumbnails and checks to catch up, as they do between an artist's saves. */
const FIRST_PAUSE_MS = 15_000;
const PAUSE_MS = 4000;
/** Asking the page takes its time too, so it is asked seldom. */
const LOOK_PAUSE_MS = 500;
const MOST_LOOKS = 120;
const COORDINATE = /(?<=[{(,] ?0\.\d+)(?=[,})])/;

/** Notes the time of each WebGL draw call, by the clock that this process reads too. */
const NOTE_DRAWS = `const draw = WebGL2RenderingContext.prototype.drawArrays;
  window.drawnAt = [];
  WebGL2RenderingContext.prototype.drawArrays = function (...args) { draw.apply(this, args); drawnAt.push(Date.now()); };`;

export const preview: Benchmark = async function* ({ corpus, scratch }) {
  const addon = join(writableCopy(join(corpus, APACHE), scratch), APACHE_MPD);
  const example = join(writableCopy(join(REPOSITORY, 'fixtures'), scratch), 'jet-hud');
  const browser = await launchBrowser();
  try {
    yield* measure(browser, 'the MPD', { path: addon, link: 'set=user1=4', file: 'pages/fuel_draw.hpp' });
    yield* measure(browser, 'the example HUD', { path: example, link: '', file: 'flight.hpp' });
  } finally {
    await browser.close();
  }
};

async function* measure(
  browser: Browser,
  name: string,
  { path, link, file }: Subject,
): AsyncIterable<string> {
  const { url, stop } = await serve([path, '--no-game', '--no-cache']);
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  try {
    await page.addInitScript(NOTE_DRAWS);
    const requests: [url: string, atMs: number][] = [];
    page.context().on('request', (request) => requests.push([request.url(), Date.now()]));
    const openedMs = Date.now();
    const coldMs = await untilDrawn(page, () => page.goto(`${url}#${link}`));
    const early = requests.filter(([, atMs]) => atMs <= openedMs + coldMs).map(([address]) => address);
    yield `${name}, cold: ${coldMs} ms, after ${round(scriptKilobytes(early))} KB of gzipped script`;

    await sleep(FIRST_PAUSE_MS);
    const original = readFileSync(join(path, file), 'latin1');
    const times: number[] = [];
    for (let save = 1; save <= SAVES; save++) {
      const edited = original.replace(COORDINATE, String(100 + save));
      times.push(await untilDrawn(page, () => writeFileSync(join(path, file), edited, 'latin1')));
      await sleep(PAUSE_MS);
    }
    const spread = `${Math.min(...times)} to ${Math.max(...times)}`;
    yield `${name}, a save: ${median(times)} ms (${spread}); ${round(coldMs / median(times))} times as fast`;
  } finally {
    await page.close();
    stop();
  }
}

async function untilDrawn(page: Page, cause: () => unknown): Promise<number> {
  const startMs = Date.now();
  await cause();
  for (let look = 0; look < MOST_LOOKS; look++) {
    await sleep(LOOK_PAUSE_MS);
    const drawnMs = await page.evaluate<number | undefined>(`drawnAt.find((atMs) => atMs > ${startMs})`);
    if (drawnMs) return drawnMs - startMs;
  }
  throw new Error('The preview did not draw');
}

function scriptKilobytes(urls: readonly string[]): number {
  const scripts = new Set(urls.map((url) => new URL(url).pathname).filter((path) => path.endsWith('.js')));
  return (
    [...scripts].reduce((sum, path) => sum + gzipSync(readFileSync(join(DIST, 'app', path))).length, 0) / 1000
  );
}
