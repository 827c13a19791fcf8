import { readFileSync, writeFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { modOf, VERSION_1 } from '../../test/mod.ts';
import { resultLines } from '../report/phrases.ts';
import { runTest } from './run-test.ts';

const SCREEN = `class Bones { class Level { type = horizon; pos0[] = {0.5,0.5}; pos10[] = {0.6,0.6}; }; };
class Draw {
  class Rung { type = line; width = 20; points[] = {{Level,{-0.3,0},1},{Level,{0.3,0},1}}; };
  class Edge { type = line; width = 20; points[] = {{{0.1,0.1},1},{{0.9,0.1},1}}; };
  class Faint { alpha = 0.9; color[] = {1,0,0,0.5};
    class Bar { type = line; width = 50; points[] = {{{0.1,0.8},1},{{0.9,0.8},1}}; }; };
  class Solid { alpha = 0.8; color[] = {0,0,1,1};
    class Bar { type = line; width = 50; points[] = {{{0.1,0.9},1},{{0.9,0.9},1}}; }; };
};`;
const NOT_TO_BLAME = expect.stringMatching(
  /renderer was corrected .*version 1, now 2.*config is not to blame/,
);
const PARTLY = expect.stringMatching(/renderer was corrected .*seems to come from the project/);

/** An edit to a corrected element stands in for the correction, since the old renderer is not at hand. */
async function linesAfter(from, to, { isOld = true } = {}) {
  const mod = modOf({ ...VERSION_1, 'screen.hpp': SCREEN });
  const options = { load: {}, filters: ['*/default.png'] };
  const { report } = await runTest(mod.root, { load: {}, update: true, prune: true });
  for (const { file } of report.cases.filter(({ outcome }) => isOld && outcome === 'new')) {
    const frameFile = mod.path(`snapshots/${file.replace('.png', '.frame.json')}`);
    writeFileSync(frameFile, readFileSync(frameFile, 'utf8').replace('"renderer": 2,\n', ''));
  }
  mod.edit(from, to);
  return resultLines((await runTest(mod.root, options)).report.cases[0]);
}

it.each([
  ['a horizon bone', '{-0.3,0}', '{-0.2,0}'],
  ['an opacity that had a fourth part in it', 'alpha = 0.9', 'alpha = 0.45'],
])('puts a change to %s down to the renderer', async (_, from, to) => {
  expect(await linesAfter(from, to)).toEqual([NOT_TO_BLAME]);
});

it.each([
  ['{0.9,0.1}', '{0.9,0.3}', 'Draw/Edge moved'],
  ['{1,0,0,0.5}', '{0,1,0,0.5}', 'Draw/Faint/Bar recoloured'],
  ['alpha = 0.8', 'alpha = 0.1', 'Draw/Solid/Bar recoloured'],
])('does not excuse %s becoming %s', async (from, to, expected) => {
  expect(await linesAfter(from, to)).toEqual([PARTLY, expect.stringContaining(expected)]);
});

it('says nothing of the renderer for a baseline of its own version', async () => {
  expect(await linesAfter('{-0.3,0}', '{-0.2,0}', { isOld: false })).toEqual([
    expect.stringContaining('Draw/Rung moved'),
  ]);
});
