import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decodePng } from '@boresight/renderer/node';
import { expect, it, onTestFinished } from 'vitest';
import { launchBrowser } from '../../../testing/browser.ts';
import { folderOf } from '../../../testing/command.ts';
import { runMain } from '../../../testing/run-main.ts';
import { openPreview } from './open-preview.ts';
import { clickAt, colorAt, pagePoint } from './stage.ts';

const [GREEN, RED, BLACK] = ['00ff00', 'ff0000', '000000'];

const block = (color, left, top, right, bottom) => `class Draw { color[] = {${color},1}; class Block {
  type = polygon; points[] = {{{{${left},${top}},1}, {{${right},${top}},1}, {{${right},${bottom}},1}, {{${left},${bottom}},1}}};
}; };`;

/** Wide is twice the glass each way, so its block lies from (0.3, 0.3) to (0.5, 0.5) of the picture. */
const configWith = (bones = '') => `class MFD {
  class Wide { topLeft = A; borderLeft = -0.5; borderRight = -0.5; borderTop = -0.1; borderBottom = -0.9;
    class Bones { ${bones} }; ${block('0,1,0', 0.4, 0.2, 0.5, 0.3)} };
  class Plain { topLeft = A; class Bones {}; ${block('1,0,0', 0.7, 0.7, 0.8, 0.8)} };
};`;

const sees = (page, x, y, color) => expect.poll(() => colorAt(page, x, y)).toBe(color);

async function openLayers(link = '') {
  const folder = folderOf({ 'config.cpp': configWith() });
  const page = await openPreview(folder, link);
  await sees(page, 0.33, 0.33, GREEN);
  return { page, folder };
}

/** The centre of a mark, in the picture's coordinates. */
async function centreOf(page, selector) {
  const picture = await page.locator('.mark-outline').boundingBox();
  const { x, y, width, height } = await page.locator(selector).first().boundingBox();
  const centre = [(x + width / 2 - picture.x) / picture.width, (y + height / 2 - picture.y) / picture.height];
  return centre.map((value) => Number(value.toFixed(2)));
}

it('exports what the command renders, and picks, marks and drags an element in the coordinates of its layer', async () => {
  const { page, folder } = await openLayers();
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Export' }).click();
  await page.getByRole('button', { name: 'PNG' }).click();
  const exported = decodePng(readFileSync(await (await download).path()));
  await runMain(['render', '.', '--surface', 'Plain', '-o', 'both.png'], folder);
  const rendered = decodePng(readFileSync(join(folder, 'both.png')));
  expect(exported.rgba.length).toBe(rendered.rgba.length);
  expect(rendered.rgba.filter((byte, at) => Math.abs(byte - exported.rgba[at]) > 64)).toHaveLength(0);

  await clickAt(page, 0.4, 0.4);
  await page.locator('.mark-selection').waitFor();
  expect(await page.locator('.pointing code').innerText()).toMatch(/^0\.4[45]\d, 0\.2[45]\d$/);
  expect(await centreOf(page, '.mark-selection')).toEqual([0.4, 0.4]);
  expect(await centreOf(page, '.mark-chain circle')).toEqual([0.3, 0.3]);

  await page.mouse.down();
  await page.mouse.move(...(await pagePoint(page, 0.4, 0.8)), { steps: 4 });
  await page.mouse.up();
  await sees(page, 0.45, 0.87, GREEN);
  expect(await centreOf(page, '.mark-selection')).toEqual([0.4, 0.8]);
  await page.getByRole('button', { name: 'Save 1 file' }).click();
  const firstY = () =>
    Number(/points\[\] = \{+0\.4,([\d.]+)/.exec(readFileSync(join(folder, 'config.cpp'), 'utf8'))[1]);
  await expect.poll(firstY).toBeCloseTo(0.4, 2);
});

it('keeps the layers in place in another aspect, and with one hidden', async () => {
  const { page } = await openLayers('aspect=1.6');
  await clickAt(page, 0.75, 0.75);
  await sees(page, 0.77, 0.78, RED);
  await page.keyboard.press('h');
  await sees(page, 0.77, 0.78, BLACK);
  expect(await colorAt(page, 0.33, 0.33)).toBe(GREEN);
});

it('puts the horizon where the layer that is looked through has it', async () => {
  const nose = 'class Nose { type = vector; source = forward; pos0[] = {0.5,0.4}; pos10[] = {0.6,0.5}; };';
  const page = await openPreview(folderOf({ 'config.cpp': configWith(nose) }));
  const isSky = async (y) => {
    const [, green, blue] = Buffer.from(await colorAt(page, 0.1, y), 'hex');
    return blue > green;
  };
  await expect.poll(() => isSky(0.68)).toBe(true);
  expect(await isSky(0.72)).toBe(false);
});

it('shows a translucent black dialog on the backdrop that test uses', async () => {
  const dialog = `class Shade { idd = 1; class ControlsBackground { class Pane {
    type = 0; style = 0; idc = -1; text = ""; colorBackground[] = {0, 0, 0, 0.6}; x = 0.2; y = 0.2; w = 0.6; h = 0.6;
  }; }; };`;
  // The shared browser blends without a GPU, and rounds down.
  const ownBrowser = await launchBrowser();
  onTestFinished(() => ownBrowser.close());
  const page = await openPreview(folderOf({ 'description.ext': dialog }), '', { ownBrowser });
  await sees(page, 0.03, 0.5, '46525e');
  await sees(page, 0.5, 0.5, '1c2126');
});
