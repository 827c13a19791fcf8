import { expect, test } from 'vitest';
import { folderOf } from '../../../testing/command.ts';
import { openPreview } from './open-preview.ts';

const MOD = {
  'config.cpp': `#define THICK (2 * 3)
class CfgVehicles { class Jet { class MFD { class HUD {
    color[] = {0, 0.214, 0};
    class Bones {
        class Nose { type = fixed; pos[] = {0.5, 0.5}; };
    };
    class Draw {
        #include "draw.hpp"
    };
}; }; }; };`,
  'draw.hpp':
    'class Wings {\r\n    type = line;\r\n    points[] = {{Nose, 1}, {Nose, {0.3, 0}, 1}};\r\n};\r\n',
};

test('the editor completes, explains, fixes, goes to and renames, in a tall column', async () => {
  const page = await openPreview(folderOf(MOD));
  const { keyboard } = page;
  const text = () => page.locator('.cm-content').innerText();
  const clickOn = (word, modifiers = []) =>
    page.locator('.cm-content').getByText(word).last().click({ modifiers });

  await page.getByRole('tab', { name: 'Code' }).click();
  await expect.poll(() => page.locator('.editor-swatch').inputValue()).toBe('#007f00');
  expect((await page.locator('.cm-editor').boundingBox()).height).toBeGreaterThan(440);
  await clickOn('draw.hpp', ['ControlOrMeta']);
  await clickOn('Wings');

  await keyboard.press('ControlOrMeta+End');
  await keyboard.type('class Fin: Wings {\nlineT');
  await page.getByRole('option', { name: 'lineType' }).click();
  await keyboard.type('2;\nwidht = THICK;');
  await expect.poll(text).toContain('class Fin: Wings {\n    lineType = 2;\n    widht = THICK;\n};');

  await page.locator('.cm-lintRange-warning', { hasText: 'widht' }).hover();
  await page.getByRole('button', { name: 'Change widht to width' }).click();
  await expect.poll(text).toContain('width = THICK;');
  await page.locator('.cm-content').getByText('THICK').hover();
  await page.locator('.editor-help', { hasText: 'width = 6;' }).waitFor();

  await clickOn('points');
  await keyboard.press('Home');
  for (const _ of 'points[] = {{N') await keyboard.press('ArrowRight');
  await keyboard.press('F2');
  await page.getByLabel('New name').fill('Tip');
  await keyboard.press('Enter');
  await expect.poll(text).toContain('{{Tip, 1}, {Tip,');
  await keyboard.press('F12');
  await page.locator('.cm-jumpedLine', { hasText: 'class Tip' }).waitFor();

  await page.locator('.editor-swatch').fill('#ff0000');
  await expect.poll(text).toContain('{1, 0, 0};');
});
