import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { folderOf, serve } from '../../../testing/command.ts';
import { filledDisplay } from '../../../testing/filled-display.ts';
import { openUrl } from './open-preview.ts';
import { colorAt } from './stage.ts';

it('opens a folder that is chosen on the start page, then watches it and saves to it', async () => {
  const top = folderOf({ 'My Jet/config.cpp': filledDisplay('1, 0, 0'), 'Notes/a.txt': '' });
  const config = join(top, 'My Jet/config.cpp');
  const { url, ownerUrl, stop } = await serve(['--no-game']);
  onTestFinished(stop);
  const page = await openUrl(await ownerUrl);
  const button = (name) => page.getByRole('button', { name, exact: true });
  await page.getByText('is redrawn whenever you save').waitFor();
  expect(page.url()).toBe(url);

  await button('Open a folder').click();
  await page.getByLabel('Path').fill(join(top, 'missing'));
  await button('Open this folder').click();
  await page.getByText('There is no folder').waitFor();
  await page.getByLabel('Path').fill(`"${top}"`);
  await page.keyboard.press('Enter');
  const folders = page.getByLabel('Folders').getByRole('button');
  await expect.poll(() => folders.allTextContents()).toEqual(['My Jetmod', 'Notes']);
  await folders.first().click();
  await page.getByText('There are no folders in this one').waitFor();
  await button('Open this folder').click();

  await page.getByText('Watching for saves').waitFor();
  await expect.poll(() => colorAt(page, 0.5, 0.5)).toBe('ff0000');
  writeFileSync(config, filledDisplay('0, 0, 1'));
  await expect.poll(() => colorAt(page, 0.5, 0.5)).toBe('0000ff');

  await page.getByRole('tab', { name: 'Code' }).click();
  await page.locator('.cm-content').click();
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.insertText('// saved');
  await button('Save 1 file').click();
  await expect.poll(() => readFileSync(config, 'utf8')).toContain('// saved');
});
