import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, it } from 'vitest';
import { decodePng } from '../packages/renderer/src/node/index.ts';
import { boresight, COMMAND, folderOf } from './command.ts';
import { testData } from './test-data.ts';

/** For each mod, the displays that have nothing to draw, or nothing until a script fills them. */
const BLANK_DISPLAYS = {
  afl: ['RscTitles.afl_statusmonitor_RscStatusMonitor'],
  agm: [],
  // The master warning lamps open unlit.
  'ah-64d': [...Array(2).fill(expect.stringMatching(/\.BTN_MSTR_WARN$/)), 'RscFzaAH64MPD'],
  'ah-64d-2024': ['RscFzaAH64MPD'],
  'pilot-displays': ['RscTitles.APD_HUD'],
  'su-47': [],
  // The F-35's MFD1 holds only a warning. The HUDs are empty classes beside the layer that draws.
  'uksf-air': ['uksf_air_f35_base.MFD.MFD1', ...Array(11).fill(expect.stringMatching(/\.AirplaneHUD$/))],
};

function lookOf(file) {
  const { rgba } = decodePng(readFileSync(file));
  const pixels = new Uint32Array(rgba.slice().buffer);
  if (pixels.filter((pixel) => pixel === 0xffffffff).length > 0.9 * pixels.length) return 'white';
  return pixels.every((pixel) => pixel === pixels[0]) ? 'blank' : 'drawn';
}

const run = (command, mod, ...args) => boresight([command, testData('corpus', mod), '--no-game', ...args]);
const displaysOf = (mod) => JSON.parse(run('list', mod, '--json').stdout).displays;
const itemsOf = (mod, ...args) => JSON.parse(run('render', mod, '-o', '-', ...args).stdout).displays[0].items;

it('passes the conformance cases', () => {
  const { status, stdout } = spawnSync(process.execPath, [testData('conformance/run.mjs'), COMMAND], {
    encoding: 'utf8',
  });
  expect(status, stdout).toBe(0);
});

it.each(Object.entries(BLANK_DISPLAYS))('renders every display of %s', (mod, blank) => {
  const { status, stdout } = run('render', mod, '--all', '--size', '256', '-o', folderOf());
  expect(status).toBe(0);
  const files = stdout.trim().split('\n');
  expect(files).toHaveLength(displaysOf(mod).length);
  const namesOf = (look) =>
    files.filter((file) => lookOf(file) === look).map((file) => basename(file, '.png'));
  expect(namesOf('white')).toEqual([]);
  expect(namesOf('blank')).toEqual(blank);
});

it.each([
  ['blank', ''],
  ['white', 'class Slab { type = polygon; points[] = {{{{0,0},1},{{1,0},1},{{1,0.97},1},{{0,0.97},1}}}; };'],
  ['drawn', 'class Line { type = line; points[] = {{{0,0},1},{{1,1},1}}; };'],
])('tells a picture that is %s', (look, draw) => {
  const folder = folderOf({ 'hud.hpp': `class Bones {}; class Draw { color[] = {1,1,1,1}; ${draw} };` });
  boresight(['render', 'hud.hpp', '--size', '256', '-o', 'hud.png'], folder);
  expect(lookOf(join(folder, 'hud.png'))).toBe(look);
});

it('finds the 19 pages of the AH-64D, and draws the fuel page in the mod’s own font', () => {
  const [left] = displaysOf(join('ah-64d/addons/fza_ah64_mpd'));
  const pages = left.pages.filter(({ parent }) => !parent);
  expect(pages.map(({ set }) => set.user1).sort((a, b) => a - b)).toEqual(
    Array.from({ length: 19 }, (_, at) => at + 1),
  );
  const items = itemsOf('ah-64d-2024', '--display', 'fza_ah64base/MFD/MPD_L', '--set', 'user1=4');
  expect(items.find(({ text }) => text === 'XFER').font).toMatch(/^fza/i);
});

it('takes the aspects of the Su-47 from its model', () => {
  const measured = displaysOf('su-47').filter(({ aspectBasis }) => aspectBasis.includes('model'));
  expect(measured.map(({ aspect }) => aspect.toFixed(2))).toContain('0.78');
});

it('lays a row of the AFL monitor out to the pixel, with its own textures', () => {
  const items = itemsOf('afl', '--display', 'afl_statusmonitor_RscEntryGroup');
  const [left, top] = items[0].clip;
  const pixels = ([x0, y0, x1, y1]) =>
    [(x0 - left) * 1920, (y0 - top) * 1080, (x1 - x0) * 1920, (y1 - y0) * 1080].map((value) =>
      expect.closeTo(value, 2),
    );
  const pictures = items.filter(({ texture }) => /\.paa$/i.test(texture));
  expect(pictures).toHaveLength(4);
  expect([0, 0, 302.4, 37.8]).toEqual(pixels(pictures[0].clip));
  for (const {
    faces: [face],
  } of pictures)
    expect([0, 0, 75.6, 37.8]).toEqual(pixels([...face[0], ...face[2]]));
  expect([24.192, 0, 45.36, 37.8]).toEqual(pixels(items.find(({ element }) => element.endsWith('/PR')).clip));
});
