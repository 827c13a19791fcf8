import { readdirSync, readFileSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, vi } from 'vitest';
import { modOf, SCREEN } from '../../../packages/snapshot/test/mod.ts';
import { boresight, folderOf } from '../../../testing/command.ts';

const scenario = (page) => JSON.stringify({ version: 1, name: 'one', set: { user0: page }, keyframes: [] });

it('render repeats what it printed and wrote, but only while its files and options are the same', () => {
  const [cache, outside] = [folderOf(), folderOf({ 'one.json': scenario(1) })];
  vi.stubEnv('BORESIGHT_CACHE_DIR', cache);
  const { root, path, edit } = modOf({ 'screen.hpp': `#include "late.hpp"\n${SCREEN}` });
  const output = join(outside, 'frame.json');
  const keptAt = () => readdirSync(cache).map((name) => statSync(join(cache, name)).mtimeMs);
  function render(...flags) {
    rmSync(output, { force: true });
    const words = ['render', '.', '--no-game', '--scenario', join(outside, 'one.json'), '-o', output];
    const { status, stderr } = boresight([...words, ...flags], root);
    return { status, stderr, frame: readFileSync(output, 'utf8') };
  }

  utimesSync(path('screen.hpp'), 1000, 1000);
  const first = render();
  const before = keptAt();
  expect([render(), keptAt(), before.length]).toEqual([first, before, 1]);
  expect(first.stderr).toContain('late.hpp');

  edit('"FUEL"', '"FULL"');
  utimesSync(path('screen.hpp'), 1000, 1000);
  expect(render().frame).toContain('FULL');
  writeFileSync(path('late.hpp'), '');
  expect(render().stderr).not.toContain('late.hpp');
  writeFileSync(join(outside, 'one.json'), scenario(2));
  expect(render().frame).toContain('Engine');
  expect(render('--set', 'user0=1').frame).toContain('FULL');
});
