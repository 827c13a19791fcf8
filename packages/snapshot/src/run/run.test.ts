import {
  copyFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { nodeFileSystem } from '@boresight/workspace/node';
import { describe, expect, it } from 'vitest';
import { REPOSITORY } from '../../../../testing/command.ts';
import { writeFxy, writePaa, writePbo } from '../../../formats/test/index.ts';
import { contentsOf, modOf, SCREEN, SMALL, VERSION_1, vehicles } from '../../test/mod.ts';
import { resultLines } from '../report/phrases.ts';
import { fails } from '../report/report.ts';
import type { Run } from './run.ts';
import { runDiff } from './run-diff.ts';
import { runTest, type TestOptions } from './run-test.ts';

const FUEL = 'Jet.MFD.Screen/Fuel.png';
const ENGINE = 'Jet.MFD.Screen/Engine.png';

const test = (path: string, options: Partial<TestOptions> = {}) => runTest(path, { load: {}, ...options });
const failures = ({ report }: Run) =>
  report.cases.filter(fails).map(({ outcome, file }) => `${outcome} ${file}`);
const linesOf = ({ report }: Run) => report.cases.flatMap(resultLines);
const filesOf = ({ report }: Run) => report.cases.map(({ file }) => file).sort();

async function accepted(files = {}) {
  const mod = modOf(files);
  await test(mod.root, { update: true, prune: true });
  return mod;
}

const paa = (opacity: number) => writePaa({ width: 4, height: 4, rgba: new Uint8Array(64).fill(opacity) });

describe('cases', () => {
  it('are new until --update, which alone writes', async () => {
    const { root, path } = modOf();
    expect(failures(await test(root))).toEqual([`new ${ENGINE}`, `new ${FUEL}`]);
    expect(existsSync(path('snapshots'))).toBe(false);
    expect(failures(await test(root, { update: true }))).toEqual([]);
    const again = await test(root);
    expect(again.report.cases.map(({ outcome }) => outcome)).toEqual(['passed', 'passed']);
    expect(again.drawnCount).toBe(0);
  });

  it('draw identical displays once', async () => {
    const run = await test(modOf({ 'config.cpp': vehicles('A', 'B', 'C') }).root);
    expect([run.report.cases.length, run.drawnCount]).toEqual([6, 2]);
  });

  it('fly only the pages that flight changes', async () => {
    const { root, edit } = modOf();
    edit('source = "static"', 'source = "speed"');
    const flown = ['+climb', '+dive', '+slow'].map((state) => FUEL.replace('.png', `${state}.png`));
    expect(filesOf(await test(root))).toEqual([ENGINE, ...flown, FUEL]);
  });

  it('come from the project file too, and a faulty one costs only itself', async () => {
    const { root } = modOf({
      'boresight.toml': `${SMALL}exclude = ["engine"]
[[test.case]]\nname = "CON"\nset = { user0 = 2 }\nscenario = "cruise"\ntime = 3
[[test.case]]\nname = "a/b: c?"\npage = "Fule"
[[test.case]]\nname = "huge"\nsize = 99999
[[test.case]]\nname = "typo"\nset = { pich = 2 }`,
    });
    const run = await test(root, { update: true });
    expect(filesOf(run)).toEqual([FUEL, '_CON.png', 'a.b-c-.png', 'huge.png', 'typo.png']);
    expect(failures(run)).toEqual(['errored a.b-c-.png', 'errored huge.png', 'errored typo.png']);
    expect(linesOf(run)[0]).toBe('boresight.toml:9: There is no page "Fule". Did you mean "Fuel"?');
  });

  it('have short names however long their classes are', async () => {
    const long = 'Long'.repeat(40);
    const screen = SCREEN.replace('Fuel', `${long}A${long}`).replace('Engine', `${long}B${long}`);
    const files = filesOf(await test(modOf({ 'screen.hpp': screen, 'config.cpp': vehicles(long) }).root));
    expect(new Set(files).size).toBe(2);
    for (const file of files) expect(file).toMatch(/^[\w.~]{64}\/[\w.~]{64}\.png$/);
  });

  it('must exist', async () => {
    await expect(test(modOf().root, { filters: ['nothing'] })).rejects.toThrow('No case fits');
    await expect(test(modOf({ 'boresight.toml': '[test]\nauto = false' }).root)).rejects.toThrow(
      'nothing to compare',
    );
  });

  it('give the coverage, with the elements that none draws', async () => {
    const { report } = await test(modOf({ 'boresight.toml': `${SMALL}exclude = "Engine"` }).root);
    expect(report.coverage).toEqual({
      elements: 4,
      undrawn: [
        {
          display: 'CfgVehicles/Jet/MFD/Screen',
          element: 'Draw/Engine/Block',
          source: { file: 'screen.hpp', line: 12 },
        },
      ],
    });
  });

  it('include overlays and dialogs', async () => {
    const { path } = modOf();
    cpSync(`${REPOSITORY}/fixtures/screen-overlays`, path('ui'), { recursive: true });
    await test(path(''), { update: true, filters: ['Kneeboard', 'SlingLoad'] });
    const config = readFileSync(path('ui/kneeboard.hpp'), 'utf8');
    writeFileSync(path('ui/kneeboard.hpp'), config.replace(/text = "(\w)/, 'text = "~$1'));
    const run = await test(path(''), { filters: ['Kneeboard', 'SlingLoad'] });
    expect(failures(run)).toContain('changed Kneeboard/Default.png');
    expect(failures(run).join()).not.toContain('SlingLoad');
    expect(linesOf(run)[0]).toMatch(/^ui\/kneeboard\.hpp:\d+: \S+ other text: ".*" to "~/);
  });
});

describe('a change', () => {
  it.each([
    [
      '{0.8,0.6}',
      '{0.804,0.6}',
      '7: Draw/Fuel/Pipe moved in part: the moves of its 3 points add up to {0.004, 0}',
    ],
    [
      '0.3},1},{{0.8,0.3},1},{{0.8,0.6',
      '0.31},1},{{0.8,0.31},1},{{0.8,0.61',
      '7: Draw/Fuel/Pipe moved by {0, 0.01}',
    ],
    [',{{0.8,0.6},1}', '', '7: Draw/Fuel/Pipe reshaped: 3 points to 2'],
    ['width = 6', 'width = 20', '7: Draw/Fuel/Pipe restyled: width 6 to 20'],
    ['"FUEL"', '"FULL"', '8: Draw/Fuel/Title other text: "FUEL" to "FULL"'],
    ['class Title', '// class Title', '4: Draw/Fuel/Title gone'],
    [
      'class Title',
      'class Dot { type = line; points[] = {{{0,1},1},{{1,0},1}}; }; class Title',
      '8: Draw/Fuel/Dot added',
    ],
  ])('from %s to %s fails the one page and names the element', async (from, to, line) => {
    const { root, edit } = await accepted();
    edit(from, to);
    const run = await test(root);
    expect(failures(run)).toEqual([`changed ${FUEL}`]);
    expect(linesOf(run)).toEqual([`screen.hpp:${line}`]);
  });

  it('of colour names each element, but not one that was only renamed', async () => {
    const { root, edit } = await accepted();
    edit('Border', 'Edge');
    edit('{0,1,0}', '{1,0,0}');
    expect(linesOf(await test(root))).toEqual([
      'screen.hpp:7: Draw/Fuel/Pipe recoloured: {0, 1, 0, 1} to {1, 0, 0, 1}',
      'screen.hpp:8: Draw/Fuel/Title recoloured: {0, 1, 0, 1} to {1, 0, 0, 1}',
    ]);
  });

  it('of layout, line ends or names alone fails nothing', async () => {
    const { root, path } = await accepted();
    writeFileSync(
      path('screen.hpp'),
      `// Tidied\r\n${SCREEN.replaceAll(/; ?/g, ';\r\n\t').replace('Pipe', 'Hose')}`,
    );
    expect(failures(await test(root))).toEqual([]);
    await test(root, { update: true });
    expect(readFileSync(path('snapshots/frames/Screen-Fuel.frame.json'), 'utf8')).toContain('Hose');
  });

  it('to the values that open a page fails it, though discovery follows', async () => {
    const { root, edit } = await accepted();
    edit('(user0 > 1.5) * (user0 < 2.5)', '(user0 > 6.5) * (user0 < 7.5)');
    const run = await test(root);
    expect(failures(run)).toEqual([`changed ${ENGINE}`]);
    expect(linesOf(run)).toEqual([
      expect.stringContaining('another state (user0 2 to 7)'),
      expect.stringContaining('Block gone: Draw/Engine'),
    ]);
    await test(root, { update: true });
    expect(failures(await test(root, { drawsAll: true }))).toEqual([]);
  });

  it('to the content of a texture is seen', async () => {
    const screen = SCREEN.replace('type = "polygon";', 'type = "polygon"; texture = "\\mask.paa";');
    const { root, path } = await accepted({ 'screen.hpp': screen, 'mask.paa': paa(255) });
    writeFileSync(path('mask.paa'), paa(100));
    expect(linesOf(await test(root))).toEqual([
      expect.stringMatching(/Block restyled: the files of .*mask.paa have changed/),
    ]);
  });

  it("to a font's pages or metrics is seen", async () => {
    const fxy = (advance: number) => {
      const glyph = { page: 1, x: 0, y: 0, width: 4, height: 4, offsetX: 0, offsetY: 0, advance };
      return writeFxy({
        lineHeight: 4,
        glyphs: new Map([...'FUEL'].map((one) => [one.charCodeAt(0), glyph])),
      });
    };
    const { root, path } = await accepted({
      'config.cpp': `class CfgFontFamilies { class Own { fonts[] = {"own4"}; }; };\n${vehicles('Jet')}`,
      'screen.hpp': `font = "Own"; ${SCREEN}`,
      'own4.fxy': fxy(5),
      'own4-01.paa': paa(255),
    });
    for (const [file, content] of [
      ['own4-01.paa', paa(100)],
      ['own4.fxy', fxy(7)],
    ] as const) {
      writeFileSync(path(file), content);
      expect(linesOf(await test(root, { update: true }))).toEqual([
        'screen.hpp:8: Draw/Fuel/Title restyled: the files of Own have changed',
      ]);
    }
  });

  it('of paint order alone is named', async () => {
    const over =
      'class Over { color[] = {1,0,0}; class Bar { type = line; width = 50; points[] = {{{0,0.3},1},{{1,0.3},1}}; }; };';
    const { root, edit } = await accepted({
      'screen.hpp': SCREEN.replace('class Pipe', `${over} class Pipe`),
    });
    edit(`${over} `, '');
    edit('class Title', `${over} class Title`);
    expect(linesOf(await test(root))).toEqual([
      'screen.hpp:7: Draw/Fuel/Pipe reordered: now under Draw/Fuel/Over/Bar',
    ]);
  });

  it('of size is said to be one', async () => {
    const { root, edit } = await accepted();
    edit('128', '64', 'boresight.toml');
    expect(linesOf(await test(root))[0]).toBe('The picture has changed: size 128x128 to 64x64.');
  });

  it('passes within the limits, and is then not written', async () => {
    const { root, edit, path } = await accepted();
    const before = contentsOf(path('snapshots'));
    edit('{0.8,0.6}', '{0.8,0.604}');
    const pixels = (await test(root)).report.cases[0]!.differingPixels!;
    expect(pixels).toBeLessThan(5);
    expect(failures(await test(root, { maxDiffPixels: pixels - 1 }))).toHaveLength(1);
    expect(failures(await test(root, { threshold: 0.9 }))).toEqual([]);
    expect(failures(await test(root, { maxDiffPixels: pixels, update: true }))).toEqual([]);
    expect(contentsOf(path('snapshots'))).toEqual(before);
  });
});

describe.each([
  [1, VERSION_1, 'Jet.MFD.Screen/'],
  [2, {}, 'frames/Screen-'],
])('baselines of version %i', (version, seed, recordStart) => {
  const stored = (files = {}) => accepted({ ...seed, ...files });

  it('are noticed when replaced, damaged or missing, and --update mends them', async () => {
    const { root, path } = await stored();
    const before = contentsOf(path('snapshots'));
    const fuel = path(`snapshots/${FUEL}`);
    for (const [spoil, outcome, words] of [
      [() => copyFileSync(path(`snapshots/${ENGINE}`), fuel), 'changed', 'its picture was replaced'],
      [() => writeFileSync(fuel, readFileSync(fuel).subarray(0, 90)), 'errored', 'cut short'],
      [() => writeFileSync(fuel, 'version https://git-lfs.github.com/spec/v1'), 'errored', 'git lfs pull'],
      [() => rmSync(fuel), 'new', ''],
    ] as const) {
      spoil();
      const run = await test(root);
      expect(failures(run)).toEqual([`${outcome} ${FUEL}`]);
      expect(linesOf(run).join()).toContain(words);
      await test(root, { update: true });
      expect(contentsOf(path('snapshots'))).toEqual(before);
    }
  });

  it('are compared by their pixels when the frame file is damaged, and refused when it is newer', async () => {
    const { root, path, edit } = await stored();
    edit('"version"', '<<<<<<< HEAD', `snapshots/${recordStart}Fuel.frame.json`);
    const run = await test(root);
    expect([failures(run), run.drawnCount]).toEqual([[], 1]);
    edit('"version":', '"version": 3, "was":', `snapshots/${recordStart}Engine.frame.json`);
    const before = contentsOf(path('snapshots'));
    await expect(test(root, { update: true })).rejects.toThrow('baseline of version 3');
    expect(contentsOf(path('snapshots'))).toEqual(before);
  });

  it('are found in any letter case', async () => {
    const { root, path } = await stored();
    renameSync(path('snapshots/Jet.MFD.Screen'), path('snapshots/JET.mfd.screen'));
    expect(failures(await test(root))).toEqual([]);
  });

  it('are updated only where the filter says', async () => {
    const { root, edit } = await stored();
    edit('0.95', '0.5');
    await test(root, { update: true, filters: [FUEL] });
    expect(failures(await test(root))).toEqual([`changed ${ENGINE}`]);
  });

  it('go stale, and --prune removes only what was written', async () => {
    const { root, path } = await stored({ 'config.cpp': vehicles('Jet', 'Old', 'Touched') });
    writeFileSync(path('config.cpp'), vehicles('Jet'));
    const theirs = ['notes.png', 'notes.frame.json', 'Touched.MFD.Screen/Fuel.png'];
    mkdirSync(path('snapshots/Touched.MFD.Screen'), { recursive: true });
    for (const file of theirs) writeFileSync(path(`snapshots/${file}`), '{}');
    cpSync(path('snapshots/Jet.MFD.Screen'), path('snapshots/Backup'), { recursive: true });
    expect(failures(await test(root, { update: true }))).toHaveLength(4);
    expect(failures(await test(root, { prune: true }))).toEqual([]);
    const left = Object.keys(contentsOf(path('snapshots')));
    expect(left.filter((file) => !/^(Jet|Backup|frames)/.test(file)).sort()).toEqual(theirs.sort());
    expect(left).toHaveLength(theirs.length + (version === 1 ? 8 : 6));
    expect(existsSync(path('snapshots/Old.MFD.Screen'))).toBe(false);
  });

  it('of other addons are not stale to a run on one addon', async () => {
    const addon = (name: string) => ({
      [`addons/${name}/config.cpp`]: vehicles(name),
      [`addons/${name}/screen.hpp`]: SCREEN,
    });
    const { path } = await stored({ 'config.cpp': '', ...addon('a'), ...addon('b') });
    const run = await test(path('addons/a'), { prune: true });
    expect(run.report.cases.map(({ outcome }) => outcome)).toEqual(['passed', 'passed']);
  });
});

describe('baselines', () => {
  it('stay as they are outside the folder that a caller confines them to', async () => {
    const elsewhere = modOf().path('new');
    const { root } = modOf({ 'boresight.toml': `${SMALL}snapshots = "${elsewhere}"` });
    await expect(test(root, { update: true, writesWithin: root })).rejects.toThrow('outside the project');
    expect(existsSync(elsewhere)).toBe(false);
  });

  it('and reports are never written into another mod', async () => {
    const { root, path } = modOf({ 'boresight.toml': 'mods = "@dep"', '@dep/addons/x/config.cpp': '' });
    await expect(test(root, { update: true, snapshotFolder: path('@dep/new') })).rejects.toThrow(
      'another mod',
    );
    await expect(test(root, { reportFolder: path('@dep/new') })).rejects.toThrow('another mod');
    expect(existsSync(path('@dep/new'))).toBe(false);
  });

  it('owe nothing to an installed game, unless the project file asks for it', async () => {
    const steam = modOf({
      'steamapps/common/Arma 3/Addons/core.pbo': writePbo(
        { 'config.cpp': 'class CfgPatches { class A3 {}; }; class Red { color[] = {1,0,0}; };' },
        { prefix: 'a3' },
      ),
    });
    const { root, path } = await accepted({
      'config.cpp': `class Red;\n${vehicles('Jet').replace('Screen', 'Screen: Red')}`,
    });
    const load = { steamFolders: [steam.root] };
    expect(failures(await test(root, { load }))).toEqual([]);
    writeFileSync(path('boresight.toml'), `game = true\n${SMALL}`);
    expect(failures(await test(root, { load }))).toHaveLength(2);
  });
});

describe('the kept plan', () => {
  function cached() {
    const kept = new Map<string, string>();
    let loads = 0;
    const cache = {
      get: (key: string) => kept.get(key),
      set: (key: string, value: string) => {
        if (key.startsWith('snapshot plan')) loads++;
        kept.set(key, value);
      },
    };
    return { kept, loads: () => loads, options: { load: { cache }, build: 'one' } };
  }

  it('serves the run after an update, with the same report', async () => {
    const { root } = modOf();
    const { options, loads } = cached();
    await test(root, { ...options, update: true });
    const { report } = await test(root, options);
    expect(loads()).toBe(1);
    expect(report).toEqual((await test(root, { drawsAll: true })).report);
  });

  it('is dropped for an edit that keeps the size and the time, and for a new file', async () => {
    const { root, path, edit } = await accepted();
    const { options } = cached();
    utimesSync(path('screen.hpp'), 1000, 1000);
    await test(root, options);
    const { size } = statSync(path('screen.hpp'));
    edit('FUEL', 'FULL');
    utimesSync(path('screen.hpp'), 1000, 1000);
    expect(statSync(path('screen.hpp')).size).toBe(size);
    expect(failures(await test(root, options))).toEqual([`changed ${FUEL}`]);
    cpSync(modOf({ 'config.cpp': vehicles('Heli') }).root, path('heli'), { recursive: true });
    expect(filesOf(await test(root, options))).toHaveLength(4);
  });

  it('is dropped when damaged, or made by another build or with other options', async () => {
    const { root } = await accepted();
    const { options, kept, loads } = cached();
    await test(root, options);
    for (const [key, value] of kept) kept.set(key, value.replace('Fuel', 'Fool'));
    expect(failures(await test(root, options))).toEqual([]);
    await test(root, { ...options, build: 'two' });
    await test(root, { build: 'two', load: { ...options.load, defines: { A: '1' } } });
    expect(loads()).toBe(4);
  });

  it('does not hide a replaced baseline', async () => {
    const { root, path } = await accepted();
    const { options, loads } = cached();
    await test(root, options);
    copyFileSync(path(`snapshots/${ENGINE}`), path(`snapshots/${FUEL}`));
    expect([failures(await test(root, options)), loads()]).toEqual([[`changed ${FUEL}`], 1]);
  });
});

describe('diff', () => {
  const diff = (before: string, after: string) => {
    const side = (path: string) => ({ fileSystem: nodeFileSystem, path, load: {} });
    return runDiff(side(before), side(after), {});
  };

  it('proves that a macro changed nothing, without drawing', async () => {
    const refactored = `#define AT(x,y) {{x,y},1}\n${SCREEN.replaceAll(/\{\{([\d.]+,[\d.]+)\},1\}/g, 'AT($1)')}`;
    const run = await diff(modOf().root, modOf({ 'screen.hpp': refactored }).root);
    expect([failures(run), run.report.cases.length, run.drawnCount]).toEqual([[], 2, 0]);
  });

  it('finds what changed, came and went, and writes nothing', async () => {
    const after = modOf({ 'screen.hpp': SCREEN.replace('"FUEL"', '"FULL"').replace('Engine', 'Motor') });
    const files = contentsOf(after.root);
    const run = await diff(modOf().root, after.root);
    expect(failures(run)).toEqual([`changed ${FUEL}`, 'new Jet.MFD.Screen/Motor.png', `stale ${ENGINE}`]);
    expect(linesOf(run)).toEqual(['screen.hpp:8: Draw/Fuel/Title other text: "FUEL" to "FULL"']);
    expect(contentsOf(after.root)).toEqual(files);
  });
});
