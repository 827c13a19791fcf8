import { joinPath, MemoryFileSystem } from '@boresight/workspace';
import { EVERY_PATH, packFiles, ROUTES } from '@boresight/workspace/server-protocol';
import { beforeEach, describe, expect, it } from 'vitest';
import { RemoteFileSystem } from './remote-file-system.ts';

let disk;
let requests;
let isReachable;
let remote;

function answer(url, posted) {
  if (url === ROUTES.parts)
    return Buffer.concat(packFiles(posted.split('\n').map((one) => [one, answer(one)])));
  const { pathname, searchParams } = new URL(url, 'http://localhost');
  const { path, offset, length } = Object.fromEntries(searchParams);
  requests.push(`${pathname} ${path}`);
  if (!isReachable) return undefined;
  const children = disk.list(path)?.map(({ name }) => ({ name, ...disk.status(joinPath(path, name)) }));
  if (pathname === ROUTES.entry)
    return Buffer.from(JSON.stringify(disk.status(path) ? { ...disk.status(path), children } : null));
  if (pathname === ROUTES.file)
    return disk.read(path, offset && { offset: Number(offset), length: Number(length) });
  const configs = children.filter(({ name }) => name.endsWith(pathname === ROUTES.scripts ? 'sqf' : 'pp'));
  return Buffer.concat(packFiles(configs.map(({ name }) => [name, disk.read(joinPath(path, name))])));
}

const text = (path, range) => {
  const bytes = remote.read(path, range);
  return bytes && new TextDecoder().decode(bytes);
};

beforeEach(() => {
  disk = new MemoryFileSystem({
    '/mod/config.cpp': 'config',
    '/mod/a.hpp': 'a',
    '/mod/b.hpp': 'b',
    '/mod/data.pbo': '0123456789',
  });
  requests = [];
  isReachable = true;
  remote = new RemoteFileSystem(answer);
});

describe('RemoteFileSystem', () => {
  it('takes what it reads ahead from an earlier visit, until the archive changes', () => {
    const kept = new Map();
    const range = { offset: 2, length: 3 };
    const visit = () => {
      requests = [];
      remote = new RemoteFileSystem(answer, kept);
      remote.readAhead([{ path: '/mod/data.pbo', ...range }]);
      return [text('/mod/data.pbo', range), requests.filter((one) => one.startsWith(ROUTES.file)).length];
    };
    expect([visit(), visit()]).toEqual([
      ['234', 1],
      ['234', 0],
    ]);
    disk = new MemoryFileSystem({ '/mod/data.pbo': 'abcdefghijk' });
    expect(visit()).toEqual(['cde', 1]);
  });

  it('reads a whole folder of configs in two requests', () => {
    expect(['config.cpp', 'a.hpp', 'b.hpp', 'none.hpp'].map((name) => text(`/mod/${name}`))).toEqual([
      'config',
      'a',
      'b',
      undefined,
    ]);
    expect(remote.status('/mod/data.pbo')).toMatchObject({ isDirectory: false, sizeBytes: 10 });
    expect(remote.list('/mod')).toHaveLength(4);
    expect(requests).toHaveLength(2);
  });

  it('reads a folder of scripts in one request, once a script is asked for', () => {
    disk = new MemoryFileSystem({ '/mod/a.hpp': 'a', '/mod/one.sqf': '1', '/mod/two.sqf': '2' });
    expect(['a.hpp', 'one.sqf', 'two.sqf'].map((name) => text(`/mod/${name}`))).toEqual(['a', '1', '2']);
    expect(requests).toEqual([ROUTES.entry, ROUTES.configs, ROUTES.scripts].map((route) => `${route} /mod`));
  });

  it('fetches only the range of an archive', () => {
    expect(text('/mod/data.pbo', { offset: 8, length: 5 })).toBe('89');
    expect(requests).toEqual([`${ROUTES.entry} /mod`, `${ROUTES.file} /mod/data.pbo`]);
  });

  it('answers from what it read ahead, unless the disk has changed since', () => {
    const [head, tail] = [0, 5].map((offset) => ({ path: '/mod/data.pbo', offset, length: 5 }));
    remote.list('/mod');
    remote.readAhead([head, tail]);
    requests = [];
    expect([text(head.path, head), requests]).toEqual(['01234', []]);
    disk.write('/mod/data.pbo', 'abcdefghij');
    remote.invalidate({ paths: [tail.path] });
    expect(text(tail.path, tail)).toBe('fghij');
  });

  it('fetches only the listing and the saved file again', () => {
    const before = remote.status('/mod/a.hpp');
    text('/mod/a.hpp');
    disk.write('/mod/a.hpp', 'saved');
    requests = [];
    expect(remote.invalidate({ paths: ['/mod/a.hpp'] })).toBe(true);
    expect([text('/mod/a.hpp'), text('/mod/b.hpp')]).toEqual(['saved', 'b']);
    expect(remote.status('/mod/a.hpp').modifiedMs).not.toBe(before.modifiedMs);
    expect(requests).toHaveLength(2);
  });

  it('needs no request for a saved file that came with the news of it', () => {
    text('/mod/a.hpp');
    disk.write('/mod/a.hpp', 'größer');
    const folder = JSON.parse(answer(`${ROUTES.entry}?path=/mod`));
    const saved = { path: '/mod/a.hpp', base64: Buffer.from('größer').toString('base64'), folder };
    requests = [];
    expect(remote.invalidate({ paths: [saved.path], saved })).toBe(true);
    expect([text(saved.path), remote.status(saved.path).sizeBytes, requests]).toEqual(['größer', 8, []]);
  });

  it('asks for no load over a file that was only fetched ahead, yet forgets it', () => {
    remote.list('/mod');
    text('/mod/a.hpp');
    disk.write('/mod/b.hpp', 'saved');
    expect(remote.invalidate({ paths: ['/mod/b.hpp'] })).toBe(false);
    expect(text('/mod/b.hpp')).toBe('saved');
  });

  it('asks for a load when a listed folder gains a file, or a folder that was looked into appears', () => {
    remote.list('/mod');
    disk.write('/mod/new.hpp', 'new');
    expect(remote.invalidate({ paths: ['/mod/new.hpp'] })).toBe(true);

    expect(text('/headers/x/macros.hpp')).toBeUndefined();
    disk.write('/headers/x/macros.hpp', 'macros');
    expect(remote.invalidate({ paths: ['/headers'] })).toBe(true);
    expect(text('/headers/x/macros.hpp')).toBe('macros');
  });

  it('does not remember a file as missing because the server was away', () => {
    isReachable = false;
    expect(text('/mod/a.hpp')).toBeUndefined();
    isReachable = true;
    expect(text('/mod/a.hpp')).toBe('a');
    disk.write('/mod/a.hpp', 'saved meanwhile');
    expect(remote.invalidate({ paths: [EVERY_PATH] })).toBe(true);
    expect(text('/mod/a.hpp')).toBe('saved meanwhile');
  });
});
