import type { Page } from 'playwright-core';
import sharp from 'sharp';
import { launchBrowser, PAGE_WITHOUT_GPU } from '../../testing/browser.ts';
import { serve } from '../../testing/command.ts';

const WEBP = { quality: 88, smartSubsample: true, effort: 6 };
const WINDOW = { width: 1366, height: 768 };
/** The page gives no sign that its last frame is painted, so it is taken to be once it stays the same this long. */
const SETTLED_MS = 1500;
const MOST_WAITS = 20;

/** What a user does before the picture is taken. It must leave the page standing still. */
export type Steps = (page: Page) => Promise<unknown>;

export const press = (page: Page, name: string): Promise<void> =>
  page.getByRole('button', { name, exact: true }).click();

export const openTab = (page: Page, name: string): Promise<void> => page.getByRole('tab', { name }).click();

async function settledPng(page: Page): Promise<Buffer> {
  let last = await page.screenshot();
  for (let wait = 0; wait < MOST_WAITS; wait++) {
    await page.waitForTimeout(SETTLED_MS);
    const png = await page.screenshot();
    if (png.equals(last)) return png;
    last = png;
  }
  throw new Error(`${page.url()} does not stand still.`);
}

export async function screenshot(url: string, steps: Steps): Promise<Buffer> {
  const browser = await launchBrowser(PAGE_WITHOUT_GPU);
  try {
    const page = await browser.newPage({ viewport: WINDOW, colorScheme: 'dark' });
    page.setDefaultTimeout(90_000);
    await page.goto(url);
    await steps(page);
    await page.mouse.move(0, 0);
    return sharp(await settledPng(page))
      .webp(WEBP)
      .toBuffer();
  } finally {
    await browser.close();
  }
}

/** The built command's preview of a path. `link` is what follows `#`. */
export async function previewScreenshot(path: string, link: string, steps: Steps): Promise<Buffer> {
  const { url, stop } = await serve([path, '--no-game']);
  try {
    return await screenshot(`${url}#${link}`, steps);
  } finally {
    stop();
  }
}
