import type { Browser, Page } from 'playwright-core';
import { expect, onTestFinished } from 'vitest';
import { sharedBrowser } from '../../../testing/browser.ts';
import { serve } from '../../../testing/command.ts';

const SMALLEST_SCREEN = { width: 1366, height: 768 };

/** A new tab, for one test. The test fails if the page throws. */
export async function openUrl(url: string, ownBrowser?: Browser): Promise<Page> {
  const browser = ownBrowser ?? (await sharedBrowser());
  const page = await browser.newPage({ viewport: SMALLEST_SCREEN });
  const errors: string[] = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.setDefaultTimeout(60_000);
  onTestFinished(async () => {
    await page.close();
    expect(errors).toEqual([]);
  });
  await page.goto(url);
  return page;
}

/** The built command's preview of a path, or of the examples. `link` is what follows `#`. */
export async function openPreview(path?: string, link = '', ownBrowser?: Browser): Promise<Page> {
  const { url, stop } = await serve(path ? [path, '--no-game'] : []);
  onTestFinished(stop);
  return openUrl(link ? `${url}#${link}` : url, ownBrowser);
}
