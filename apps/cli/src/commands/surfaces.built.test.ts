import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decodePng } from '@boresight/renderer/node';
import { describe, expect, it } from 'vitest';
import { folderOf } from '../../../../testing/command.ts';
import { HELICOPTER_FILES } from '../../../../testing/helicopter.ts';
import { runMain } from '../../../../testing/run-main.ts';

const run = (line, folder = folderOf(HELICOPTER_FILES)) =>
  runMain([...line.split(' '), '--no-game', '--no-cache'], folder);
const drawn = async (line) => JSON.parse((await run(`${line} -o -`)).stdout).displays;
const classOf = ({ name }) => name.split('/').at(-1);
const LEFT = ['Left_Bezel', 'Left_Lines', 'Left_Texts', 'Left_Tape'];

function colorsIn(file) {
  const { rgba } = decodePng(readFileSync(file));
  const hex = Buffer.from(rgba).toString('hex');
  return new Set(hex.match(/.{8}/g).map((pixel) => pixel.slice(0, 6)));
}

describe('list', () => {
  it('names each look once, with its layers, its other places and its bands', async () => {
    const blocks = (await run('list .')).stdout.split('\n\n');
    expect(blocks).toHaveLength(11);
    expect(blocks[0]).toMatch(
      /^CfgVehicles\/Utility\/MFD\/Left_Bezel\n {2}mfd, 4 layers\n {4}Left_Bezel .*pilot.hpp:1/,
    );
    expect(blocks[0]).toMatch(/also on Utility\/Copilot\/Outer_Bezel, Medevac, .* and 7 more\n/);
    expect(blocks[0]).toMatch(/Mark0 … Mark35 +heading=2…352 \(36 bands\)/);
    expect(blocks[0].match(/Fuel/g)).toHaveLength(1);
  });

  it('puts every display in one surface of the JSON', async () => {
    const { displays, surfaces } = JSON.parse((await run('list . --json')).stdout);
    expect(surfaces.flatMap((surface) => surface.displays)).toEqual(displays.map(({ name }) => name));
    expect(Object.keys(surfaces[0])).toEqual(['name', 'displays', 'sameAs', 'pages']);
    expect(surfaces[0].sameAs).toContain('CfgVehicles/Trainer/MFD/Left_Bezel');
    expect(surfaces[0].pages).toContainEqual({ name: 'Fuel', set: { user1: 3 } });
  });
});

describe('--surface', () => {
  it('draws all layers of one screen on one page, and not the screen beside it', async () => {
    const layers = await drawn('render . --surface Naval/MFD/Left_Tape --page Fuel');
    expect(layers.map(classOf)).toEqual(LEFT);
    expect(layers[2].items.map(({ text }) => text)).toEqual(['Fuel']);
  });

  it('is not the default, which is all of the first glass', async () => {
    expect((await drawn('render .')).map(classOf)).toEqual([
      ...LEFT,
      ...LEFT.map((name) => name.replace('Left', 'Right')),
    ]);
  });

  it('goes with profile and with --all', async () => {
    const { profile } = JSON.parse((await run('profile . --surface Naval/MFD/Left_Tape --json')).stdout);
    expect(profile.children.map(classOf)).toEqual([...LEFT, 'draw']);
    const folder = folderOf(HELICOPTER_FILES);
    await run('render . --all --surface Naval/MFD/Visor --size 16 -o out', folder);
    expect(readdirSync(join(folder, 'out'))).toEqual(['Naval.MFD.Visor.png', 'Naval.MFD.VisorTexts.png']);
  });

  it('asks which, where the name fits several', async () => {
    expect(await run('render . --surface Visor -o a.png')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/"Visor" fits 7 surfaces.*Utility\/MFD\/Visor/s),
    });
  });
});

describe('the sheet', () => {
  const fill = (name, color, condition = '1') => `class ${name} { topLeft = ${name}; class Bones {};
    class Draw { condition = "${condition}"; color[] = {${color}, 1};
      class All { type = polygon; points[] = {{{{0,0},1}, {{1,0},1}, {{1,1},1}, {{0,1},1}}}; }; }; };`;
  const vehicles = (...each) =>
    `class CfgVehicles { ${each.map((displays, at) => `class V${at} { class MFD { ${displays} }; };`).join('')} };`;

  async function sheetOf(files, flags = '') {
    const folder = folderOf(files);
    const { stderr } = await run(`render . --all -o sheet.png${flags}`, folder);
    const file = join(folder, 'sheet.png');
    const { width, height } = decodePng(readFileSync(file));
    return { stderr, size: [width, height], colors: colorsIn(file) };
  }

  it('draws look-alikes once, and leaves out and names what is empty', async () => {
    const green = fill('Green', '0,1,0');
    const sheet = await sheetOf({ 'config.cpp': vehicles(green + fill('Off', '0,0,1', '0'), green) });
    expect(sheet.size).toEqual((await sheetOf({ 'config.cpp': vehicles(green) })).size);
    expect(sheet.colors).toContain('00ff00');
    expect(sheet.stderr).toMatch(/Green is drawn once. It is also on V1.*Off is empty, and left out/s);
  });

  it('says so in the picture when every surface is empty', async () => {
    const { colors } = await sheetOf({ 'config.cpp': vehicles(fill('Off', '0,0,1', '0')) });
    expect([...colors].length).toBeGreaterThan(1);
  });

  it('shows translucent black on the backdrop that test uses, unless another is asked for', async () => {
    const files = {
      'description.ext': `class Shade { idd = 1; class ControlsBackground { class Pane {
        type = 0; style = 0; idc = -1; text = ""; colorBackground[] = {0, 0, 0, 0.5};
        x = 0.2; y = 0.2; w = 0.6; h = 0.6; }; }; };`,
    };
    expect([...(await sheetOf(files)).colors]).toEqual(expect.arrayContaining(['46525e', '23292f']));
    expect((await sheetOf(files, ' --background navy')).colors).not.toContain('46525e');
  });
});
