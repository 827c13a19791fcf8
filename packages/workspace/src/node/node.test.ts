import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { dumped, textOf } from '../../test/helpers.ts';
import { WorkspaceLoader } from '../index.ts';
import { absolutePath, diskCache, nodeFileSystem } from './index.ts';

const folder = absolutePath(mkdtempSync(join(tmpdir(), 'boresight-')));
afterAll(() => rmSync(folder, { recursive: true }));

it('reads as much of a range as there is, and nothing of what is missing', () => {
  writeFileSync(`${folder}/digits`, '0123456789');
  expect(textOf(nodeFileSystem.read(`${folder}/digits`, { offset: 7, length: 1e12 }))).toBe('789');
  expect(nodeFileSystem.read(`${folder}/digits/below`)).toBeUndefined();
  expect(nodeFileSystem.list(`${folder}/digits`)).toBeUndefined();
});

it('follows a linked folder, but not round a loop', () => {
  mkdirSync(`${folder}/mod`);
  mkdirSync(`${folder}/headers`);
  writeFileSync(`${folder}/mod/config.cpp`, 'list[] += {\n#include "linked\\one.hpp"\n};');
  writeFileSync(`${folder}/headers/one.hpp`, '1');
  symlinkSync(`${folder}/headers`, `${folder}/mod/linked`, 'junction');
  symlinkSync(`${folder}/mod`, `${folder}/mod/loop`, 'junction');
  expect(dumped(new WorkspaceLoader(nodeFileSystem, `${folder}/mod`).load())).toBe('{"list":[1]}');
});

it('keeps cached values between runs, and goes without where it cannot write', () => {
  diskCache(`${folder}/cache`).set('../a key', 'value');
  expect(diskCache(`${folder}/cache`).get('../a key')).toBe('value');
  writeFileSync(`${folder}/file`, '');
  const blocked = diskCache(`${folder}/file/cache`);
  blocked.set('key', 'value');
  expect(blocked.get('key')).toBeUndefined();
});
