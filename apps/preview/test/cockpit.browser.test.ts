import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decodePng } from '@boresight/renderer/node';
import { expect, it } from 'vitest';
import { folderOf, REPOSITORY } from '../../../testing/command.ts';
import { runMain } from '../../../testing/run-main.ts';
import { openPreview } from './open-preview.ts';
import { colorAt } from './stage.ts';

function exampleJet(): string {
  const folder = folderOf({ 'boresight.toml': 'terrain = "flat" # stays\n' });
  for (const name of ['jet-hud', 'shapes.hpp'])
    cpSync(join(REPOSITORY, 'fixtures', name), join(folder, name), { recursive: true });
  return folder;
}

async function exported(page) {
  await page.getByRole('button', { name: 'Export' }).click();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: 'PNG' }).click(),
  ]);
  return decodePng(readFileSync(await download.path()));
}

/** The share of the pixels in which some colour differs plainly. */
function differingShare(one, other): number {
  let count = 0;
  for (let at = 0; at < one.rgba.length; at += 4)
    if ([0, 1, 2].some((part) => Math.abs(one.rgba[at + part] - other.rgba[at + part]) > 48)) count++;
  return (4 * count) / one.rgba.length;
}

it('draws the seat as the command does, and lets one look round, inspect, save the eye and open a screen', async () => {
  const folder = exampleJet();
  const page = await openPreview(
    folder,
    'set=roll=20&set=vision=deuteranopia&surface=CfgVehicles/Jet/MFD/HUD',
    { pixelRatio: 1 },
  );
  await page.getByText('The world is drawn from the memory points').waitFor();
  const hasThree = () => page.evaluate(() => '__THREE__' in window);
  expect(await hasThree()).toBe(false);
  await page.getByRole('button', { name: 'Cockpit' }).click();
  await page.locator('.basis', { hasText: /^The eye is estimated/ }).waitFor();

  const seen = await exported(page);
  expect(await hasThree()).toBe(true);
  const output = join(folder, 'command.png');
  const state = ['--set', 'roll=20', '--set', 'vision=deuteranopia'];
  await runMain([
    'render',
    folder,
    '--view',
    'cockpit',
    ...state,
    '--size',
    `${seen.width}x${seen.height}`,
    '-o',
    output,
  ]);
  expect(differingShare(seen, decodePng(readFileSync(output)))).toBeLessThan(0.004);

  // The fuel bar, on the right screen.
  const stage = await page.getByRole('application', { name: 'The cockpit' }).boundingBox();
  const bar = [stage.x + stage.width / 2 + 0.23 * stage.height, stage.y + 0.903 * stage.height];
  await page.mouse.click(...bar);
  await page.locator('.mark-selection').waitFor();
  await page.waitForURL(/select=CfgVehicles\/Jet\/MFD\/Gauges:Draw\/Fuel\/Bar/);

  await page.keyboard.down('Shift');
  await page.mouse.down();
  await page.mouse.move(bar[0], bar[1] + 10, { steps: 2 });
  await page.mouse.up();
  await page.keyboard.up('Shift');
  await page.getByRole('button', { name: 'Eye' }).click();
  await page.getByRole('button', { name: 'Save as the eye' }).click();
  await page.getByText('The eye is from the project file.').waitFor();
  expect(readFileSync(join(folder, 'boresight.toml'), 'utf8')).toMatch(
    /# stays\n\n\[\[eye]][^[]*\[0, 0, 0\.01\d?]/,
  );
  await page.keyboard.press('Escape');

  await page.mouse.move(...bar);
  await page.mouse.down();
  await page.mouse.move(bar[0] - 30, bar[1], { steps: 2 });
  await page.mouse.up();
  await page.waitForURL(/headYaw=3\./);

  await page.mouse.dblclick(bar[0] - 30, bar[1]);
  await page.getByRole('button', { name: 'The model' }).click();
  await expect.poll(() => colorAt(page, 0.5, 0.95)).toMatch(/^0[23]0505$/);
});
