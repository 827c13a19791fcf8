import { describe, expect, test } from 'vitest';
import { folderOf } from '../../../../testing/command.ts';
import { runMain } from '../../../../testing/run-main.ts';

const DISPLAY = `class Bones {};
class Draw { class Bar { type = line; points[] = {{{0.4, 0.5}, 1}, {{0.6, 0.5}, 1}}; }; };
`;
const FAULTY = `#include "gone.hpp"\n${DISPLAY}`;

describe.each([
  ['test', '.', '--update'],
  ['diff', '.', '.'],
  ['preprocess', 'config.cpp'],
])('%s', (...command) => {
  const remarksOn = async (config: string, toml = '') =>
    (await runMain([...command, '--no-game'], folderOf({ 'config.cpp': config, 'boresight.toml': toml })))
      .stderr;

  test("gives a fault at the project's level", async () => {
    expect(await remarksOn(FAULTY, '[lint]\nmissing-include = "error"')).toContain('error: Cannot find');
    expect(await remarksOn(FAULTY, '[lint]\nmissing-include = "off"')).not.toContain('Cannot find');
  });

  test('leaves out a fault that a comment silences', async () => {
    expect(await remarksOn(`// boresight-ignore missing-include\n${FAULTY}`)).not.toContain('Cannot find');
  });
});

test('a command that lists no notes says when one may be why the picture is empty', async () => {
  const { stderr } = await runMain(
    ['render', 'hud.hpp', '-o', 'hud.png', '--no-game'],
    folderOf({ 'hud.hpp': 'class Bones {}; class Draw { RING(A) };' }),
  );
  expect(stderr).toContain('The first rests on the config that includes this file');
});

test('a check that found nothing to check says so, and fails with --strict', async () => {
  const folder = folderOf({ 'config.cpp': 'class CfgSounds {};' });
  const { stdout, stderr, status } = await runMain(['check', '--no-game'], folder);
  expect([stdout, stderr, status]).toEqual([
    expect.stringContaining('[nothing-to-check]'),
    'Found no display to check: 1 warning.\n',
    0,
  ]);
  expect((await runMain(['check', '--no-game', '--strict'], folder)).status).toBe(1);
});
