import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import type { Page } from 'playwright-core';
import { expect, it } from 'vitest';
import { writePaa } from '../../../packages/formats/test/write-paa.ts';
import { folderOf } from '../../../testing/command.ts';
import { runMain } from '../../../testing/run-main.ts';
import { dropFile } from './drop-file.ts';
import { openPreview } from './open-preview.ts';
import { clickAt, colorAt, dragOn, pagePoint } from './stage.ts';

const ICON = '<svg viewBox="0 0 24 24"><path id="Bolt" d="M13 2L4 14h7l-1 8 9-12h-7z"/></svg>';

const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();
const field = (page: Page, label: string) => page.getByLabel(label, { exact: true });
const selects = (page: Page, name: string) =>
  expect.poll(() => field(page, 'Class name').inputValue()).toBe(name);
const measures = (page: Page, label: string, value: number) =>
  expect.poll(async () => Number(await field(page, label).inputValue())).toBeCloseTo(value, 2);

async function save(page: Page): Promise<void> {
  const button = page.getByRole('button', { name: /^Save \d files?$/ });
  await button.click();
  await button.waitFor({ state: 'detached' });
}

async function dragHandle(
  page: Page,
  handle: string,
  nth: number,
  by: [right: number, down: number],
): Promise<void> {
  const { x, y, width, height } = (await page.locator(handle).nth(nth).boundingBox())!;
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + by[0], y + height / 2 + by[1], { steps: 2 });
  await page.mouse.up();
}

it('builds a HUD in an empty folder by mouse alone, and check --strict passes on it', async () => {
  const folder = folderOf();
  const page = await openPreview(folder);
  await page.getByRole('button', { name: 'Blank HUD' }).click();
  await page.getByRole('tab', { name: 'Parts' }).click();
  for (const part of ['Heading tape', 'Pitch ladder', 'Flight path marker']) await press(page, `Add ${part}`);
  await selects(page, 'FlightPath');

  const [x, y] = await pagePoint(page, 0.8, 0.8);
  await dropFile(page, 'bolt.svg', ICON, { x, y });
  await page.getByRole('dialog').getByRole('button', { name: 'Add to the display' }).click();
  await selects(page, 'bolt');
  await press(page, 'Deselect');

  await press(page, 'Rectangle');
  await dragOn(page, [0.1, 0.7], [0.2, 0.76]);
  await selects(page, 'Rectangle');
  const { width } = (await page.locator('.mark-outline').boundingBox())!;
  await dragHandle(page, '.handle-size', -2, [0.1 * width, 0]);
  await measures(page, 'Width', 0.2);
  await field(page, 'lineType').selectOption('Dashed');
  await field(page, 'alpha slider').click();
  await page.getByRole('button', { name: 'RectangleGroup' }).waitFor();
  await press(page, 'Delete');
  await page.getByRole('region', { name: 'Inspector' }).waitFor({ state: 'detached' });
  await press(page, 'Undo');

  // The box's middle snaps to the display's.
  await expect.poll(() => clickAt(page, 0.15, 0.7).then(() => field(page, 'Class name').count())).toBe(1);
  await dragOn(page, [0.15, 0.7], [0.447, 0.86]);
  await measures(page, 'Left', 0.4);
  await save(page);

  expect((await runMain(['check', folder, '--strict', '--no-game'])).status).toBe(0);
  const { items } = JSON.parse((await runMain(['render', folder, '-o', '-', '--no-game'])).stdout)
    .displays[0];
  const drawn = new Set(items.map(({ element }) => element.split('/')[1]));
  expect([...drawn]).toEqual(expect.arrayContaining(['HeadingTape', 'Ladder', 'FlightPath', 'bolt']));
  const box = items.find(({ element }) => element === 'Draw/RectangleGroup/Rectangle');
  expect(box).toMatchObject({
    lineType: 2,
    color: [expect.anything(), expect.anything(), expect.anything(), 0.5],
  });
  expect((box.strokes[0][0][0] + box.strokes[0][1][0]) / 2).toBeCloseTo(0.5, 3);
});

it('offers an offset or the #define, says what else that moves, and undoes across files', async () => {
  const bar = (name, y) =>
    `class ${name} { type = line; width = 9; points[] = {{{LEFT,${y}},1}, {{LEFT + 0.2,${y}},1}}; }; // ü\r\n`;
  const files = {
    'config.cpp': `#include "sizes.hpp"\r\nclass Draw {\r\n${bar('Upper', 0.3)}${bar('Lower', 0.6)}};\r\n`,
    'sizes.hpp': '#define LEFT 0.12\n',
  };
  const folder = folderOf(files);
  const onDisk = () =>
    Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]));
  const page = await openPreview(folder);
  await expect.poll(() => clickAt(page, 0.2, 0.3).then(() => field(page, 'Class name').count())).toBe(1);
  await page.getByRole('application').press('Shift+ArrowRight');
  await save(page);
  expect(onDisk()['config.cpp']).toContain('{{{LEFT + 0.01,0.3},1}, {{LEFT + 0.21,0.3},1}}');

  await page.getByRole('button', { name: 'Change LEFT Also changes Lower' }).click();
  await page.getByRole('button', { name: 'Save 2 files' }).waitFor();
  await save(page);
  expect(onDisk()).toEqual({ ...files, 'sizes.hpp': '#define LEFT 0.13\n' });

  await page.keyboard.press('ControlOrMeta+z');
  await save(page);
  expect(onDisk()).toEqual(files);

  await press(page, 'Select');
  await dragOn(page, [0.05, 0.2], [0.45, 0.7]);
  await page.getByText('2 elements selected').waitFor();
  await press(page, 'Align bottoms');
  await save(page);
  expect(onDisk()['config.cpp']).toContain(bar('Upper', 0.6));
});

it('reshapes by handles, gives a drag up, and takes a picked colour back in one step', async () => {
  const config =
    'class Draw {\n  class Bar { type = line; width = 9; points[] = {{{0.3,0.5},1}, {{0.7,0.5},1}}; };\n};\n';
  const folder = folderOf({ 'config.cpp': config });
  const page = await openPreview(folder);
  await expect.poll(() => clickAt(page, 0.4, 0.5).then(() => field(page, 'Class name').count())).toBe(1);
  const { width } = (await page.locator('.mark-outline').boundingBox())!;
  await dragHandle(page, '.handle-turn', 0, [100, 28]);
  await measures(page, 'Height', 0.4);
  await dragHandle(page, '.handle-corner', 1, [0.2 * width, 0]);
  await measures(page, 'Width', 0.2);
  await save(page);
  const reshaped = readFileSync(join(folder, 'config.cpp'), 'utf8');

  await page.mouse.move(...(await pagePoint(page, 0.6, 0.5)));
  await page.mouse.down();
  await page.mouse.move(...(await pagePoint(page, 0.8, 0.5)), { steps: 2 });
  await measures(page, 'Left', 0.7);
  await page.keyboard.press('Escape');
  await page.mouse.up();
  await measures(page, 'Left', 0.5);

  for (const hex of ['#0000ff', '#ff8000']) {
    await field(page, 'color').evaluate(
      (input, value) => Object.assign(input, { value }).dispatchEvent(new Event('input')),
      hex,
    );
    await page.getByRole('button', { name: 'BarGroup' }).waitFor();
  }
  await expect.poll(() => field(page, 'color parts').inputValue()).toBe('1, 0.216, 0, 1');
  await save(page);
  await press(page, 'Undo');
  await save(page);
  expect(readFileSync(join(folder, 'config.cpp'), 'utf8')).toBe(reshaped);
});

it('zooms and draws in the status monitor, and downloads the layout whole', async () => {
  const page = await openPreview(folderOf(), '', { pixelRatio: 1 });
  await press(page, 'Status monitor');
  const panel = () => page.locator('.monitor-panel').first().boundingBox();
  await press(page, 'Circle');
  await expect
    .poll(async () => {
      await page.getByRole('application').hover({ position: { x: 200, y: 600 } });
      return page.locator('.mark-sketch').count();
    })
    .toBe(1);
  const before = (await panel())!;
  const [x, y] = [before.x + 0.7 * before.width, before.y + 0.5 * before.height];
  await page.mouse.move(x, y);
  await page.mouse.wheel(0, -250);
  await expect.poll(async () => (await panel())!.height / before.height).toBeCloseTo(1.49, 1);
  const after = (await panel())!;
  expect([after.x + 0.7 * after.width, after.y + 0.5 * after.height]).toEqual([
    expect.closeTo(x, -1),
    expect.closeTo(y, -1),
  ]);

  await page.mouse.down();
  await page.mouse.move(x + 40, y, { steps: 2 });
  await page.mouse.up();
  await selects(page, 'Circle');
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    press(page, 'Download the whole layout'),
  ]);
  const files = Object.entries(unzipSync(readFileSync(await download.path())));
  const folder = folderOf(Object.fromEntries(files.map(([name, bytes]) => [name, strFromU8(bytes)])));
  const { stdout } = await runMain(['render', join(folder, 'pills/config.cpp'), '-o', '-', '--no-game']);
  const elements = JSON.parse(stdout).displays.flatMap(({ items }) => items.map(({ element }) => element));
  expect(elements).toEqual(expect.arrayContaining(['Draw/Circle', 'Draw/Row0/Rim/Shape', 'Draw/Row0/Name']));
});

it('adds a part and a dropped SVG to the status monitor, and not to the project', async () => {
  const page = await openPreview(folderOf({ 'config.cpp': 'class Draw { class Bar {}; };' }), '', {
    pixelRatio: 1,
  });
  await press(page, 'Status monitor');
  await page.getByRole('tab', { name: 'Parts' }).click();
  await press(page, 'Add Dial');
  await selects(page, 'Dial');

  const panel = (await page.locator('.monitor-panel').first().boundingBox())!;
  await dropFile(page, 'bolt.svg', ICON, { x: panel.x + 0.7 * panel.width, y: panel.y + 0.3 * panel.height });
  await page.getByRole('dialog').getByRole('button', { name: 'Add to the display' }).click();
  await selects(page, 'bolt');
  await measures(page, 'Top', 0.3 - (0.2 * 10) / 24);
  await field(page, 'alpha slider').waitFor();
  await press(page, 'Undo');
  await field(page, 'alpha slider').waitFor({ state: 'detached' });

  await press(page, 'Displays');
  await page.locator('.mark-outline').waitFor();
  expect(await page.getByRole('button', { name: /^Save \d files?$/ }).count()).toBe(0);
});

it("draws a picture the right way up, with one of the project's textures", async () => {
  const [RED, BLUE] = [
    [255, 0, 0, 255],
    [0, 0, 255, 255],
  ];
  const rgba = Uint8Array.from(
    { length: 8 * 8 * 4 },
    (_, at) => (at < 128 && at % 32 < 16 ? RED : BLUE)[at % 4],
  );
  const folder = folderOf({
    $PBOPREFIX$: 'my\\hud',
    'config.cpp': 'class Draw {\n  color[] = {1, 1, 1, 1};\n};\n',
    'data/flag.paa': writePaa({ width: 8, height: 8, rgba }),
  });
  const page = await openPreview(folder);
  await press(page, 'Picture');
  const texture = page.locator('#texture-paths option');
  expect(await texture.getAttribute('value')).toBe('\\my\\hud\\data\\flag.paa');
  await field(page, 'Texture').fill('\\my\\hud\\data\\flag.paa');
  await dragOn(page, [0.6, 0.6], [0.2, 0.2]);
  await selects(page, 'Picture');
  await expect.poll(() => colorAt(page, 0.3, 0.3)).toMatch(/^f.[0-4].[0-4].$/);
  expect(await colorAt(page, 0.5, 0.3)).toMatch(/^[0-4].[0-4].f.$/);

  await page.keyboard.press('k');
  await field(page, 'Texture').fill('');
  await dragOn(page, [0.7, 0.2], [0.9, 0.4]);
  await selects(page, 'Picture2');
  await expect.poll(() => colorAt(page, 0.8, 0.3)).toMatch(/^([6-c].)\1\1$/);
  await save(page);
  expect((await runMain(['check', folder, '--no-game'])).stdout).not.toMatch(/texture/i);
});

it('names the type of a control whose base class is built in', async () => {
  const config = `class RscText;
    class Dialog { idd = 1; class Controls { class Title: RscText { text = "A"; colorBackground[] = {1,0,0,1};
      x = safezoneX; y = safezoneY; w = safezoneW; h = safezoneH; }; }; };`;
  const page = await openPreview(folderOf({ 'config.cpp': config }));
  await press(page, 'Select');
  await expect.poll(() => clickAt(page, 0.5, 0.5).then(() => field(page, 'Class name').count())).toBe(1);
  expect(await page.locator('.inspector-head .badge').textContent()).toBe('static');
});
