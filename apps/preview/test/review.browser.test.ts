import { expect, it } from 'vitest';
import { modOf, vehicles } from '../../../packages/snapshot/test/mod.ts';
import { runMain } from '../../../testing/run-main.ts';
import { openPreview } from './open-preview.ts';

it('steps through the causes, rejects one, accepts another, and follows the mending of the first', async () => {
  const { root, edit } = modOf({ 'config.cpp': vehicles('Jet', 'Twin') });
  await runMain(['test', '--update'], root);
  edit('{0.7,0.7}', '{0.9,0.7}');
  edit('"FUEL"', '"FULL"');
  const page = await openPreview(root);
  await page.getByRole('button', { name: 'Review' }).click();
  const shown = page.getByRole('region', { name: 'Cause' });
  const listed = page.getByRole('list', { name: 'Causes' }).getByRole('listitem');

  await shown.getByText('Jet/MFD/Screen: Engine').waitFor();
  await page.keyboard.press('ArrowRight');
  await shown.getByText('Twin/MFD/Screen: Engine').waitFor();
  await expect.poll(() => page.getByAltText('before').evaluate((image) => image.naturalWidth)).toBe(128);

  await page.keyboard.press('r');
  await shown.getByRole('heading', { name: 'screen.hpp:8, text FUEL to FULL' }).waitFor();
  await page.getByRole('button', { name: 'Accept 2 cases' }).click();
  await page.getByText('Accepted 2 cases.').waitFor();
  expect(await listed.allInnerTexts()).toEqual([expect.stringMatching(/Block moved.*rejected/s)]);
  expect((await runMain(['test'], root)).stdout).toContain('2 changed, 2 passed.');

  await shown.getByRole('button', { name: 'screen.hpp:12' }).click();
  await page.locator('.cm-jumpedLine', { hasText: 'class Block' }).waitFor();
  edit('{0.9,0.7}', '{0.7,0.7}');
  await page.getByText('Every picture matches its baseline').waitFor();
});
