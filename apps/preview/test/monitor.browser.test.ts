import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { decodePng } from '@boresight/renderer/node';
import type { Page } from 'playwright-core';
import { expect, it } from 'vitest';
import { folderOf, REPOSITORY } from '../../../testing/command.ts';
import { openPreview } from './open-preview.ts';

const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();
const field = (page: Page, label: string) => page.getByLabel(label, { exact: true });
const panel = (page: Page) => page.locator('.monitor-panel').first();

async function openMonitor(path?: string): Promise<Page> {
  const page = await openPreview(path, '', { pixelRatio: 1 });
  await press(page, 'Status monitor');
  return page;
}

/** The fill of a row's pill, above its number. */
async function fillOf(page: Page, row: number): Promise<number[]> {
  const { x, y, height } = (await panel(page).boundingBox())!;
  const cell = height / 11;
  const clip = {
    x: Math.round(x + 1.9 * cell),
    y: Math.round(y + (11.22 - 1.35 * (row + 1)) * cell),
    width: 1,
    height: 1,
  };
  return [...decodePng(await page.screenshot({ clip })).rgba.subarray(0, 3)];
}

/** A fill is four fifths as bright as its setting. */
const showsFill = (page: Page, row: number, color: number[], share = 0.79) =>
  expect.poll(() => fillOf(page, row)).toEqual(color.map((part) => expect.closeTo(255 * share * part, -1)));

const [NORMAL, ABNORMAL, CRITICAL] = [
  [0.35, 0.76, 1],
  [1, 0.82, 0.25],
  [1, 0.35, 0.47],
];

async function choose(page: Page, button: string, file: string): Promise<void> {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), press(page, button)]);
  await chooser.setFiles(file);
}

async function downloaded(page: Page, button: string): Promise<string> {
  const [download] = await Promise.all([page.waitForEvent('download'), press(page, button)]);
  return readFileSync(await download.path(), 'utf8');
}

it('follows the squad, the settings, the clock and the screen, and remembers them', async () => {
  const page = await openMonitor();
  await showsFill(page, 0, NORMAL);
  await field(page, 'Pulse of unit 1').fill('131');
  await showsFill(page, 0, ABNORMAL);

  await showsFill(page, 3, NORMAL);
  await field(page, 'Time').fill('300');
  await showsFill(page, 3, CRITICAL);

  await press(page, 'CBA settings…');
  const lines = field(page, 'Lines of a CBA settings file');
  expect(await downloaded(page, 'Download')).toContain('afl_statusmonitor_monitorRange = 100;');
  await lines.fill(
    'force afl_statusmonitor_abnormalColor = [0,1,0,1];\nafl_statusmonitor_monitorRange = -1;',
  );
  await page.getByText('Line 2: afl_statusmonitor_monitorRange must be metres from 0 to 1000').waitFor();
  await press(page, 'Apply 1 setting');
  await showsFill(page, 0, [0, 1, 0]);

  await field(page, 'Resolution').fill('2560x1440');
  await field(page, 'Resolution').press('Enter');
  await field(page, 'Interface size').selectOption('small');
  await page.reload();
  await showsFill(page, 0, [0, 1, 0]);
  expect((await panel(page).boundingBox())!.height).toBe(Math.round(11 * 31.68));

  await field(page, 'Colour vision').selectOption('achromatopsia');
  await showsFill(page, 0, [0.86, 0.86, 0.86]);
  await press(page, 'All states');
  await expect.poll(() => page.locator('figure canvas').count()).toBe(6);
});

it("opens and saves squads, and simulates a mod's presets", async () => {
  const folder = folderOf({
    'bad.json': '{"units": [\n{"heartRate": -1}]}',
    'squad.json': '{"units": [{"name": "Стрелок", "casualty": {"preset": "Stop"}}]}',
    'presets.hpp': 'class AFL_Medicalsim_Presets { class Stop { arrestType = 1; }; };',
  });
  const page = await openMonitor();
  await choose(page, 'Open a squad…', join(folder, 'bad.json'));
  await page.getByText('bad.json:2: "units[0].heartRate" must be').waitFor();
  await choose(page, 'Open a squad…', join(folder, 'squad.json'));

  await page.getByRole('tab', { name: 'Simulator' }).click();
  await page.getByText('This preset is missing').waitFor();
  await choose(page, 'Files…', join(folder, 'presets.hpp'));
  await page.getByText('arrest (asystole)').waitFor();
  await showsFill(page, 0, CRITICAL);
  await press(page, 'Add a treatment, now');
  await field(page, 'Treatment').selectOption('io');

  await page.getByRole('tab', { name: 'Squad' }).click();
  const treatments = [{ kind: 'io', time: 0, fluid: 'saline', volume: 1000 }];
  expect(JSON.parse(await downloaded(page, 'Save the squad'))).toMatchObject({
    version: 1,
    units: [{ name: 'Стрелок', casualty: { preset: 'Stop', treatments } }],
  });
});

it('draws a built-in layout as it is edited, and the open project as it is saved', async () => {
  const folder = folderOf();
  cpSync(join(REPOSITORY, 'fixtures/status-monitor'), folder, { recursive: true });
  const page = await openMonitor(join(folder, 'pills'));

  await press(page, 'Edit the layout');
  await page.locator('.cm-line', { hasText: 'STATUS_PAINT(0.6);' }).first().click();
  await page.keyboard.press('End');
  await page.keyboard.press('Shift+Home');
  await page.keyboard.insertText('color[] = {1, 0, 1, 1}; alpha = 1;');
  await showsFill(page, 0, [1, 0, 1], 1);

  await page.getByRole('combobox', { name: 'Layout' }).selectOption('project');
  await showsFill(page, 0, NORMAL);
  const pill = join(folder, 'pills/pill.hpp');
  writeFileSync(pill, readFileSync(pill, 'utf8').replace('STATUS_PAINT(0.6)', 'STATUS_PAINT(1)'));
  await showsFill(page, 0, NORMAL, 1);
});
