import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { COMMAND, type Files, folderOf } from '../../../../testing/command.ts';

/** Only so that a hang fails: each of these takes a few seconds at most. */
const PATIENCE_MS = 50_000;

const times = (count: number, line: (at: number) => string) =>
  Array.from({ length: count }, (_, at) => line(at)).join('\n');
const hud = (draw: string) => `class Bones {}; class Draw { ${draw} };`;
const bytes = (hex: string) => Buffer.from(hex.replaceAll(' ', ''), 'hex');
const picture = hud(
  'class A { type = polygon; texture = "a.paa"; points[] = {{{{0, 0}, 1}, {{1, 0}, 1}, {{1, 1}, 1}}}; };',
);
const scale = (step: string) =>
  hud(
    `class A { type = scale; source = speed; top = 0; bottom = 1; step = 1; numberEach = 0; stepSize = ${step}; };`,
  );

test.each<[string, Files, RegExp]>([
  [
    'an include cycle',
    { 'config.cpp': '#include "a.hpp"', 'a.hpp': '#include "config.cpp"' },
    /limit of 64 nested includes/,
  ],
  [
    'includes that double 40 times',
    {
      'config.cpp': '#include "0.hpp"',
      '40.hpp': 'a = 1;',
      ...Object.fromEntries(
        Array.from({ length: 40 }, (_, at) => [`${at}.hpp`, `#include "${at + 1}.hpp"\n`.repeat(2)]),
      ),
    },
    /limit of 100,000 includes/,
  ],
  [
    'a macro that doubles 40 times',
    { 'config.cpp': `#define M0 x\n${times(40, (at) => `#define M${at + 1} M${at} M${at}`)}\na = M40;` },
    /limit of 4,000,000/,
  ],
  [
    '100,000 nested classes',
    { 'config.cpp': 'class A {'.repeat(100_000) + '};'.repeat(100_000) },
    /limit of 128 nested classes/,
  ],
  [
    '100,000 nested arrays',
    { 'config.cpp': `a[] = ${'{'.repeat(100_000)}${'}'.repeat(100_000)};` },
    /limit of 64 nested arrays/,
  ],
  [
    '100,000 nested brackets in a condition',
    { 'config.cpp': hud(`condition = "${'('.repeat(100_000)}on${')'.repeat(100_000)}";`) },
    /limit of 256 levels/,
  ],
  [
    'SQF that never ends',
    { 'config.cpp': 'a = __EVAL(call { for "_i" from 0 to 1 step 0 do { 1 } });' },
    /limit of 200000 steps/,
  ],
  [
    'a scale with a tiny step',
    { 'config.cpp': scale('1e-30'), 'boresight.toml': '[budget]\npoints = 9' },
    /limit of 1000 ticks/,
  ],
  [
    'a texture that claims 32,767 pixels a side',
    {
      'config.cpp': picture,
      'a.paa': bytes('05ff 0000 ff7f ff7f 100000 00000000000000000000000000000000 00000000'),
    },
    /limit of 8,192 pixels/,
  ],
  [
    'an archive that claims a config of 4 GB',
    {
      'config.cpp': '',
      'boresight.toml': 'mods = ["a.pbo"]',
      'a.pbo': Buffer.concat([
        Buffer.from('config.cpp\0'),
        bytes(`73727043 ffffffff 00000000 00000000 01000000 ${'00'.repeat(21)} 00`),
      ]),
    },
    /limit of [\d,]+ bytes/,
  ],
  [
    'a binarised config that claims 4 billion entries',
    { 'config.bin': bytes('00726150 00000000 08000000 00000000 00 ffffffff0f') },
    /limit of 2,000,000 items/,
  ],
  [
    'a stringtable of 100,000 nested tags',
    { 'config.cpp': `font = "$STR_a"; ${hud('')}`, 'stringtable.xml': '<a>'.repeat(100_000) },
    /limit of 1,000 nested tags/,
  ],
  [
    'a project file of 100,000 nested arrays',
    { 'config.cpp': '', 'boresight.toml': `include = ${'['.repeat(100_000)}` },
    /not valid TOML/,
  ],
])('refuses %s under a heap of 1 GB', (_, files, limit) => {
  const args = ['--max-old-space-size=1024', COMMAND, 'check', '--strict', '--no-game', '--no-cache'];
  const { stdout, stderr, status } = spawnSync(process.execPath, args, {
    cwd: folderOf(files),
    encoding: 'utf8',
    timeout: PATIENCE_MS,
  });
  expect(stderr).toMatch(/^(Checked|Found no display to check)/);
  expect(stdout).toMatch(limit);
  expect(status).toBe(1);
});
