import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser, Page } from 'playwright-core';

/** Asking the page takes its time too, so it is asked seldom. */
const LOOK_PAUSE_MS = 500;
const MOST_LOOKS = 240;

/** Notes the time of each WebGL draw call, by the clock that this process reads too. */
const NOTE_DRAWS = `const draw = WebGL2RenderingContext.prototype.drawArrays;
  window.drawnAt = [];
  WebGL2RenderingContext.prototype.drawArrays = function (...args) { draw.apply(this, args); drawnAt.push(Date.now()); };`;

export async function newDrawnPage(browser: Browser): Promise<Page> {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  await page.addInitScript(NOTE_DRAWS);
  return page;
}

/** The milliseconds from the cause to the page's next draw call. */
export async function untilDrawn(page: Page, cause: () => unknown): Promise<number> {
  const startMs = Date.now();
  await cause();
  for (let look = 0; look < MOST_LOOKS; look++) {
    await sleep(LOOK_PAUSE_MS);
    const drawnMs = await page.evaluate<number | undefined>(`drawnAt.find((atMs) => atMs > ${startMs})`);
    if (drawnMs) return drawnMs - startMs;
  }
  throw new Error('The preview did not draw');
}
