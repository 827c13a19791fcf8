import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writePbo } from '@boresight/formats/testing';
import { describe, expect, it } from 'vitest';
import { folderOf } from '../../../../testing/command.ts';
import { runMain } from '../../../../testing/run-main.ts';

const CONFIG = `#define PAGE 1
#ifndef WIDTH
#define WIDTH 2
#endif
class CfgVehicles { class Jet { class MFD {
  class HUD {
    class Bones { class Nose { type = fixed; pos[] = {0.5,0.5}; }; };
    class Draw { color[] = {0,1,0,1};
      class Speed { type = text; source = speed; sourceScale = 1; pos[] = {Nose,1}; right[] = {Nose,{0.1,0},1}; down[] = {Nose,{0,0.1},1}; };
      class Gun { condition = mgun; class Cross { type = line; width = WIDTH; points[] = {{{0,0},1},{{1,1},1}}; }; };
    };
  };
  class Map { class Bones {}; class Draw { class Off { condition = 0; class Dot { type = line; points[] = {{{0,0},1},{{1,1},1}}; }; }; }; };
}; }; };`;

const project = (files = {}) => folderOf({ 'config.cpp': CONFIG, ...files });
const run = (line, folder = project()) => runMain([...line.split(' '), '--no-game', '--no-cache'], folder);
const itemsOf = async (line, folder = project()) =>
  JSON.parse((await run(`${line} -o -`, folder)).stdout).displays[0].items;

it('lists displays with their place and pages', async () => {
  expect(JSON.parse((await run('list . --json')).stdout).displays).toMatchObject([
    {
      name: 'CfgVehicles/Jet/MFD/HUD',
      kind: 'mfd',
      file: 'config.cpp',
      line: 6,
      aspect: 1,
      pages: [{}, { name: 'Gun', set: { mgun: 1 } }],
    },
    { name: 'CfgVehicles/Jet/MFD/Map', unreachable: [expect.stringContaining('Draw/Off')] },
  ]);
});

it('prints the expanded text, and the merged config', async () => {
  expect((await run('preprocess config.cpp --define WIDTH=7')).stdout).toContain('width = 7;');
  expect(JSON.parse((await run('dump .')).stdout).CfgVehicles.Jet.MFD.HUD.Bones.Nose.pos).toEqual([0.5, 0.5]);
});

describe('render', () => {
  it('takes a page, a state and a scenario', async () => {
    expect(await itemsOf('render . --page gun --set speed=120')).toMatchObject([
      { text: '120' },
      { kind: 'line' },
    ]);
    const scenario =
      '{"version": 1, "keyframes": [{"time": 0, "set": {"speed": 10}}, {"time": 2, "set": {"speed": 30}}]}';
    expect(
      (await itemsOf('render . --scenario run.json --time 1', project({ 'run.json': scenario })))[0].text,
    ).toBe('20');
  });

  it.each([
    ['hud.png', 'IHDR'],
    ['hud.svg', '<svg'],
    ['hud.apng', 'acTL'],
    ['hud.gif', 'GIF89a'],
  ])('writes %s', async (file, mark) => {
    const folder = project();
    expect((await run(`render . --size 32 --duration 0.1 -o out/${file}`, folder)).status).toBe(0);
    expect(readFileSync(join(folder, 'out', file), 'latin1').slice(0, 100)).toContain(mark);
  });

  it('writes every display, and says why one is empty', async () => {
    const folder = project();
    const { stderr } = await run('render . --all --size 32 -o all', folder);
    expect(readdirSync(join(folder, 'all'))).toEqual(['Jet.MFD.HUD.png', 'Jet.MFD.Map.png']);
    expect(stderr).toMatch(/Map is empty.*Draw\/Off/);
  });

  it('draws the same from a .pbo', async () => {
    const folder = project({
      'packed/jet.pbo': writePbo({ 'config.cpp': CONFIG }, { prefix: 'jet', method: 'lzss' }),
    });
    expect(await itemsOf('render packed/jet.pbo --set mgun=1', folder)).toEqual(
      await itemsOf('render . --set mgun=1'),
    );
  });

  it('reports a fault at its line, draws the rest and exits 0', async () => {
    const folder = project({ 'config.cpp': CONFIG.replace('type = line', 'type = lime') });
    const { status, stdout, stderr } = await run('render . --set mgun=1 -o -', folder);
    expect([status, JSON.parse(stdout).displays[0].items.length]).toEqual([0, 1]);
    expect(stderr).toMatch(/config\.cpp:10.*Did you mean "?line/s);
  });

  it.each([
    ['render nowhere -o a.png', 'nowhere'],
    ['render . --display HUDD -o a.png', 'Did you mean "HUD"?'],
    ['render . --set sped=1 -o a.png', 'speed'],
    ['render . --size 99999 -o a.png', 'limit'],
    ['render . -o a.bmp', '.png'],
    ['rendr .', 'boresight render'],
  ])('exits 2 for %s, with no stack trace', async (line, hint) => {
    const folder = project();
    const { status, stderr } = await run(line, folder);
    expect([status, existsSync(join(folder, 'a.png'))]).toEqual([2, false]);
    expect(stderr).toContain(hint);
    expect(stderr).not.toMatch(/^\s+at /m);
  });
});

describe('profile', () => {
  it('counts, says whose times they are, and writes a trace', async () => {
    const folder = project();
    const { stdout } = await run('profile . --set mgun=1 --trace trace.json', folder);
    expect(stdout).toMatch(/^total +[\d.]+ +1 +5 +1 +0$.*Draw\/Gun.*not the game's/ms);
    const { traceEvents } = JSON.parse(readFileSync(join(folder, 'trace.json'), 'utf8'));
    expect(traceEvents.map(({ name }) => name)).toEqual([
      'total',
      'sources',
      'bones',
      'Draw',
      'Draw/Gun',
      'draw',
    ]);
  });

  it('finds the first frame over a threshold, or says that there is none', async () => {
    expect(JSON.parse((await run('profile . --threshold 0 --json')).stdout).timeSeconds).toBe(0);
    expect((await run('profile . --threshold 1000000 --scope gun')).stderr).toContain('never took over');
    expect(await run('profile . --threshold 1 --scope Gum')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('"Gun"'),
    });
  });
});
