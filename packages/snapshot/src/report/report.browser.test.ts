import { copyFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, it, onTestFinished } from 'vitest';
import { sharedBrowser } from '../../../../testing/browser.ts';
import { modOf } from '../../test/mod.ts';
import { runTest } from '../run/run-test.ts';

it('shows every view and filter from the one file', async () => {
  const { root, path, edit } = modOf();
  await runTest(root, { load: {}, update: true });
  edit('"FUEL"', '"FULL"');
  await runTest(root, {
    load: {},
    reportFolder: path('report'),
    commandFor: (flag, file) => `accept ${flag} ${file}`,
  });
  copyFileSync(path('report/index.html'), path('alone.html'));

  const browser = await sharedBrowser();
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  const complaints: string[] = [];
  page.on('console', (message) => complaints.push(message.text()));
  page.on('pageerror', (error) => complaints.push(error.message));
  await page.goto(pathToFileURL(path('alone.html')).href);
  const left = async (role: string) => (await page.getByAltText(role).boundingBox())?.x;

  expect(await page.locator('img').evaluateAll((all) => all.map((one) => one.naturalWidth))).toEqual([
    128, 128, 128,
  ]);
  expect(await page.locator('article').innerText()).toMatch(
    /accept --update Jet.MFD.Screen\/Fuel.png[\s\S]*Draw\/Fuel\/Title[\s\S]*screen.hpp:8/,
  );
  expect(await left('after')).toBeGreaterThan((await left('before'))!);

  await page.getByLabel('Slider').check();
  expect(await left('after')).toBe(await left('before'));
  await page.getByRole('slider').fill('25');
  expect(await page.locator('.after .picture').evaluate((one) => getComputedStyle(one).clipPath)).toContain(
    '25%',
  );

  await page.getByLabel('Blink').check();
  await page.getByAltText('after').waitFor({ state: 'hidden' });
  await page.getByAltText('after').waitFor({ state: 'visible' });

  expect(await page.getByAltText('difference').isVisible()).toBe(false);
  await page.getByLabel('Difference').check();
  expect(await page.getByAltText('difference').isVisible()).toBe(true);

  const passed = page.getByText('Jet/MFD/Screen: Engine');
  expect(await passed.isVisible()).toBe(false);
  await page.getByLabel('1 passed').check();
  await page.getByLabel('Filter').fill('engine');
  expect([await passed.isVisible(), await page.locator('article').isVisible()]).toEqual([true, false]);
  expect(complaints).toEqual([]);
});
