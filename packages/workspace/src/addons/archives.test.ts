import { writeBinarisedStringtable, writePbo } from '@boresight/formats/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { binarise } from '../../test/binarise.ts';
import { classAt, dumped, faultsOf, load, patches, textOf, WatchedFiles } from '../../test/helpers.ts';
import { WorkspaceLoader } from '../index.ts';

const SOURCE = `${patches('jet')} enum { LOW, HIGH };
  class CfgVehicles { class Plane { parts[] = {1}; }; class Jet: Plane {
    name = "$STR_jet"; mode = HIGH; parts[] += {{0.1, "a"}, {}}; class MFD { class HUD { type = line; }; };
  }; };`;

const JET = writePbo(
  {
    'config.bin': binarise(SOURCE),
    'stringtable.bin': writeBinarisedStringtable({ English: { STR_jet: 'Jet' }, German: {} }),
    'Data\\hud.paa': 'pixels',
  },
  { prefix: 'z\\jet', method: 'lzss' },
);

describe('shipped mods', () => {
  it.each([
    ['/x/config.bin', binarise(SOURCE)],
    ['/x/renamed.dat', binarise(SOURCE)],
    ['/x/jet.pbo', JET],
    ['/x/jet.download', JET],
    ['/x/text.pbo', writePbo({ 'config.bin': SOURCE })],
    ['/x/misnamed.pbo', writePbo({ 'Config.cpp': binarise(SOURCE) })],
  ])('gives the config of the source for %s', (path, bytes) => {
    const workspace = load({ [path]: bytes }, path);
    expect(dumped(workspace)).toBe(dumped(load({ '/s/config.cpp': SOURCE }, '/s')));
    expect(classAt(workspace, 'CfgVehicles/Jet').number('mode')).toBe(1);
    expect(workspace.owns(classAt(workspace, 'CfgVehicles/Jet/MFD/HUD'))).toBe(true);
    expect([workspace.isLoneFragment, workspace.diagnostics]).toEqual([false, []]);
  });

  it('finds assets and texts in an @mod', () => {
    const workspace = load({ '/@jet/Addons/jet.pbo': JET }, '/@jet', { language: 'German' });
    expect(textOf(workspace.findAsset('\\z\\jet\\data\\HUD.paa')?.read())).toBe('pixels');
    expect(classAt(workspace, 'CfgVehicles/Jet').text('name')).toBe('Jet');
  });

  it('loads the neighbours that an archive requires, and includes across archives', () => {
    const files = {
      '/@jet/addons/jet.pbo': JET,
      '/@jet/addons/lib.pbo': writePbo({ 'config.cpp': 'unwanted = 1;', 'h.hpp': '#define A 1' }),
      '/@jet/addons/hud.pbo': writePbo({
        'config.cpp': `${patches('hud', 'jet')}#include "ui\\a.hpp"`,
        'ui\\a.hpp': '#include "\\lib\\h.hpp"\na = A;',
      }),
    };
    const workspace = load(files, '/@jet/addons/hud.pbo');
    expect([workspace.config.number('a'), workspace.config.number('unwanted')]).toEqual([1, undefined]);
    expect(workspace.owns(classAt(workspace, 'CfgVehicles/Jet'))).toBe(false);
    expect(workspace.sourceText('/@jet/addons/hud.pbo/ui/a.hpp')).toContain('a = A;');
  });

  it('opens a packed mission', () => {
    const workspace = load(
      { '/op.Altis.pbo': writePbo({ 'Description.ext': 'a = 1;', 'a.paa': 'x' }) },
      '/op.Altis.pbo',
    );
    expect([dumped(workspace), textOf(workspace.findAsset('a.paa')?.read())]).toEqual(['{"a":1}', 'x']);
  });

  it('prefers sources to what was built from them', () => {
    const files = {
      '/m/addons/jet/$PBOPREFIX$': 'z\\jet',
      '/m/addons/jet/config.cpp': 'a = 1;',
      '/m/addons/jet/config.bin': binarise('b = 1;'),
      '/m/addons/z_jet.pbo': JET,
      '/m/.hemttout/addons/other.pbo': writePbo({ 'config.cpp': 'c = 1;' }),
    };
    expect(dumped(load(files, '/m'))).toBe('{"a":1}');
    expect(
      dumped(
        load(
          { ...files, '/m/addons/jet/$PBOPREFIX$': '', '/m/addons/z_jet.pbo': '', '/m/addons/Jet.pbo': JET },
          '/m',
        ),
      ),
    ).toBe('{"a":1}');
  });

  it('opens a build that lies among its sources', () => {
    const files = {
      '/m/.hemtt/project.toml': '',
      '/m/addons/jet/$PBOPREFIX$': 'z\\jet',
      '/m/addons/jet/config.cpp': 'a = 1;',
      '/m/.hemttout/addons/jet.pbo': JET,
    };
    expect(dumped(load(files, '/m/.hemttout'))).toBe(dumped(load({ '/jet.pbo': JET }, '/jet.pbo')));
  });

  it('reads an archive by offset', () => {
    const files = new WatchedFiles({
      '/a.pbo': writePbo({ 'big.paa': new Uint8Array(1e6), 'config.cpp': 'a = 1;' }),
    });
    expect(dumped(new WorkspaceLoader(files, '/a.pbo').load())).toBe('{"a":1}');
    expect(files.bytesRead).toBeLessThan(50_000);
  });
});

describe('unreadable files', () => {
  const BAD = [
    ['dlc.ebo', JET, /encrypted/],
    ['locked.pbo', writePbo({ 'config.bin': 'x' }, { method: 'encrypted' }), /encrypted/],
    ['cut.pbo', JET.slice(0, 40), /cut short/],
    ['empty.pbo', new Uint8Array(), /cut short/],
    ['config.pbo', writePbo({ 'config.bin': binarise(SOURCE).slice(0, 20) }), /cut short/],
    [
      'junk.pbo',
      writePbo({ '..\\..\\config.cpp': 'out = 1;', 'a.txt': 'a' }),
      /scrambled, so 1 of its files is/,
    ],
  ] as const;

  it.each(BAD)('gives %s one line, and loads the rest', (name, bytes, reason) => {
    const workspace = load({ '/@m/addons/jet.pbo': JET, [`/@m/addons/${name}`]: bytes }, '/@m');
    expect(workspace.config.ownEntries().map((entry) => entry.name)).toEqual(['CfgPatches', 'CfgVehicles']);
    expect(faultsOf(workspace)).toEqual(['unreadable-file']);
    expect(workspace.diagnostics[0]?.message).toMatch(reason);
    expect(workspace.diagnostics[0]?.message).toContain(name);
  });

  it.each(['/@m/addons/dlc.ebo', '/@m'])('says why when %s is all there is', (path) => {
    expect(() => load({ '/@m/addons/dlc.ebo': JET }, path)).toThrow(/encrypted/);
  });

  it("never asks the disk for an entry's name", () => {
    const packed = writePbo({
      'config.cpp': '#include "..\\beside.hpp"\n#include "in.hpp"',
      'in.hpp': 'a = 1;',
    });
    const files = new WatchedFiles({ '/@m/addons/a.pbo': packed, '/@m/addons/beside.hpp': 'b = 1;' });
    expect(dumped(new WorkspaceLoader(files, '/@m').load())).toBe('{"a":1}');
    expect(new Set(files.reads)).toEqual(new Set(['/@m/addons/a.pbo']));
  });

  it('loads the rest whatever bytes of an archive are changed', () => {
    const stored = writePbo(
      { 'config.bin': binarise(SOURCE), 'data\\hud.paa': 'pixels' },
      { prefix: 'z\\jet' },
    );
    const changes = fc.array(fc.tuple(fc.nat(stored.length - 1), fc.nat(255)), {
      minLength: 1,
      maxLength: 4,
    });
    fc.assert(
      fc.property(fc.constantFrom(stored, JET), changes, (archive, changed) => {
        const bytes = archive.slice();
        for (const [at, byte] of changed) bytes[at] = byte;
        const workspace = load(
          { '/@m/a.pbo': bytes, '/@m/b.pbo': writePbo({ 'config.cpp': 'sound = 1;' }) },
          '/@m',
        );
        workspace.findAsset('z\\jet\\data\\hud.paa')?.read();
        expect(dumped(workspace)).toContain('"sound":1');
      }),
      { seed: 1, numRuns: 200 },
    );
  });
});
