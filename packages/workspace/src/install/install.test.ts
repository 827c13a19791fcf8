import { writePbo } from '@boresight/formats/testing';
import { describe, expect, it } from 'vitest';
import { generateInstall } from '../../test/generate-install.ts';
import {
  classAt,
  type Files,
  faultsOf,
  load,
  memoryCache,
  patches,
  textOf,
  WatchedFiles,
} from '../../test/helpers.ts';
import { type LoadOptions, MemoryFileSystem, surveyProject, WorkspaceLoader } from '../index.ts';

const GAME = 'D:/Games/steamapps/common/Arma 3';
const WORKSHOP = 'D:/Games/steamapps/workshop/content/107410';
const STEAM = { steamFolders: ['C:/Absent', 'C:/Steam'] };

const mod = (name: string, prefix = name) =>
  writePbo({ 'config.cpp': `order[] += {"${name}"};`, 'logo.paa': name }, { prefix });

const FILES: Files = {
  'C:/Steam/steamapps/libraryfolders.vdf':
    '"libraryfolders" {\n "0" {\n "path"\t\t"D:\\\\Games"\n "apps" { "107410" "5" } } }',
  ...Object.fromEntries(
    [...generateInstall({ archives: 12, classes: 120 })].map(([path, bytes]) => [`${GAME}/${path}`, bytes]),
  ),
  [`${GAME}/Jets/Addons/jets.pbo`]: mod('jets'),
  [`${GAME}/@local/addons/local.pbo`]: mod('local'),
  [`${WORKSHOP}/111/addons/first.pbo`]: mod('first'),
  '/mods/@a/addons/a.pbo': mod('a'),
  '/mods/@b/addons/b.pbo': mod('b'),
  '/mods/@a2/addons/a.pbo': mod('a2', 'a'),
  '/jet/config.cpp': `${patches('jet', 'A3_Part_11_0')} order[] += {"jet"};
    class CfgVehicles { class Item_11_0_0; class Jet: Item_11_0_0 {}; };`,
};

function orderWith(options: LoadOptions, files: Files = {}): unknown[] {
  const order = load({ ...FILES, ...files }, '/jet', options).config.value('order');
  return order?.kind === 'array' ? order.items.map((item) => item.kind === 'string' && item.value) : [];
}

describe('the game', () => {
  it('is found in a Steam library, and gives parents, texts and assets', () => {
    const workspace = load(FILES, '/jet', STEAM);
    const jet = classAt(workspace, 'CfgVehicles/Jet');
    expect([jet.text('generation'), jet.text('displayName')]).toEqual(['first', 'English 11 0']);
    expect(textOf(workspace.findAsset(jet.text('picture')!)?.read())).toBe('11 0');
    expect([workspace.owns(jet), workspace.owns(jet.parent!)]).toEqual([true, false]);
    expect([workspace.game, workspace.diagnostics]).toEqual([GAME, []]);
  });

  it.each([
    ['', {}, GAME],
    ['', { game: false }, undefined],
    ['game = false', {}, undefined],
    ['game = false', { game: GAME }, GAME],
    ['', { reproducible: true }, undefined],
    ['game = true', { reproducible: true }, GAME],
    [`game = "${GAME}"`, { reproducible: true, steamFolders: [] }, GAME],
  ] as const)('with %j and %j is %s', (toml, options, game) => {
    expect(load({ ...FILES, '/jet/boresight.toml': toml }, '/jet', { ...STEAM, ...options }).game).toBe(game);
  });

  const OLD = 'C:/Steam/steamapps/common/Arma 3';
  const OLD_LIST = { 'C:/Steam/steamapps/libraryfolders.vdf': '"LibraryFolders" { "1" "D:\\\\Games" }' };

  it.each([
    ['no archives', { ...OLD_LIST, [`${OLD}/Addons/readme.txt`]: '' }],
    ["no place in Steam's list", { [`${OLD}/Addons/own.pbo`]: mod('own') }],
    [
      'no manifest',
      { ...OLD_LIST, [`${OLD}/Addons/own.pbo`]: mod('own'), 'D:/Games/steamapps/appmanifest_107410.acf': '' },
    ],
  ])('is not a left-over folder with %s', (_, files) => {
    expect(load({ ...FILES, ...files }, '/jet', STEAM).game).toBe(GAME);
  });

  it('is said not to be found, at each fault that it would have mended', () => {
    const config = `${patches('jet', 'A3_Air_F')}#include "\\A3\\air_f\\a.hpp"\n#include "own.hpp"\n`;
    const linesThatSaySo = (options: LoadOptions) =>
      load({ '/jet/config.cpp': config }, '/jet', options)
        .diagnostics.filter(({ help }) => help?.includes('none of the Steam libraries'))
        .map(({ location }) => location?.line);
    expect(linesThatSaySo(STEAM)).toEqual([2, 1]);
    expect(linesThatSaySo({ ...STEAM, game: false })).toEqual([]);
    expect(linesThatSaySo({ ...STEAM, reproducible: true })).toEqual([]);
  });

  it('counts its encrypted archives in one note', () => {
    const files = { ...FILES, [`${GAME}/Tank/Addons/a.ebo`]: 'x', [`${GAME}/Tank/Addons/b.ebo`]: 'x' };
    expect(load(files, '/jet', STEAM).diagnostics).toMatchObject([
      { severity: 'note', message: expect.stringContaining(': 2.') },
    ]);
  });

  it("is readable but not the user's own", () => {
    expect(surveyProject(new MemoryFileSystem(FILES), '/jet', STEAM)).toEqual({
      root: '/jet',
      readablePaths: ['/jet', GAME, 'C:/Steam/steamapps/libraryfolders.vdf'],
      foreignPaths: [GAME],
    });
  });
});

describe('mods', () => {
  it('load after the game and before the project, in the order given', () => {
    const toml = { '/jet/boresight.toml': 'mods = ["../mods/@B"]' };
    expect(orderWith({ ...STEAM, mods: ['/mods/@a/addons/a.pbo'] }, toml)).toEqual(['jets', 'b', 'a', 'jet']);
  });

  it('replace an earlier addon with the same prefix, and are replaced by the project', () => {
    expect(orderWith({ mods: ['/mods/@a', '/mods/@a2'] })).toEqual(['a2', 'jet']);
    expect(orderWith({ mods: ['/mods/@a'] }, { '/jet/$PBOPREFIX$': 'a' })).toEqual(['jet']);
  });

  it('find the headers in their own include folder', () => {
    const files = {
      '/src/addons/s/config.cpp': '#include "\\y\\name.hpp"\norder[] = {NAME};',
      '/src/include/y/name.hpp': '#define NAME "found"',
    };
    expect(orderWith({ mods: ['/src'] }, files)).toEqual(['found', 'jet']);
  });

  it('may be sources', () => {
    expect(orderWith({ mods: ['/src'] }, { '/src/addons/s/config.cpp': 'order[] = {"s"};' })).toEqual([
      's',
      'jet',
    ]);
  });

  it.each([{ mods: ['/no'] }, { includes: ['/no'] }, { game: '/mods' }, { preset: '/no' }])(
    'refuses the option %j',
    (options) => expect(() => load(FILES, '/jet', options)).toThrow(/^There is no /),
  );

  it('warns at its line of what the project file names and this machine lacks', () => {
    const workspace = load(
      { ...FILES, '/jet/boresight.toml': 'game = true\nmods = [\n"/mods/@a",\n"/no"]' },
      '/jet',
    );
    const missing = workspace.diagnostics.filter(({ code }) => code === 'missing-path');
    expect(missing.map(({ location }) => location?.line)).toEqual([1, 4]);
  });
});

describe('a launcher preset', () => {
  const row = (type: string, title: string, rest: string) =>
    `<tr data-type="${type}Container"><td data-type="DisplayName">${title}</td><td>${rest}</td></tr>`;
  const link = (query: string) => `<a href="https://example.com/${query}" data-type="Link">link</a>`;
  const PRESET = {
    '/list.html': [
      '<html><head><meta name="arma:Type" content="preset" /></head><body><table>',
      row('Mod', 'First', link('?id=111')),
      row('Mod', 'Guns &amp; Ammo', link('?id=222')),
      row('Mod', 'Mine', '<span data-meta="local:Mine|@local|" />'),
      row('Mod', 'Elsewhere', '<span data-meta="local:Elsewhere|/mods/@a|" />'),
      row('Dlc', 'Desert', link('app/1')),
    ].join('\n'),
  };

  it('loads what is installed and lists the rest', () => {
    const options = { ...STEAM, preset: '/list.html' };
    expect(orderWith(options, PRESET)).toEqual(['jets', 'first', 'local', 'jet']);
    const { diagnostics } = load({ ...FILES, ...PRESET }, '/jet', options);
    expect(diagnostics.map(({ location, message }) => `${location?.line}: ${message}`)).toEqual([
      '3: The mod Guns & Ammo (Workshop 222) is not installed.',
      '5: The mod Elsewhere is not installed.',
      '6: The DLC Desert is not loaded: DLCs are encrypted.',
    ]);
  });

  it('finds the Workshop beside a game that was named', () => {
    expect(orderWith({ game: GAME, preset: '/list.html' }, PRESET)).toContain('first');
  });

  it('reports another page', () => {
    expect(faultsOf(load({ ...FILES, '/a.html': '<p>Hello' }, '/jet', { preset: '/a.html' }))).toEqual([
      'invalid-preset',
    ]);
  });
});

describe('the cache', () => {
  function start(files: WatchedFiles, values: Map<string, string>) {
    const indexed: string[] = [];
    const onProgress = (step: string) => step.startsWith('Indexing') && indexed.push(step);
    files.bytesRead = 0;
    const workspace = new WorkspaceLoader(files, '/jet', {
      game: GAME,
      cache: memoryCache(values),
      onProgress,
    }).load();
    const name = classAt(workspace, 'CfgVehicles/Item_0_0_0').text('displayName');
    return { workspace, name, indexed, bytesRead: files.bytesRead };
  }

  it('spares the lists of files and the stringtables at a warm start', () => {
    const [files, values] = [new WatchedFiles(FILES), new Map()];
    const [cold, warm] = [start(files, values), start(files, values)];
    expect([cold.indexed.length, warm.indexed.length]).toEqual([13, 0]);
    expect(warm.bytesRead).toBeLessThan(cold.bytesRead / 10);
    expect(warm.name).toBe('English 0 0');
  });

  it('reads an archive again when it changes', () => {
    const [files, values] = [new WatchedFiles(FILES), new Map()];
    start(files, values);
    files.write(`${GAME}/Jets/Addons/jets.pbo`, mod('newer'));
    const { workspace, indexed } = start(files, values);
    expect([indexed.length, textOf(workspace.findAsset('newer\\logo.paa')?.read())]).toEqual([1, 'newer']);
  });

  it.each(['', '{', 'null', '[["a",{}]]'])('ignores the damaged value %j', (damaged) => {
    const [files, values] = [new WatchedFiles(FILES), new Map()];
    start(files, values);
    for (const key of values.keys()) values.set(key, damaged);
    expect(start(files, values).name).toBe('English 0 0');
  });
});
