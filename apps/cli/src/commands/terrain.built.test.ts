import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { decodePng } from '@boresight/renderer/node';
import { expect, it } from 'vitest';
import { write8wvr } from '../../../../packages/formats/test/index.ts';
import { folderOf } from '../../../../testing/command.ts';
import { runMain } from '../../../../testing/run-main.ts';

const ALTIMETER = `class Bones {}; class Draw { class Radar {
  type = text; source = altitudeAGL; sourceScale = 1; align = right; scale = 1;
  pos[] = {{0.1, 0.1}, 1}; right[] = {{0.2, 0.1}, 1}; down[] = {{0.1, 0.2}, 1}; }; };`;
const FILES = {
  'mod/config.cpp': ALTIMETER,
  'hill.wrp': write8wvr({
    cellSize: 100,
    map: [
      [40, 80.4],
      [-5, 20],
    ],
    objects: [['ca\\buildings\\old "barn".p3d', 90, 70, 95.5]],
  }),
  'typo.xyz': '0 0 1\n5 0 1\n0 5 l\n5 5 1\n',
};
const run = (line, folder) => runMain(line.split(' '), folder);

it('describes a terrain, and writes its heights, its objects and its map', async () => {
  const folder = folderOf(FILES);
  const { stdout } = await run(
    'terrain hill.wrp --json --xyz hill.xyz --objects hill.txt --png hill.png',
    folder,
  );
  const grid = { version: 1, columns: 2, rows: 2, cellSize: 100, minHeight: -5, maxHeight: 80.4 };
  expect(JSON.parse(stdout)).toMatchObject({ ...grid, objects: 1 });
  const written = (name) => readFileSync(join(folder, name));
  expect(String(written('hill.xyz'))).toBe('0 0 -5\n100 0 20\n0 100 40\n100 100 80.4\n');
  expect(String(written('hill.txt'))).toBe('"old _barn_";200090;95.5;0;0;0;1;70;\n');
  expect(decodePng(written('hill.png'))).toMatchObject({ width: 512, height: 512 });
  expect((await run('terrain hill.xyz --cell-size 4', folder)).stdout).toContain('2 x 2 heights, 4 m apart');
});

it('names the line of a fault, and does not write over what it reads', async () => {
  const folder = folderOf(FILES);
  expect(await run('terrain typo.xyz', folder)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^typo\.xyz:3:1: error: .*"l"/),
  });
  expect((await run('terrain hill.wrp --xyz ./hill.wrp', folder)).stderr).toContain('is named twice');
});

it('reads a terrain that is larger than one part', async () => {
  const map = Array.from({ length: 1100 }, (_, row) => Array(1100).fill(row === 0 ? 70 : 1));
  const folder = folderOf({ ...FILES, 'large.wrp': write8wvr({ cellSize: 1, map }) });
  const { stdout } = await run(
    'render mod --terrain large.wrp --set mapY=1099 --set altitudeASL=500 --no-game -o -',
    folder,
  );
  expect(stdout).toContain('"text":"430"');
});

it('draws and tests over the terrain', async () => {
  const cases = `[test]\nauto = false\n[[test.case]]\nname = "over"\nterrain = "../hill.wrp"\nset = { mapX = 0, mapY = 100, altitudeASL = 500 }`;
  const folder = folderOf({ ...FILES, 'mod/boresight.toml': cases });
  const state = '--set mapX=100 --set mapY=0 --set altitudeASL=500 --no-game --no-cache';
  expect((await run(`render mod --terrain hill.wrp ${state} -o -`, folder)).stdout).toContain('"text":"480"');
  expect((await run('test mod --update --no-cache', folder)).status).toBe(0);
  writeFileSync(
    join(folder, 'hill.wrp'),
    write8wvr({
      cellSize: 100,
      map: [
        [77, 0],
        [0, 0],
      ],
    }),
  );
  expect(await run('test mod --no-cache', folder)).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/460.*423/),
  });
});
