import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { expect, it } from 'vitest';
import { folderOf } from '../../../testing/command.ts';
import { runMain } from '../../../testing/run-main.ts';
import { dropFile } from './drop-file.ts';
import { openPreview } from './open-preview.ts';
import { colorAt } from './stage.ts';

const ICON = `<svg viewBox="0 0 24 24"><text>a</text>
<path id="Bolt" d="M13 2L4 14h7l-1 8 9-12h-7z"/><circle cx="12" cy="12" r="11" fill="none" stroke="#000" stroke-width=".5"/></svg>`;

it('starts in an empty folder, and adds parts and an SVG where they are dropped', async () => {
  const folder = folderOf();
  const page = await openPreview(folder);
  const button = (name) => page.getByRole('button', { name, exact: true });
  await page.getByRole('button', { name: 'Blank HUD' }).click();
  await page.getByRole('tab', { name: 'Parts' }).click();

  await button('Add Gun pipper').click();
  await expect.poll(() => page.url()).toContain('mgun');
  await button('Dial').click();
  await page.getByLabel('Shows').selectOption('Fuel, %');
  const view = page.getByRole('application', { name: 'The display' });
  const { x, y, width, height } = await view.boundingBox();
  const side = Math.min(width, height);
  await button('Dial').dragTo(view, {
    targetPosition: { x: width / 2 - side / 4, y: height / 2 + side / 4 },
  });
  await expect.poll(() => page.url()).toContain('Dial');

  await dropFile(page, 'bolt.svg', ICON, { x: x + width / 2 + side / 4, y: y + height / 2 });
  const dialog = page.getByRole('dialog', { name: 'Import bolt.svg' });
  await dialog.getByText('Line 1: Text is skipped').waitFor();
  const pointCount = async () => Number.parseInt(await dialog.getByRole('status').textContent(), 10);
  const finer = await pointCount();
  await dialog.getByLabel('Tolerance', { exact: true }).fill('0.005');
  await expect.poll(pointCount).toBeLessThan(finer);
  await dialog.getByRole('button', { name: 'Add to the display' }).click();
  await expect.poll(() => page.url()).toContain('bolt');
  await button('Save 2 files').click();
  await expect
    .poll(() => readFileSync(join(folder, 'addons/main/hud/draw.hpp'), 'utf8'))
    .toContain('class Bolt');
  await expect
    .poll(() => readFileSync(join(folder, 'addons/main/hud/bones.hpp'), 'utf8'))
    .toContain('"fuel"');

  expect((await runMain(['check', folder, '--strict', '--no-game'])).status).toBe(0);
  const { items } = JSON.parse((await runMain(['render', folder, '-o', '-', '--no-game'])).stdout)
    .displays[0];
  const middleOf = (path) => {
    const xs = items.find(({ element }) => element === path).strokes[0].map(([across]) => across);
    return (Math.min(...xs) + Math.max(...xs)) / 2;
  };
  expect([middleOf('Draw/Dial/Scale'), middleOf('Draw/bolt/circle')]).toEqual([
    expect.closeTo(0.25, 1),
    expect.closeTo(0.75, 1),
  ]);
});

it('starts in the browser, undoes a part in one step, and keeps the rest over a reload to download it', async () => {
  const page = await openPreview();
  const button = (name) => page.getByRole('button', { name, exact: true });
  await button('New').click();
  await page.getByLabel('Name').fill('Kite');
  await page.getByRole('button', { name: 'Helmet display', exact: false }).last().click();
  await page.getByRole('tab', { name: 'Parts' }).click();
  await button('Add Compass rose').click();
  await button('Add ILS needles').click();
  await expect.poll(() => page.url()).toContain('Landing');
  const isDrafted = () => page.evaluate(() => JSON.stringify({ ...localStorage }).includes('class Landing'));
  await expect.poll(isDrafted).toBe(true);
  await page.keyboard.press('ControlOrMeta+z');
  await expect.poll(isDrafted).toBe(false);

  await page.reload();
  await page.getByRole('tab', { name: 'Parts' }).waitFor();
  const [download] = await Promise.all([page.waitForEvent('download'), button('Download the addon').click()]);
  const files = unzipSync(readFileSync(await download.path()));
  const texts = ['bones', 'draw'].map((name) =>
    strFromU8(files[`kite-helmet/addons/main/helmet/${name}.hpp`]),
  );
  expect(texts.map((text) => [text.includes('class Compass'), text.includes('class Landing')])).toEqual([
    [true, false],
    [true, false],
  ]);
});

it('fetches the font parser for a project that names a font file', async () => {
  const fonts = '../../../packages/graphics/node_modules/@fontsource/noto-sans-symbols-2/files';
  const folder = folderOf({
    'cards.woff': readFileSync(
      new URL(`${fonts}/noto-sans-symbols-2-symbols-400-normal.woff`, import.meta.url),
    ),
    'boresight.toml': 'fonts = "cards.woff"',
    'hud.hpp': `class Bones {}; class Draw { color[] = {1, 0, 0}; class Spade {
      type = text; source = static; text = "♠"; pos[] = {{0.5, 0}, 1}; right[] = {{1.5, 0}, 1}; down[] = {{0.5, 1}, 1};
    }; };`,
  });
  const page = await openPreview(join(folder, 'hud.hpp'));
  // The box for a missing letter is empty there.
  await expect.poll(() => colorAt(page, 0.52, 0.53)).toBe('ff0000');
});
