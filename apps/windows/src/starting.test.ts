import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { absolutePath } from '@boresight/workspace/node';
import { expect, it, vi } from 'vitest';
import { folderOf } from '../../../testing/command.ts';
import { mayBeFromExplorer } from './keep-window.ts';
import { unpack } from './unpack.ts';

const PATHS = ['a.js', 'dist/b.js', 'dist/c.js'];
const CONTENTS = { folderName: '1-abc', files: PATHS.map((path) => ({ path, sizeBytes: path.length })) };
const reader = () => vi.fn((path) => Buffer.from(path));

it('unpacks once, and afterwards only what is gone or cut short', () => {
  const parent = absolutePath(folderOf());
  const folder = unpack(CONTENTS, parent, reader());
  rmSync(`${folder}/a.js`);
  writeFileSync(`${folder}/dist/c.js`, '');
  const read = reader();
  expect(unpack(CONTENTS, parent, read)).toBe(`${parent}/1-abc`);
  expect(read.mock.calls.flat()).toEqual(['a.js', 'dist/c.js']);
  expect(PATHS.map((path) => readFileSync(`${folder}/${path}`, 'utf8'))).toEqual(PATHS);
});

it('names the file that it cannot write', () => {
  const parent = absolutePath(folderOf({ '1-abc/dist': 'a file' }));
  expect(() => unpack(CONTENTS, parent, reader())).toThrow(`Cannot write ${parent}/1-abc/dist/b.js`);
});

it.each([
  [[], true],
  [['C:\\My Jet', '\\\\host\\mods\\a.pbo'], true],
  [['check', 'C:\\My Jet'], false],
  [['C:\\My Jet', '--no-open'], false],
])('tells whether Explorer may have passed %j: %s', (args, isLikely) =>
  expect(mayBeFromExplorer(args)).toBe(isLikely),
);
