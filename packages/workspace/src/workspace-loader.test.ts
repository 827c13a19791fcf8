import fc from 'fast-check';
import { expect, it } from 'vitest';
import { runsOf } from '../../../testing/random-runs.ts';
import { classAt, dumped, patches, stringtable, WatchedFiles } from '../test/helpers.ts';
import { type FileSystem, type Workspace, WorkspaceLoader } from './index.ts';

/** Each file with the texts that it may have. It starts with the first. */
const VERSIONS: Record<string, string[]> = {
  '/m/addons/hud/config.cpp': [
    `${patches('hud', 'main')}#include "\\z\\main\\h.hpp"\nclass Hud {\n#include "page.hpp"\n};`,
    `${patches('hud')}class Hud {\n#include "page.hpp"\n};`,
  ],
  '/m/addons/hud/page.hpp': ['size = SIZE; name = $STR_a;', '\n\nsize = SIZE + LEVEL;', 'size = "open;'],
  '/m/addons/main/$PBOPREFIX$': ['z\\main', 'z\\other'],
  '/m/addons/main/config.cpp': [
    `${patches('main')}class Hud { base = 1; };`,
    `${patches('renamed')}other = 1;`,
  ],
  '/m/addons/main/h.hpp': ['#define SIZE 1', '#define SIZE 2'],
  '/m/addons/main/stringtable.xml': ['one', 'two'].map((text) =>
    stringtable('STR_a', { English: text, Czech: 'x' }),
  ),
  '/m/include/z/main/h.hpp': ['#define SIZE 3'],
  '/m/boresight.toml': ['', '[define]\nLEVEL = 1', 'language = "Czech"', 'language ='],
};

const firstVersions = () =>
  new WatchedFiles(Object.fromEntries(Object.entries(VERSIONS).map(([path, [text]]) => [path, text!])));

it('reads only the saved file again, and parses only its config', () => {
  const files = firstVersions();
  const steps: string[] = [];
  const loader = new WorkspaceLoader(files, '/m', { onProgress: (step) => steps.push(step) });
  const before = loader.load();
  files.write('/m/addons/hud/page.hpp', 'size = 5;');
  files.reads = [];
  steps.length = 0;
  const after = loader.load();
  expect(files.reads).toEqual(['/m/addons/hud/page.hpp']);
  expect(steps).toEqual(['Reading /m/addons/hud/config.cpp']);
  expect([before, after].map((workspace) => classAt(workspace, 'Hud').number('size'))).toEqual([1, 5]);
  expect(before.sourceText('/m/addons/hud/page.hpp')).toContain('SIZE');
});

it('sees unsaved text, and the file again once that is dropped', () => {
  const overlay = new Map<string, string>();
  const loader = new WorkspaceLoader(firstVersions(), '/m', { overlay });
  const size = () => classAt(loader.load(), 'Hud').number('size');
  expect(size()).toBe(1);
  overlay.set('/m/addons/main/h.hpp', '#define SIZE 8');
  expect(size()).toBe(8);
  overlay.clear();
  expect(size()).toBe(1);
});

it('notices a save that keeps the size, on a disk that keeps whole seconds', () => {
  const files = firstVersions();
  const coarse: FileSystem = {
    list: (folder) => files.list(folder),
    read: (path) => files.read(path),
    status: (path) => files.status(path) && { ...files.status(path)!, modifiedMs: 2000 },
  };
  const loader = new WorkspaceLoader(coarse, '/m');
  loader.load();
  files.write('/m/addons/main/h.hpp', '#define SIZE 2');
  expect(classAt(loader.load(), 'Hud').number('size')).toBe(2);
});

it('lists what a change to calls for a new load, for a config that it did not parse again too', () => {
  const loader = new WorkspaceLoader(firstVersions(), '/m');
  const first = loader.load().dependencies();
  expect(first.files).toContain('/m/addons/hud/page.hpp');
  expect(first.folders).toContain('/m/addons/hud');
  expect(loader.load().dependencies()).toEqual(first);
});

function outcome(load: () => Workspace): unknown {
  try {
    const workspace = load();
    const hud = workspace.config.child('Hud');
    return [dumped(workspace), hud?.text('name'), hud && workspace.owns(hud), workspace.diagnostics];
  } catch (error) {
    return error;
  }
}

it.each(['/m', '/m/addons/hud', '/m/addons/hud/page.hpp'])(
  'gives for %s what a cold load does, after any edits',
  (path) => {
    const edits = fc.array(fc.tuple(fc.constantFrom(...Object.keys(VERSIONS)), fc.nat(3)), {
      maxLength: 12,
      size: 'max',
    });
    fc.assert(
      fc.property(edits, (changes) => {
        const files = firstVersions();
        const loader = new WorkspaceLoader(files, path);
        loader.load();
        for (const [file, version] of changes) {
          const text = VERSIONS[file]![version];
          if (text === undefined) files.delete(file);
          else files.write(file, text);
          expect(outcome(() => loader.load())).toEqual(
            outcome(() => new WorkspaceLoader(files, path).load()),
          );
        }
      }),
      { seed: 1, numRuns: runsOf(30) },
    );
  },
);
