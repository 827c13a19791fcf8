import { readdirSync, readFileSync } from 'node:fs';
import { writePaa } from '@boresight/formats/testing';
import { frameToJson } from '@boresight/graphics';
import { MemoryFileSystem, WorkspaceLoader } from '@boresight/workspace';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { runsOf } from '../../../testing/random-runs.ts';
import { Project, Shot } from './index.ts';

const FIXTURES = new URL('../../../fixtures/', import.meta.url);
const read = (path) => readFileSync(new URL(path, FIXTURES), 'utf8');
const HEADERS = [
  'shapes.hpp',
  ...readdirSync(new URL('cockpit-screen', FIXTURES))
    .filter((name) => /\.[ch]pp$/.test(name))
    .map((name) => `cockpit-screen/${name}`),
];

/** Gives a function that loads again, with all that the earlier loads kept. */
function reloading(files, path) {
  const loader = new WorkspaceLoader(files, path);
  let project = new Project(loader.load());
  return () => {
    project = new Project(loader.load(), project);
    return project;
  };
}

function outcomeOf({ displays, workspace }) {
  const frames = displays.flatMap((display) =>
    display.pages().map(({ set }) => frameToJson(new Shot([display], { set }).draw())),
  );
  return { frames, faults: [displays.map((display) => display.diagnostics()), workspace.diagnostics] };
}

const EDITS = [
  (line) => line.replace(/0\.\d+/, '0.321'),
  (line) => `${line}\n${line}`,
  (line) => `\n${line}`,
  (line) => line.replace(/[;}]/, ''),
  (line) => line.replace(/\b[A-Z]\w+/, 'Other'),
  () => '',
];

it('gives after any edits what a cold load gives', () => {
  const edit = fc.tuple(fc.constantFrom(...HEADERS), fc.nat(), fc.constantFrom(...EDITS));
  const staysCold = (edits) => {
    const texts = Object.fromEntries(['boresight.toml', ...HEADERS].map((path) => [path, read(path)]));
    const files = new MemoryFileSystem(texts);
    const reload = reloading(files, '/cockpit-screen');
    outcomeOf(reload());
    for (const [path, place, change] of edits) {
      const lines = texts[path].split('\n');
      texts[path] = lines.with(place % lines.length, change(lines[place % lines.length])).join('\n');
      files.write(path, texts[path]);
      expect(outcomeOf(reload())).toEqual(
        outcomeOf(new Project(new WorkspaceLoader(files, '/cockpit-screen').load())),
      );
    }
  };
  fc.assert(fc.property(fc.array(edit, { minLength: 4, maxLength: 4 }), staysCold), {
    seed: 1,
    numRuns: runsOf(15),
  });
});

it('keeps fonts and textures through a save, unless one has changed, come or gone', () => {
  const flat = (red) => writePaa({ width: 1, height: 1, rgba: [red, 0, 0, 255] });
  const files = new MemoryFileSystem({ '/m/$PBOPREFIX$': 'm', '/m/config.cpp': '' });
  const reload = reloading(files, '/m');
  const red = () => reload().assets.texture('m\\a.paa').whole?.pixels().rgba[0];

  expect(red()).toBeUndefined();
  files.write('/m/a.paa', flat(1));
  expect(red()).toBe(1);
  const { assets } = reload();
  files.write('/m/config.cpp', 'a = 1;');
  expect(reload().assets).toBe(assets);
  files.write('/m/a.paa', flat(2));
  expect(red()).toBe(2);
  files.delete('/m/a.paa');
  expect(red()).toBeUndefined();

  expect(reload().assets.font('Mine').kind).toBe('unknown');
  files.write('/m/config.cpp', 'class CfgFontFamilies { class Mine { fonts[] = {"m\\mine"}; }; };');
  expect(reload().assets.font('Mine').kind).not.toBe('unknown');
});
