import { chmodSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderOf } from '../../../../testing/command.ts';
import { runMain } from '../../../../testing/run-main.ts';

const CONFIG = `class Bones { class Pylon1 { type = fixed; }; };
class Draw {
#include "wide.hpp"
#include "windows.hpp"
class C { type = line; points[] = {{Pylon1, 1}, {Pylon2, 1}}; };
};`;
const line = (name, width) =>
  `// größer\r\nclass ${name} {\r\n\ttype = line;\r\n\t${width} = 2;\r\n\tpoints[] = {{{0, 0}, 1}, {{1, 1}, 1}};\r\n};\r\n`;
const filesWith = (width) => ({
  'config.cpp': Buffer.from(CONFIG),
  'wide.hpp': Buffer.from(`\ufeff${line('A', width)}`, 'utf16le'),
  'windows.hpp': Buffer.from(line('B', width), 'latin1'),
});
const filesIn = (folder) =>
  Object.fromEntries(Object.keys(filesWith('')).map((name) => [name, readFileSync(join(folder, name))]));

test('--fix mends what is sure, in each file’s encoding, and reports the rest', async () => {
  const folder = folderOf(filesWith('widht'));
  const { status, stdout, stderr } = await runMain(['check', '--fix', '--format', 'json'], folder);
  expect(filesIn(folder)).toEqual(filesWith('width'));
  expect(stderr).toContain('Fixed 2 faults in 2 files.');
  expect(JSON.parse(stdout).diagnostics.map(({ code }) => code)).toEqual(['unknown-bone']);
  expect(status).toBe(1);
});

test('--fix changes no file if it cannot change all', async () => {
  const folder = folderOf(filesWith('widht'));
  chmodSync(join(folder, 'windows.hpp'), 0o444);
  const { status, stderr } = await runMain(['check', '--fix'], folder);
  expect([status, stderr]).toEqual([2, expect.stringContaining('read-only')]);
  expect(filesIn(folder)).toEqual(filesWith('widht'));
});
