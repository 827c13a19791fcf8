import { writePbo } from '@boresight/formats/testing';
import { ROUTES } from '@boresight/workspace/server-protocol';
import { expect, it, onTestFinished } from 'vitest';
import { folderOf, serve } from '../../../testing/command.ts';
import { openUrl } from './open-preview.ts';
import { colorAt } from './stage.ts';

const JET = `class CfgVehicles { class Plane { class MFD { class HUD; }; };
  class Jet: Plane { class MFD: MFD { class HUD: HUD {}; }; }; };`;
const PLANE = `class CfgVehicles { class Plane { class MFD { class HUD { class Bones {}; class Draw { color[] = {0,1,0,1};
  class Glass { type = polygon; points[] = {{{{0,0},1}, {{1,0},1}, {{1,1},1}, {{0,1},1}}}; }; }; }; }; }; };`;

/** How often a second visit asks for one piece of an archive. */
async function singleReadsOnReturn(...flags) {
  const game = folderOf({ 'Addons/air.pbo': writePbo({ 'config.cpp': PLANE }, { prefix: 'a3\\air' }) });
  const { url, stop } = await serve([folderOf({ 'config.cpp': JET }), '--game', game, ...flags]);
  onTestFinished(stop);
  const page = await openUrl(url);
  await expect.poll(() => colorAt(page, 0.3, 0.3)).toBe('00ff00');
  const urls = [];
  page.context().on('request', (request) => urls.push(request.url()));
  await page.reload();
  await expect.poll(() => colorAt(page, 0.3, 0.3)).toBe('00ff00');
  return urls.filter((one) => one.includes(ROUTES.file) && one.includes('offset=')).length;
}

it('keeps the index of the game between visits, and fetches its configs at once', async () => {
  expect(await singleReadsOnReturn()).toBe(0);
});

it('indexes the game again with --no-cache', async () => {
  expect(await singleReadsOnReturn('--no-cache')).toBeGreaterThan(0);
});
