import { join } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { decodePng, renderPixels } from '../src/node/index.ts';
import { shareThatDiffers } from './compare.ts';
import { BLACK, box, listOf, pixelAt, testAssets } from './lists.ts';
import { openPage } from './open-page.ts';
import { SAMPLER } from './sampler.ts';

const SIDE = 512;
const LAST = SIDE - 1;

let browser;
let plain;
beforeAll(async () => {
  browser = await openPage(join(import.meta.dirname, 'stage-page.ts'));
  plain = await drawn('scene', 'plain');
});
afterAll(async () => {
  await browser.close();
  expect(browser.errors).toEqual([]);
});

const call = (name, ...args) => browser.page.evaluate(([name, args]) => harness[name](...args), [name, args]);
const drawn = async (name, ...args) =>
  decodePng(Buffer.from((await call(name, ...args)).split(',')[1], 'base64'));
const inNode = (list) => renderPixels([list], testAssets(), { width: SIDE, height: SIDE, background: BLACK });

const at = (x, y) => pixelAt(plain, x, y);
const leftOnly = (x, y) => (x < SIDE / 2 ? at(x, y) : [0, 0, 0]);
const quarter = (x, y) => at(x, y).map((level) => level / 4);

function pictureOf(colorAt, gain = 1) {
  const rgba = new Uint8ClampedArray(4 * SIDE * SIDE);
  for (let index = 0; index < SIDE * SIDE; index++) {
    const color = colorAt(index % SIDE, Math.floor(index / SIDE));
    for (let channel = 0; channel < 3; channel++) rgba[4 * index + channel] = gain * color[channel];
  }
  return { width: SIDE, height: SIDE, rgba };
}

it('draws on a stage as Node does', async () => {
  expect(shareThatDiffers(plain, await inNode(listOf(SAMPLER)))).toBeLessThan(0.02);
});

it.each([
  ['scaled', at],
  ['turned', (x, y) => at(y, LAST - x)],
  ['mirrored', (x, y) => at(LAST - x, y)],
  ['tinted', (x, y) => [0, at(x, y)[1], 0]],
  ['added', (x, y) => (x < SIDE / 2 ? [255, 255, 255] : at(x, y))],
  ['covered', leftOnly],
  ['stencilMask', leftOnly],
  ['spriteMask', leftOnly],
  ['filtered', (x, y) => (x < 100 ? [0, 0, 0] : at(x - 100, y))],
  ['swapped', (x, y) => [1, 0, 2].map((channel) => at(x, y)[channel])],
  ['texture', at],
  ['denseTexture', at],
  ['cached', at],
  ['twins', at],
])('draws the scene %s', async (scene, colorAt) => {
  expect(shareThatDiffers(await drawn('scene', scene), pictureOf(colorAt))).toBeLessThan(0.01);
});

it.each(['faded', 'fadedGroup'])('takes each alpha once in the scene %s', async (scene) => {
  const faded = await drawn('scene', scene);
  const brightened = pictureOf((x, y) => pixelAt(faded, x, y), 4);
  // Shapes that overlap show through each other, as the children of any faded container do.
  expect(shareThatDiffers(brightened, pictureOf(quarter, 4))).toBeLessThan(0.1);
});

it('lays a stretched display out anew, as one of that shape', async () => {
  const list = listOf(SAMPLER);
  list.place([0, 0, 0.5, 1], 1);
  expect(shareThatDiffers(await drawn('scene', 'stretched'), await inNode(list))).toBeLessThan(0.02);
});

it('turns by any angle, as a sprite of it does', async () => {
  const share = shareThatDiffers(await drawn('scene', 'askew'), await drawn('scene', 'askewSprite'));
  expect(share).toBeLessThan(0.05);
});

it('draws nothing at a scale of 0', async () => {
  const { rgba } = await drawn('scene', 'flattened');
  expect(rgba.some((level, index) => index % 4 < 3 && level > 0)).toBe(false);
});

it('frees its textures when it is destroyed', async () => {
  const [during, after] = await call('texturesHeld');
  expect(during).toBeGreaterThan(2);
  expect(after).toBe(0);
});

it('reports the element under the pointer', async () => {
  await call('listen', [
    ['polygon', { element: 'Draw/Corner' }, box(0, 0, 0.25)],
    ['line', { element: 'Draw/Rule' }, [0, 0.5, 1, 0.5]],
  ]);
  const canvas = browser.page.locator('canvas');
  await canvas.hover({ position: { x: 480, y: 30 } });
  await canvas.hover({ position: { x: 470, y: 40 } });
  await canvas.click({ position: { x: 260, y: 300 } });
  await canvas.click({ position: { x: 30, y: 30 } });
  expect(await call('events')).toEqual([
    'elementover Draw/Corner',
    'elementout Draw/Corner',
    'elementover Draw/Rule',
    'elementtap Draw/Rule',
    'elementout Draw/Rule',
  ]);
});

it('draws again when the browser gives a lost context back', async () => {
  await call('scene', 'plain');
  expect(shareThatDiffers(await drawn('afterLosingContext'), plain)).toBe(0);
});
