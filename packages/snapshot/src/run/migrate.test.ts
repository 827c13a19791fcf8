import { copyFileSync, cpSync, existsSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { WritableFolder } from '@boresight/workspace/node';
import { expect, it, vi } from 'vitest';
import { contentsOf, modOf, SCREEN, VERSION_1, vehicles } from '../../test/mod.ts';
import { resultLines } from '../report/phrases.ts';
import { runTest } from './run-test.ts';

const test = (root, options = {}) => runTest(root, { load: {}, ...options });
const verdictsOf = ({ report }) =>
  report.cases.map((one) => [one.outcome, one.name, ...resultLines(one)].join(' '));

const LAMP =
  'class Lamp { topLeft = glass; class Bones {}; class Draw { class Bar { type = line; width = 30; points[] = {{{0,0.4},1},{{1,0.4},1}}; }; }; };';
const LAYERED = { 'config.cpp': vehicles('Jet').replace('}; }; };', `topLeft = glass; }; ${LAMP} }; };`) };

async function ofVersion1(files = {}) {
  const mod = modOf({ ...VERSION_1, ...files });
  await test(mod.root, { update: true, prune: true });
  return mod;
}

it('keeps every verdict and its reason', async () => {
  const { root, path, edit } = await ofVersion1({ 'config.cpp': vehicles('Jet', 'Old', 'Swapped', 'Bare') });
  writeFileSync(path('config.cpp'), vehicles('Jet', 'New', 'Swapped', 'Bare'));
  edit('"FUEL"', '"FULL"');
  copyFileSync(path('snapshots/Jet.MFD.Screen/Fuel.png'), path('snapshots/Swapped.MFD.Screen/Engine.png'));
  rmSync(path('snapshots/Bare.MFD.Screen/Engine.frame.json'));
  const before = await test(root);
  expect(new Set(before.report.cases.map(({ outcome }) => outcome)).size).toBe(4);
  const after = await test(root, { migrate: true });
  expect([before.baselineVersion, after.baselineVersion]).toEqual([1, 2]);
  expect(verdictsOf(after)).toEqual(verdictsOf(before));
});

it('gives what an update of an empty folder gives, and then has nothing to do', async () => {
  const { root, path } = await ofVersion1(LAYERED);
  expect(verdictsOf(await test(root))).toContain('passed Jet/MFD/Lamp: Default');
  await test(root, { migrate: true });
  await test(root, { update: true, snapshotFolder: path('fresh') });
  expect(contentsOf(path('snapshots'))).toEqual(contentsOf(path('fresh')));
  expect(existsSync(path('snapshots/.migration'))).toBe(false);
  expect((await test(root, { migrate: true })).wasMigrated).toBe(false);
});

it('keeps the layers of a surface apart while one fails, and joins them later', async () => {
  const { root, edit } = await ofVersion1(LAYERED);
  edit('width = 30', 'width = 60', 'config.cpp');
  const before = await test(root);
  const after = await test(root, { migrate: true });
  expect([verdictsOf(after), after.baselineVersion, after.layerCaseCount]).toEqual([
    verdictsOf(before),
    2,
    3,
  ]);
  await test(root, { update: true });
  expect(verdictsOf(await test(root, { migrate: true }))).toEqual([
    'passed Jet/MFD/Screen: Default',
    'passed Jet/MFD/Screen: Engine',
    'passed Jet/MFD/Screen: Fuel',
  ]);
});

it('of one addon leaves the cases of the others as they were', async () => {
  const { root, path } = await ofVersion1({
    'config.cpp': '',
    ...{ 'addons/a/config.cpp': vehicles('A'), 'addons/a/screen.hpp': SCREEN },
    ...{ 'addons/b/config.cpp': LAYERED['config.cpp'], 'addons/b/screen.hpp': SCREEN },
  });
  const before = await test(root);
  await test(path('addons/a'), { migrate: true });
  expect(verdictsOf(await test(root))).toEqual(verdictsOf(before));
});

it('refuses a picture that cannot be read, and changes no baseline', async () => {
  const { root, path } = await ofVersion1();
  writeFileSync(path('snapshots/Jet.MFD.Screen/Fuel.png'), 'version https://git-lfs.github.com/spec/v1');
  const before = contentsOf(path('snapshots'));
  await expect(test(root, { migrate: true })).rejects.toThrow(/Fuel.png cannot be migrated.*git lfs pull/);
  expect(contentsOf(path('snapshots'))).toEqual(before);
});

it('can be cut short at every write and removal', async () => {
  const { root, path, edit } = await ofVersion1({
    ...LAYERED,
    'boresight.toml': '[test]\nsize = 32\n[[test.case]]\nname = "listed"\nsize = 40',
  });
  edit('size = 40', 'size = 48', 'boresight.toml');
  const before = verdictsOf(await test(root));

  // A run that dies before a step leaves the folder as it is at that moment.
  const leftBehind = new Map();
  for (const method of ['write', 'remove']) {
    const original = WritableFolder.prototype[method];
    vi.spyOn(WritableFolder.prototype, method).mockImplementation(function (...args) {
      const state = JSON.stringify([
        readdirSync(path('snapshots'), { recursive: true }),
        contentsOf(path('snapshots')),
      ]);
      if (!leftBehind.has(state)) {
        leftBehind.set(state, path(`cut${leftBehind.size}`));
        cpSync(path('snapshots'), leftBehind.get(state), { recursive: true });
      }
      original.apply(this, args);
    });
  }
  const after = verdictsOf(await test(root, { migrate: true }));
  vi.restoreAllMocks();
  expect(leftBehind.size).toBeGreaterThan(20);

  for (const snapshotFolder of leftBehind.values()) {
    expect([before, after]).toContainEqual(verdictsOf(await test(root, { snapshotFolder })));
    await test(root, { snapshotFolder, migrate: true });
    expect(contentsOf(snapshotFolder)).toEqual(contentsOf(path('snapshots')));
  }
}, 180_000);
