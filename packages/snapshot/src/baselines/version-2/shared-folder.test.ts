import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { contentsOf, modOf, SCREEN, SMALL, vehicles } from '../../../test/mod.ts';
import { resultLines } from '../../report/phrases.ts';
import { fails } from '../../report/report.ts';
import { runTest } from '../../run/run-test.ts';

const test = (root, options = {}) => runTest(root, { load: {}, ...options });
const failures = async (root, options = {}) =>
  (await test(root, { drawsAll: true, ...options })).report.cases.filter(fails);
const picturesIn = (mod) =>
  Object.keys(contentsOf(mod.path('snapshots')))
    .filter((file) => file.endsWith('.png'))
    .sort();

async function accepted(files) {
  const mod = modOf(files);
  await test(mod.root, { update: true });
  return mod;
}

const bar = (name, y) =>
  `class ${name} { type = line; width = 20; points[] = {{{0,${y}},1},{{1,${y}},1}}; };`;
const page = (name, value, inner) => `class ${name} { condition = "abs(user0 - ${value}) < 0.5"; ${inner} };`;
const display = (name, draw) =>
  `class ${name} { topLeft = glass; class Bones {}; class Draw {\n${draw}\n}; };`;
const jet = (name, ...displays) => `class ${name} { class MFD { ${displays.join('\n')} }; };`;
const config = (...jets) => ({ 'config.cpp': `class CfgVehicles { ${jets.join('\n')} };` });

describe('a picture that several cases have', () => {
  it('is stored once, and keeps its name when they all change', async () => {
    const mod = await accepted({ 'config.cpp': vehicles('Jet', 'Jet_Camo', 'Jet_Grey') });
    const before = contentsOf(mod.path('snapshots'));
    expect(picturesIn(mod)).toEqual(['Jet.MFD.Screen/Engine.png', 'Jet.MFD.Screen/Fuel.png']);
    expect(before['frames/Screen-Fuel.frame.json'].match(/"FUEL"/g)).toHaveLength(1);
    mod.edit('"FUEL"', '"FULL"');
    await test(mod.root, { update: true });
    const after = contentsOf(mod.path('snapshots'));
    expect(Object.keys(after).filter((file) => after[file] !== before[file])).toEqual([
      'Jet.MFD.Screen/Fuel.png',
      'frames/Screen-Fuel.frame.json',
    ]);
  });

  it('stays for the others when its namesake changes, and is one again when they follow', async () => {
    const mod = await accepted({ 'config.cpp': vehicles('A', 'B') });
    mod.edit('"FUEL"', '"FULL"');
    await test(mod.root, { update: true, filters: ['A.MFD.Screen/Fuel.png'] });
    expect(picturesIn(mod)).toContain('A.MFD.Screen/Fuel~2.png');
    expect((await failures(mod.root)).map((one) => [one.name, ...resultLines(one)])).toEqual([
      ['B/MFD/Screen: Fuel', expect.stringContaining('"FUEL" to "FULL"')],
    ]);
    await test(mod.root, { update: true });
    expect([picturesIn(mod).length, await failures(mod.root)]).toEqual([2, []]);
  });

  it('moves when its namesake is pruned, with the digests that the others need', async () => {
    const mod = await accepted({ 'config.cpp': vehicles('A', 'B') });
    writeFileSync(mod.path('config.cpp'), vehicles('B'));
    await test(mod.root, { prune: true });
    const fresh = await accepted({ 'config.cpp': vehicles('B') });
    expect(contentsOf(mod.path('snapshots'))).toEqual(contentsOf(fresh.path('snapshots')));
  });

  it('is written over in place when two pages trade their pictures', async () => {
    const pages = (one, other) =>
      config(jet('Jet', display('S', page('P', 1, bar('X', one)) + page('Q', 2, bar('X', other)))));
    const mod = await accepted(pages(0.2, 0.7));
    writeFileSync(mod.path('config.cpp'), pages(0.7, 0.2)['config.cpp']);
    await test(mod.root, { update: true });
    expect(contentsOf(mod.path('snapshots'))).toEqual(
      contentsOf((await accepted(pages(0.7, 0.2))).path('snapshots')),
    );
  });
});

describe('two branches merge', () => {
  const nested = (name, key, inner) => `class ${name} { condition = "${key} > 0.5"; ${inner} };`;
  const [one, other] = ['\n#include "one.hpp"\n', '\n#include "other.hpp"\n'];

  it.each([
    ['pages that had the same picture', [jet('Jet', display('S', page('P', 1, one) + page('Q', 2, other)))]],
    ['vehicles that had the same picture', [jet('A', display('S', one)), jet('B', display('S', other))]],
    [
      'neighbouring variations of a page',
      [
        jet(
          'Jet',
          display(
            'S',
            page('P', 1, bar('Z', 0.1) + nested('M', 'user1', one) + nested('N', 'user2', other)) +
              page('Q', 2, bar('Z', 0.2)),
          ),
        ),
      ],
    ],
  ])('after changing %s', async (_, jets) => {
    const mod = await accepted({ ...config(...jets), 'one.hpp': bar('X', 0.5), 'other.hpp': bar('X', 0.5) });
    const git = (...args) =>
      execFileSync('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args], {
        cwd: mod.root,
        stdio: 'pipe',
      });
    const commit = () => [git('add', '.'), git('commit', '--message', 'Change')];
    git('init', '--initial-branch', 'base');
    commit();
    for (const [name, y] of [
      ['one', 0.3],
      ['other', 0.8],
    ]) {
      git('checkout', '-b', name, 'base');
      writeFileSync(mod.path(`${name}.hpp`), `${bar('X', y)}\n${bar('Y', y + 0.1)}`);
      await test(mod.root, { update: true });
      commit();
    }
    git('merge', '--no-edit', 'one');
    expect(await failures(mod.root)).toEqual([]);
    mod.edit('width = 20', 'width = 40', 'one.hpp');
    expect((await failures(mod.root)).flatMap(resultLines)).toEqual([expect.stringContaining('X restyled')]);
  });
});

describe('a surface', () => {
  const red = (y) => `class Red { color[] = {1,0,0}; ${bar('X', y)} };`;
  const layers = [display('Under', bar('X', 0.5)), display('Over', red(0.5))];

  it('is one case, which fails when its layers change places', async () => {
    const mod = await accepted(config(jet('Jet', display('Back', bar('X', 0.1)), ...layers)));
    writeFileSync(
      mod.path('config.cpp'),
      config(jet('Jet', display('Back', bar('X', 0.1)), ...layers.toReversed()))['config.cpp'],
    );
    const failed = await failures(mod.root, { filters: ['MFD/Over'] });
    expect(failed.map(({ name, outcome }) => `${outcome} ${name}`)).toEqual([
      'changed Jet/MFD/Back: Default',
    ]);
  });

  it('gets a case of one layer alone for an element that the other layers switch off', async () => {
    const unless = `class Idle { condition = "user3 < 0.5"; ${bar('X', 0.2)} };`;
    const pages = page('P', 1, bar('W', 0.1) + unless) + page('Q', 2, bar('W', 0.3));
    const needy = `condition = "user3 > 0.5"; ${bar('X', 0.7)} ${bar('Y', 0.8)} ${bar('Z', 0.9)}`;
    const mod = modOf(config(jet('Jet', display('Under', pages), display('Over', needy))));
    const { cases, coverage } = (await test(mod.root)).report;
    expect(cases.map(({ name }) => name)).toContainEqual(
      expect.stringMatching(/^Jet\/MFD\/Under: \w+ \(alone\)$/),
    );
    expect(coverage.undrawn).toEqual([]);
  });

  it('leaves out a layer that the project file excludes', async () => {
    const mod = await accepted({
      ...config(jet('Jet', ...layers)),
      'boresight.toml': `${SMALL}exclude = "MFD/Over"`,
    });
    mod.edit('{1,0,0}', '{0,0,1}', 'config.cpp');
    const { cases } = (await test(mod.root)).report;
    expect(cases.map(({ name, outcome }) => `${outcome} ${name}`)).toEqual(['passed Jet/MFD/Under: Default']);
  });
});

it('a record that names a picture outside the folder is damaged, and says so', async () => {
  const mod = await accepted({ 'screen.hpp': SCREEN });
  mod.edit('"picture":"Jet.MFD.Screen/', '"picture":"../', 'snapshots/frames/Screen-Fuel.frame.json');
  const told = [];
  expect(await failures(mod.root, { onFaults: (faults) => told.push(...faults) })).toEqual([]);
  expect(told.map(({ message }) => message)).toEqual([
    expect.stringMatching(/Screen-Fuel.frame.json is damaged/),
  ]);
});
