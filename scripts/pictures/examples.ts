// The preview, at work on the examples.
import { join } from 'node:path';
import { REPOSITORY } from '../release-files.ts';
import type { ManualPicture } from './picture.ts';
import { openTab, press, previewScreenshot, type Steps } from './screenshot.ts';

const JET = 'CfgVehicles/Jet/MFD/HUD';
const SCREEN = 'CfgVehicles/Trainer/MFD/Screen';

const shown = (name: string, link: string, steps: Steps): ManualPicture => ({
  name,
  draw: () => previewScreenshot(join(REPOSITORY, 'fixtures'), link, steps),
});

export const EXAMPLE_PICTURES: readonly ManualPicture[] = [
  shown(
    'preview',
    `surface=${JET}&set=roll=15&set=pitch=4&select=${JET}:Draw/FlightPathMarker`,
    async (page) => {
      await page.getByRole('region', { name: 'Inspector' }).waitFor();
      await openTab(page, 'Code');
      await page.locator('.cm-line').first().waitFor();
    },
  ),
  shown('drawing', `surface=${SCREEN}&select=${SCREEN}:Draw/Engine/Rpm`, async (page) => {
    await openTab(page, 'Elements');
    await page.locator('.handle-size').first().waitFor();
  }),
  shown('cockpit', `surface=${JET}&set=roll=-15&set=pitch=2&cockpit=1`, (page) =>
    page.locator('.basis', { hasText: /^The eye/ }).waitFor(),
  ),
  shown(
    'scripts',
    `surface=${SCREEN}&set=fuel=0.5&select=${SCREEN}:Draw/FuelPlan/Total/Reading/Value`,
    async (page) => {
      await press(page, "Run the mod's scripts");
      await press(page, 'Pause the scripts');
      await press(page, 'Restart, and forget what was pressed');
      await press(page, 'ENG');
      await page.getByRole('region', { name: 'Written by scripts' }).getByText('KG').scrollIntoViewIfNeeded();
    },
  ),
  shown('monitor', '', async (page) => {
    await press(page, 'Status monitor');
    await page.locator('.monitor-panel').first().waitFor();
  }),
];
