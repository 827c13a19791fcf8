import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { folderOf, REPOSITORY, serve } from '../../../testing/command.ts';
import { runMain } from '../../../testing/run-main.ts';
import { openUrl } from './open-preview.ts';
import { clickAt } from './stage.ts';

const TOTAL = 'CfgVehicles/Trainer/MFD/Screen:Draw/FuelPlan/Total/Reading/Value';

it("runs the example's scripts: buttons, keys, a setting, a dialog, the console, a save and a test case", async () => {
  const folder = folderOf({ 'outside.sqf': 'diag_log "set up";' });
  const mod = join(folder, 'mod');
  for (const name of ['boresight.toml', 'shapes.hpp', 'cockpit-screen'])
    cpSync(join(REPOSITORY, 'fixtures', name), join(mod, name), { recursive: true });
  const projectFile = join(mod, 'boresight.toml');
  writeFileSync(projectFile, /^\[scripts\][\s\S]*(?=^\[test\])/m.exec(readFileSync(projectFile, 'utf8'))[0]);
  const { url, stop } = await serve([
    mod,
    '--no-game',
    '--no-scripts',
    '--setup',
    join(folder, 'outside.sqf'),
  ]);
  onTestFinished(stop);
  const page = await openUrl(`${url}#surface=CfgVehicles/Trainer/MFD/Screen&set=fuel=0.5&select=${TOTAL}`);
  const button = (name) => page.getByRole('button', { name, exact: true });
  const written = page.getByRole('region', { name: 'Written by scripts' });
  const log = page.getByRole('list', { name: 'Log' });
  async function type(code) {
    await page.getByLabel(/^Run SQF/).fill(code);
    await page.keyboard.press('Enter');
  }

  await button("Run the mod's scripts").click();
  await button('Pause the scripts').click();
  await button('ENG').click();
  await written.getByText('userText0 = "600 KG"').waitFor();
  await page.getByLabel('Fuel unit').selectOption('Pounds');
  await written.getByText('userText0 = "1323 LB"').waitFor();

  const script = join(mod, 'cockpit-screen/functions/fn_drawFuel.sqf');
  const text = readFileSync(script, 'utf8');
  const line = text.split('\n').findIndex((one) => one.includes('[TEXT_TOTAL')) + 1;
  await written.getByRole('button', { name: `fn_drawFuel.sqf:${line}` }).waitFor();
  writeFileSync(script, `${text.replace('%1 %2', '%2 %1')}call example_fnc_missing;`);
  await written.getByText('userText0 = "LB 1323"').waitFor();
  await page.getByRole('tab', { name: 'Console' }).click();
  await page
    .getByRole('list', { name: 'Faults and guesses' })
    .getByText('example_fnc_missing')
    .first()
    .waitFor();
  await log.getByText('set up').waitFor();
  await button('Deselect').click();
  await button('Master arm').click();
  await log.getByText('Master arm is on').waitFor();

  await button('BINGO').click();
  await button('Show it').click();
  await button('Screen').waitFor();
  const outline = () => page.locator('.mark-outline').boundingBox();
  await expect.poll(() => outline().then(({ width, height }) => width / height)).toBeGreaterThan(1.5);
  await clickAt(page, 0.585, 0.49);
  await log.getByText('Controls/More').waitFor();
  await type('vehicle player getVariable "example_bingoKg"');
  await log.getByText('350', { exact: true }).waitFor();
  await clickAt(page, 0.5, 0.58);
  await button('Back to Screen').click();

  await button('Export').click();
  await button('Save as a snapshot case…').click();
  await page.getByLabel('Name', { exact: true }).fill('Pressed');
  await page.keyboard.press('Enter');
  await page.getByText(/^Added to boresight.toml/).waitFor();
  const { stdout } = await runMain(['run', mod, '--no-game', '--setup', join(mod, 'setups/Pressed.sqf')]);
  expect(stdout).toContain('userText2 = "LB 772"');
  expect(readFileSync(projectFile, 'utf8')).toContain('setup = [ "../outside.sqf", "setups/Pressed.sqf" ]');

  const watched = page.locator('.script-watch dd');
  await expect.poll(() => watched.allTextContents()).toEqual(['3', '"LB"']);
  await button('Restart, and forget what was pressed').click();
  await expect.poll(() => watched.allTextContents()).toEqual(['any', '"KG"']);
  await button('Step one tick').click();
  await page.getByText('0.1 / 0.1 s').waitFor();
});
