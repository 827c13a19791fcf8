import {
  chmodSync,
  existsSync,
  linkSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
} from 'node:fs';
import { describe, expect, it } from 'vitest';
import { folderOf } from '../../../../../testing/command.ts';
import { absolutePath, diskCache, TemporaryFolder, WritableFolder, writeNamedFile } from '../index.ts';

const needsPrivilege = process.platform === 'win32';

function setUp() {
  const top = absolutePath(
    folderOf({ 'mod/config.cpp': '', 'mod/out/old.txt': 'old', 'mod/@ace/a': '', 'home/diary.txt': 'mine' }),
  );
  const at = (path) => `${top}/${path}`;
  const writer = { root: at('mod'), foreignPaths: [at('mod/@ace')] };
  return {
    at,
    folder: (path = 'mod/out') => new WritableFolder(at(path), writer),
    text: (path) => readFileSync(at(path), 'utf8'),
    link: (path, target, type = 'file') => symlinkSync(at(target), at(path), type),
    expectHomeUntouched() {
      expect(readdirSync(at('home'))).toEqual(['diary.txt']);
      expect(readFileSync(at('home/diary.txt'), 'utf8')).toBe('mine');
    },
  };
}

describe('a write', () => {
  it('makes its folders, takes text in pieces and leaves no draft', () => {
    const { at, folder, text } = setUp();
    folder().write(at('mod/out/a/b.txt'), ['one ', 'two']);
    expect([text('mod/out/a/b.txt'), readdirSync(at('mod/out/a'))]).toEqual(['one two', ['b.txt']]);
  });

  it('leaves the old file whole when it fails half way', () => {
    const { at, folder, text } = setUp();
    function* fillsTheDisk() {
      yield 'half';
      throw Object.assign(new Error(), { code: 'ENOSPC' });
    }
    expect(() => folder().write(at('mod/out/old.txt'), fillsTheDisk())).toThrow(
      `Cannot write ${at('mod/out/old.txt')}: the disk is full.`,
    );
    expect([text('mod/out/old.txt'), readdirSync(at('mod/out'))]).toEqual(['old', ['old.txt']]);
  });

  it.each([
    ['mod/out', 'mod/config.cpp', /lies outside/],
    ['mod', 'mod/out', /it is a folder/],
    ['mod', 'mod/config.cpp/a.txt', /a file stands where/],
    ['mod', 'mod/@ace/new', /the game or another mod/],
  ])('in %s is refused at %s', (path, file, cause) => {
    const { at, folder } = setUp();
    expect(() => folder(path).write(at(file), '')).toThrow(cause);
  });

  it('spares a read-only file', () => {
    const { at, folder } = setUp();
    chmodSync(at('mod/out/old.txt'), 0o444);
    expect(() => folder().write(at('mod/out/old.txt'), '')).toThrow(/old\.txt: it is read-only\.$/);
  });

  it('does not reach the other name of a hard link', () => {
    const { at, folder, text, expectHomeUntouched } = setUp();
    linkSync(at('home/diary.txt'), at('mod/out/hard.txt'));
    folder().write(at('mod/out/hard.txt'), 'new');
    expect(text('mod/out/hard.txt')).toBe('new');
    expectHomeUntouched();
  });
});

describe.skipIf(needsPrivilege)('a link', () => {
  it.each([
    ['mod/out/a', 'home/diary.txt', 'mod/out/a'],
    ['mod/out/a', 'home/not-yet.txt', 'mod/out/a'],
    ['mod/out/a', 'mod/config.cpp', 'mod/out/a'],
    ['mod/out/a', 'mod/out/a', 'mod/out/a'],
    ['mod/out/a', 'home', 'mod/out/a/diary.txt'],
    ['mod/out/a', 'home/not-yet', 'mod/out/a/b/c.txt'],
  ])('from %s to %s is not written through', (path, target, file) => {
    const { at, folder, link, text, expectHomeUntouched } = setUp();
    link(path, target);
    expect(() => folder().write(at(file), 'new')).toThrow(/^Cannot write .*link/);
    expect(() => writeNamedFile(at(file), 'new')).toThrow(/^Cannot write .*link/);
    expectHomeUntouched();
    expect(text('mod/config.cpp')).toBe('');
  });

  it.each(['mod/linked', 'mod/linked/deeper'])('on the way to %s may not leave the project', (path) => {
    const { at, folder, link, expectHomeUntouched } = setUp();
    link('mod/linked', 'home');
    expect(() => folder(path).check()).toThrow(/linked is a link that leads outside the project/);
    expect(() => folder(path).remove(at(`${path}/diary.txt`))).toThrow(/^Cannot remove/);
    expectHomeUntouched();
  });

  it('is followed where it stays in bounds, or lies in no project', () => {
    const { at, folder, link, text } = setUp();
    link('mod/alias', 'mod/out');
    link('mod/out/latest.txt', 'mod/out/old.txt');
    folder('mod/alias').write(at('mod/alias/latest.txt'), 'new');
    expect([text('mod/out/old.txt'), lstatSync(at('mod/out/latest.txt')).isSymbolicLink()]).toEqual([
      'new',
      true,
    ]);
    link('shortcut', 'home');
    writeNamedFile(at('shortcut/Diary.TXT'), 'named');
    expect(text('home/Diary.TXT')).toBe('named');
  });

  it('is removed without its target, and nothing is removed through it', () => {
    const { at, folder, link, expectHomeUntouched } = setUp();
    link('mod/out/file', 'home/diary.txt');
    link('mod/out/folder', 'home');
    folder().remove(at('mod/out/file'));
    expect(() => folder().remove(at('mod/out/folder/diary.txt'))).toThrow(/^Cannot remove/);
    expect(readdirSync(at('mod/out'))).toEqual(['folder', 'old.txt']);
    expectHomeUntouched();
  });

  it('in the cache costs only the value', () => {
    const { at, link, expectHomeUntouched } = setUp();
    diskCache(at('first')).set('key', 'value');
    mkdirSync(at('cache'));
    link(`cache/${readdirSync(at('first'))[0]}`, 'home/diary.txt');
    diskCache(at('cache')).set('key', 'value');
    expectHomeUntouched();
  });
});

it('removes a temporary folder, and then leaves signals alone', () => {
  const listeners = process.listenerCount('SIGINT');
  const folder = new TemporaryFolder();
  folder.write(`${folder.path}/a`, 'a');
  folder.close();
  expect([existsSync(folder.path), process.listenerCount('SIGINT')]).toEqual([false, listeners]);
});
