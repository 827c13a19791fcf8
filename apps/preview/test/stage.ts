import { decodePng } from '@boresight/renderer/node';
import type { Page } from 'playwright-core';

/** Where a point of the display lies on the page. */
export async function pagePoint(page: Page, x: number, y: number): Promise<[x: number, y: number]> {
  const outline = (await page.locator('.mark-outline').boundingBox())!;
  return [outline.x + x * outline.width, outline.y + y * outline.height];
}

/** What the user sees at a point of the display, as `rrggbb`. */
export async function colorAt(page: Page, x: number, y: number): Promise<string> {
  const [left, top] = await pagePoint(page, x, y);
  const png = await page.screenshot({
    clip: { x: Math.round(left), y: Math.round(top), width: 1, height: 1 },
    scale: 'css',
  });
  return Buffer.from(decodePng(png).rgba.subarray(0, 3)).toString('hex');
}

export async function clickAt(page: Page, x: number, y: number, clickCount = 1): Promise<void> {
  await page.mouse.click(...(await pagePoint(page, x, y)), { clickCount });
}

export async function dragOn(
  page: Page,
  from: [x: number, y: number],
  to: [x: number, y: number],
): Promise<void> {
  await page.mouse.move(...(await pagePoint(page, ...from)));
  await page.mouse.down();
  await page.mouse.move(...(await pagePoint(page, ...to)), { steps: 2 });
  await page.mouse.up();
}
