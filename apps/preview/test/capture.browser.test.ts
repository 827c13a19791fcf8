import { join } from 'node:path';
import { createCanvas } from '@napi-rs/canvas';
import { expect, it } from 'vitest';
import { folderOf } from '../../../testing/command.ts';
import { openPreview } from './open-preview.ts';
import { colorAt } from './stage.ts';

const face = (left, top, right, bottom) =>
  `{{{${left}, ${top}}, 1}, {{${right}, ${top}}, 1}, {{${right}, ${bottom}}, 1}, {{${left}, ${bottom}}, 1}}`;
const DISPLAY = `color[] = {0, 1, 0, 1}; class Bones {}; class Draw { color[] = {0, 1, 0, 1};
  class Faces { type = "polygon"; points[] = {${face(0, 0, 0.5, 0.5)}, ${face(0.7, 0.7, 0.9, 0.9)}}; };
};`;

/** Where a point of the display lies in the capture. Its right edge is twice as far away as its left. */
const seen = (x, y) => [0.1 + (1.6 * x) / (1 + x), 0.5 + (0.8 * (y - 0.5)) / (1 + x)];
const cornersOf = (left, top, right, bottom) => [
  seen(left, top),
  seen(right, top),
  seen(right, bottom),
  seen(left, bottom),
];

/** It has the display's first face, lacks the second, and has a red one of its own. */
function capturePng() {
  const context = createCanvas(400, 300).getContext('2d');
  context.scale(400, 300);
  context.fillRect(0, 0, 1, 1);
  for (const [color, ...box] of [
    ['#0f0', 0, 0, 0.5, 0.5],
    ['#f00', 0.1, 0.7, 0.3, 0.9],
  ]) {
    context.fillStyle = color;
    context.beginPath();
    for (const [x, y] of cornersOf(...box)) context.lineTo(x, y);
    context.fill();
  }
  return context.canvas.toBuffer('image/png');
}

async function previewWithCapture() {
  const folder = folderOf({ 'hud.hpp': DISPLAY, 'capture.png': capturePng() });
  const page = await openPreview(join(folder, 'hud.hpp'));
  const button = (name) => page.getByRole('button', { name, exact: true });
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button('Own image').click()]);
  await chooser.setFiles(join(folder, 'capture.png'));
  return { page, button };
}

it('lines a capture up despite perspective, and shows where it differs', async () => {
  const { page, button } = await previewWithCapture();

  await button('Line up…').click();
  async function dragPin(index, [x, y]) {
    await button(`Pin ${index + 1} on the capture`).hover();
    const board = await page.locator('.pin-board').last().boundingBox();
    await page.mouse.down();
    await page.mouse.move(board.x + x * board.width, board.y + y * board.height);
    await page.mouse.up();
  }
  await dragPin(0, [0.8, 0.8]);
  await page.getByText('These pins fit no flat screen').waitFor();
  for (const [index, corner] of cornersOf(0, 0, 1, 1).entries()) await dragPin(index, corner);
  await button('Done').click();

  await button('Difference').click();
  await expect.poll(() => colorAt(page, 0.2, 0.8)).toBe('ff0000');
  expect(await colorAt(page, 0.8, 0.8)).toBe('00ff00');
  // Either side of the first face's edge, which a fit without perspective would put at 0.67.
  expect([await colorAt(page, 0.48, 0.25), await colorAt(page, 0.52, 0.25)]).toEqual(['000000', '000000']);

  await button('Blink').click();
  async function colorsAt(ms) {
    await page.locator('.picture').evaluate((picture, currentTime) => {
      const [blinking] = picture.getAnimations();
      blinking.pause();
      blinking.currentTime = currentTime;
    }, ms);
    return [await colorAt(page, 0.2, 0.8), await colorAt(page, 0.8, 0.8)];
  }
  expect(await colorsAt(250)).toEqual(['000000', '00ff00']);
  expect(await colorsAt(750)).toEqual(['ff0000', '000000']);
});

it('fits a capture of a detail to the part of the display that is in the view', async () => {
  const { page, button } = await previewWithCapture();
  await button('Difference').click();
  // Stretched over the whole display, the capture's green face covers this point.
  await expect.poll(() => colorAt(page, 0.55, 0.3)).toBe('00ff00');

  for (const name of ['Zoom in', 'Zoom in', 'Zoom in', 'Line up…']) await button(name).click();
  await button('Pin 1 on the capture').press('ArrowRight');
  for (const name of ['Done', '338%']) await button(name).click();
  await expect.poll(() => colorAt(page, 0.55, 0.3)).toBe('000000');
  expect(await colorAt(page, 0.45, 0.45)).toBe('000000');
  expect(await colorAt(page, 0.2, 0.4)).toBe('00ff00');
});
