import { statSync } from 'node:fs';
import type { Browser, Page } from 'playwright-core';
import { expect, onTestFinished } from 'vitest';
import { sharedBrowser } from '../../../testing/browser.ts';
import { serve } from '../../../testing/command.ts';
import { urlOfExamples, urlOfFolder } from './shared-preview.ts';

const SMALLEST_SCREEN = { width: 1366, height: 768 };
/** WebGL in software pays for every pixel. At this ratio the layout is the same, and a canvas has a quarter of them. */
const COARSE_PIXEL_RATIO = 0.5;

interface Tab {
  /** For a test that the shared browser's flags would spoil. */
  readonly ownBrowser?: Browser;
  /** For a test of fine detail, or of sizes in the screen's own pixels. */
  readonly pixelRatio?: number;
}

/** A new tab, for one test. The test fails if the page throws. */
export async function openUrl(
  url: string,
  { ownBrowser, pixelRatio = COARSE_PIXEL_RATIO }: Tab = {},
): Promise<Page> {
  const browser = ownBrowser ?? (await sharedBrowser());
  const page = await browser.newPage({ viewport: SMALLEST_SCREEN, deviceScaleFactor: pixelRatio });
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

/** The built command's preview of a path, or of the examples. `link` is what follows `#`. One folder to a test. */
export async function openPreview(path?: string, link = '', tab?: Tab): Promise<Page> {
  const url = await urlOf(path);
  return openUrl(link ? `${url}#${link}` : url, tab);
}

async function urlOf(path?: string): Promise<string> {
  if (!path) return urlOfExamples();
  if (statSync(path).isDirectory()) return urlOfFolder(path);
  const { url, stop } = await serve([path, '--no-game']);
  onTestFinished(stop);
  return url;
}
