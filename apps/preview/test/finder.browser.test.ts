import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { folderOf } from '../../../testing/command.ts';
import { HELICOPTER_FILES } from '../../../testing/helicopter.ts';
import { openPreview } from './open-preview.ts';

const row = (page, name) => page.getByRole('treeitem', { name, exact: true });
const whereabouts = (page) => page.locator('.whereabouts').innerText();
const focused = (page) => page.evaluate(() => document.activeElement.ariaLabel);
const rowsOf = (page, selector) =>
  page.locator(selector).evaluateAll((rows) => rows.map(({ ariaLabel }) => ariaLabel));

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

async function openHelicopter(link = '') {
  const page = await openPreview(folderOf(HELICOPTER_FILES), link);
  await page.locator('[role=tree][aria-busy=false]').waitFor();
  return page;
}

describe('the finder', () => {
  it('shows each look once, opens on the helmet, and works from the keyboard', async () => {
    const page = await openHelicopter();
    expect(await whereabouts(page)).toMatch(/Utility › Visor \+ 1$/);
    const screens = ['Left_Bezel', 'Right_Bezel', 'Centre_Bezel', 'Lower_Bezel', 'Visor'];
    expect(await rowsOf(page, '.surface-entry')).toEqual(screens);

    await press(page, '/');
    await expect.poll(() => focused(page)).toMatch(/^Find a vehicle/);
    await press(page, 'ArrowDown', 'ArrowLeft');
    await expect.poll(() => rowsOf(page, '.surface-entry')).toEqual([]);
    await press(page, 'ArrowDown', 'ArrowRight');
    await expect.poll(() => rowsOf(page, '.surface-entry')).toEqual(['Placard']);
    await press(page, 'ArrowRight', 'Enter');
    await expect.poll(() => whereabouts(page)).toMatch(/Medevac › Placard$/);

    await press(page, 'Home', 'Enter');
    await row(page, 'Left_Bezel').waitFor();
    await press(page, 'ArrowDown', 'Enter');
    await row(page, 'Fuel').waitFor();
    await press(page, ...Array(8).fill('ArrowDown'), 'Enter');
    expect(await focused(page)).toBe('Fuel');
    await expect
      .poll(() => page.url())
      .toMatch(/#surface=CfgVehicles\/Utility\/MFD\/Left_Bezel&set=user1=3$/);

    await press(page, 'ArrowLeft');
    expect(await focused(page)).toBe('Left_Bezel');
    await press(page, 'Home', 'ArrowUp');
    expect(await focused(page)).toMatch(/^Find a vehicle/);
    await press(page, 'ArrowDown', 'v');
    expect(await focused(page)).toBe('The display');
  });

  it('shows 36 bands of the heading as one page, whose control goes through them', async () => {
    const page = await openHelicopter('surface=CfgVehicles/Utility/MFD/Left_Tape');
    await expect
      .poll(() => rowsOf(page, '.page-tile'))
      .toEqual(['Flight', 'Engine', 'Fuel', 'Map', 'heading 2']);
    await row(page, 'Fuel').click();
    await page.getByRole('slider', { name: 'Band of heading' }).fill('9');
    await expect.poll(() => page.url()).toMatch(/set=user1=3&set=heading=92$/);
    await row(page, 'heading 92').focus();
    await press(page, 'ArrowRight', 'ArrowRight');
    await expect.poll(() => page.url()).toMatch(/set=heading=112$/);
  });

  it('finds a look by any vehicle that has it, and a page on it, and switches layers off', async () => {
    const page = await openHelicopter();
    await page.getByRole('searchbox', { name: /^Find a vehicle/ }).fill('naval copilot inner map');
    await row(page, 'Map').waitFor();
    await press(page, 'Enter');
    await expect.poll(() => whereabouts(page)).toMatch(/Naval › Copilot › Inner_Bezel \+ 3$/);
    await expect.poll(() => page.url()).toContain('set=user2=4');

    await page.getByRole('searchbox', { name: /^Find a vehicle/ }).fill('');
    await row(page, 'Vehicles and seats').click();
    await row(page, 'Rescue').and(page.locator('[aria-level="4"]')).click();
    await row(page, 'Layer Right_Bezel').click();
    await expect.poll(() => whereabouts(page)).toMatch(/Rescue › Right_Lines \+ 2$/);
  });
});

describe('a link', () => {
  const display = (name, mounting, count = 1) => `class ${name} { ${mounting} class Bones {}; class Draw {
    ${Array.from({ length: count }, (_, at) => `class L${at} { type = line; points[] = {{{0,0},1},{{1,1},1}}; };`).join('')}
  }; };`;
  const config = (more = '') => `class CfgVehicles { class Jet { class MFD {
    ${display('Visor', 'helmetMountedDisplay = 1;')} ${more}
    ${display('Map', 'topLeft = A;', 5)} ${display('Beside', 'topLeft = A; borderLeft = 1; borderRight = -1;')}
  }; }; };`;

  it.each([
    ['set=speed=5', 'Map + 1'],
    ['display=CfgVehicles/Jet/MFD/Map&display=CfgVehicles/Jet/MFD/Beside', 'Map + 1'],
    ['display=CfgVehicles/Jet/MFD/Beside&grid=1', 'Beside'],
  ])('that version 0.1 wrote, #%s, opens what it did there', async (link, shown) => {
    const page = await openPreview(folderOf({ 'config.cpp': config() }), link);
    await expect.poll(async () => (await whereabouts(page)).split(' › ').at(-1)).toBe(shown);
  });

  it('names the surface that the preview opened on, and that gains a layer on a save', async () => {
    const folder = folderOf({ 'config.cpp': config() });
    const page = await openPreview(folder);
    await page.getByRole('button', { name: 'Grid' }).click();
    await expect.poll(() => page.url()).toMatch(/#surface=CfgVehicles\/Jet\/MFD\/Visor&grid=1$/);
    await page.reload();
    await expect.poll(() => whereabouts(page)).toMatch(/Visor$/);
    writeFileSync(join(folder, 'config.cpp'), config(display('Cue', 'helmetMountedDisplay = 1;')));
    await expect.poll(() => whereabouts(page)).toMatch(/Visor \+ 1$/);
  });
});
