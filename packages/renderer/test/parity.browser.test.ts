import { join } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { decodePng, renderPixels } from '../src/node/index.ts';
import { shareThatDiffers } from './compare.ts';
import { BLACK, listOf, testAssets } from './lists.ts';
import { openPage } from './open-page.ts';
import { SAMPLER } from './sampler.ts';

const SIDE = 768;
const VIEW = { width: SIDE, height: SIDE, background: BLACK };
/** The tolerance that docs/preview.md states. */
const MOST_THAT_DIFFERS = 0.01;

let browser;
beforeAll(async () => {
  browser = await openPage(join(import.meta.dirname, 'page.ts'));
});
afterAll(async () => {
  await browser.close();
  expect(browser.errors).toEqual([]);
});

const call = (name, ...args) => browser.page.evaluate(([name, args]) => harness[name](...args), [name, args]);
const drawn = async (name, ...args) =>
  decodePng(Buffer.from((await call(name, ...args)).split(',')[1], 'base64'));
const inNode = (items, view = VIEW) => renderPixels([listOf(items)], testAssets(), view);

it.each(['line', 'polygon', 'text'])('draws each %s in WebGL as Node does', async (kind) => {
  const items = SAMPLER.filter(([other]) => other === kind);
  const share = shareThatDiffers(await drawn('webgl', items, VIEW), await inNode(items));
  expect(share).toBeLessThan(MOST_THAT_DIFFERS);
});

it('would notice a shift of one pixel', async () => {
  const shifted = await drawn('webgl', SAMPLER, { ...VIEW, panX: 1, panY: 1 });
  expect(shareThatDiffers(shifted, await inNode(SAMPLER))).toBeGreaterThan(5 * MOST_THAT_DIFFERS);
});

it('stays as sharp when zoomed, and on a dense screen', async () => {
  const zoomed = { ...VIEW, zoom: 8, panX: 1600, panY: -600 };
  const halved = { ...zoomed, width: SIDE / 2, height: SIDE / 2, panX: 800, panY: -300, pixelRatio: 2 };
  const share = shareThatDiffers(await drawn('webgl', SAMPLER, halved), await inNode(SAMPLER, zoomed));
  expect(share).toBeLessThan(MOST_THAT_DIFFERS);
});

it.each(['canvas', 'svg'])('exports the same picture through %s', async (way) => {
  const share = shareThatDiffers(await drawn(way, SAMPLER, SIDE), await inNode(SAMPLER));
  expect(share).toBeLessThan(MOST_THAT_DIFFERS);
});

it('does no work for a frame that has not changed', async () => {
  expect(await call('redraws', SAMPLER)).toEqual([true, false, true, false, true]);
});

it('paints again when the browser gives a lost context back', async () => {
  const before = await drawn('webgl', SAMPLER, VIEW);
  expect(shareThatDiffers(await drawn('afterLosingContext'), before)).toBe(0);
});
