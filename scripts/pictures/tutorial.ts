// Follows docs/tutorial.md, so that a step which no longer works stops the pictures.
import { equal } from 'node:assert/strict';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { clickAt } from '../../apps/preview/test/stage.ts';
import { boresight } from '../../testing/command.ts';
import type { ManualPicture } from './picture.ts';
import { openTab, press, previewScreenshot } from './screenshot.ts';

const PARTS = {
  'Pitch ladder': 'Ladder',
  'Flight path marker': 'FlightPath',
  'Heading tape': 'HeadingTape',
  'Speed tape': 'SpeedTape',
  'Altitude tape': 'AltitudeTape',
};

const selected = (page: Page, name: string): Promise<void> =>
  page.getByRole('region', { name: 'Inspector' }).getByRole('heading', { name, exact: true }).waitFor();

async function save(page: Page): Promise<void> {
  const button = page.getByRole('button', { name: /^Save \d files?$/ });
  await button.waitFor();
  await page.keyboard.press('ControlOrMeta+s');
  await button.waitFor({ state: 'detached' });
}

async function addInstruments(page: Page): Promise<void> {
  await openTab(page, 'Parts');
  for (const [part, group] of Object.entries(PARTS)) {
    await press(page, `Add ${part}`);
    await selected(page, group);
  }
  await save(page);
}

async function drawWarning(page: Page): Promise<void> {
  await press(page, 'Deselect');
  await press(page, 'Text');
  await clickAt(page, 0.43, 0.86);
  await selected(page, 'Text');
  for (const [field, value] of Object.entries({ text: 'LOW FUEL', condition: 'fuel < 0.2' })) {
    await page.getByLabel(field, { exact: true }).fill(value);
    await page.keyboard.press('Enter');
  }
  await press(page, 'Reveal it');
  await openTab(page, 'Code');
  await save(page);
}

async function moveTheWarning(page: Page): Promise<void> {
  await page.getByLabel('Top', { exact: true }).fill('0.22');
  await page.keyboard.press('Enter');
  await save(page);
}

const after = (name: string, moreSteps?: (page: Page, mod: string) => Promise<void>): ManualPicture => ({
  name,
  draw(scratch) {
    const mod = join(scratch, 'my-hud');
    equal(boresight(['new', mod, '--template', 'blank']).status, 0);
    return previewScreenshot(mod, '', async (page) => {
      await addInstruments(page);
      await drawWarning(page);
      await moreSteps?.(page, mod);
    });
  },
});

export const TUTORIAL_PICTURES: readonly ManualPicture[] = [
  after('tutorial-hud'),
  after('tutorial-review', async (page, mod) => {
    equal(boresight(['test', mod, '--update']).status, 0);
    await moveTheWarning(page);
    await press(page, 'Review');
    await press(page, 'Close the code');
    await page.getByAltText('before').waitFor();
  }),
];
