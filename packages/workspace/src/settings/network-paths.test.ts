import { expect, it } from 'vitest';
import { MemoryFileSystem, WorkspaceLoader } from '../index.ts';

/** Loads from memory, and notes each path on a network that is so much as looked at. */
function loadNoting(root, toml, options = {}) {
  const files = new MemoryFileSystem({
    [`${root}/config.cpp`]: '#include "\\\\host\\share\\a.hpp"',
    [`${root}/boresight.toml`]: toml,
    '//host/share/a.hpp': '',
  });
  const touched = [];
  const noting =
    (call) =>
    (path, ...rest) => {
      if (path.startsWith('//')) touched.push(path);
      return files[call](path, ...rest);
    };
  const fileSystem = { status: noting('status'), list: noting('list'), read: noting('read') };
  const workspace = new WorkspaceLoader(fileSystem, root, options).load();
  return { workspace, touched, faults: workspace.diagnostics.filter(({ code }) => code === 'missing-path') };
}

const KEYS = ['include', 'mods', 'game', 'preset', 'test.snapshots', '[[test.case]]\nname = "a"\nscenario'];
const SPELLINGS = [
  '//host/share',
  '\\\\host\\share',
  '/\\host/share',
  '\\\\?\\UNC\\host\\share',
  '\\\\.\\pipe\\a',
];

it.each(KEYS)('never touches a network path given as %j', (key) => {
  for (const path of SPELLINGS) {
    const { workspace, touched, faults } = loadNoting('C:/mod', `${key} = '${path}'`);
    expect(touched).toEqual([]);
    expect(JSON.stringify([workspace.settings, workspace.readablePaths()])).not.toContain('"//');
    expect(faults).toMatchObject([
      {
        message: expect.stringContaining('only from the command line'),
        location: { line: key.split('\n').length },
      },
    ]);
  }
});

it('takes one from an option', () => {
  const { workspace } = loadNoting('C:/mod', '', { includes: ['\\\\host\\share'] });
  expect(workspace.readablePaths()).toContain('//host/share');
});

it('lets a project on a share name its own host, and no other', () => {
  const { workspace, touched } = loadNoting('//host/share/mod', "include = ['..', '//other/share']");
  expect(workspace.settings.includes).toEqual(['//host/share']);
  expect(touched.filter((path) => !path.startsWith('//host/'))).toEqual([]);
});

it('takes the long form of a local path for that path', () => {
  expect(loadNoting('C:/mod', "include = '\\\\?\\c:\\MOD'").workspace.settings.includes).toEqual(['C:/mod']);
});
