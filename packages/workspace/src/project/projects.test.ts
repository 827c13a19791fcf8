import { encodeText, InputError } from '@boresight/base';
import { describe, expect, it } from 'vitest';
import { classAt, dumped, faultsOf, load, patches, stringtable, textOf } from '../../test/helpers.ts';
import { MemoryFileSystem, surveyProject, WorkspaceLoader } from '../index.ts';

const MOD = {
  '/mod/addons/avionics/$PBOPREFIX$': 'z\\jet\\addons\\avionics',
  '/mod/addons/avionics/config.cpp': `${patches('jet_avionics', 'jet_main', 'A3_Data_F')}
    #include "\\Z\\Jet\\addons\\MAIN\\Macros.hpp"
    class CfgVehicles { class Jet { speed = FAST; class MFD {}; }; };`,
  '/mod/addons/main/$PBOPREFIX$': 'z\\jet\\addons\\main',
  '/mod/addons/main/config.cpp': `${patches('jet_main')} class CfgVehicles { class Jet { speed = 1; mass = 9; }; class Truck {}; };`,
  '/mod/addons/main/macros.hpp': '#define FAST 900',
  '/mod/addons/sounds/config.cpp': `${patches('jet_sounds')} class CfgSounds {};`,
  '/mod/optionals/slow/config.cpp': `${patches('jet_slow', 'jet_avionics')} class CfgVehicles { class Jet { speed = 5; }; };`,
  '/mod/tools/template/config.cpp': 'class Template {};',
};

describe('what is loaded', () => {
  it('merges a project in requiredAddons order, without optionals and tools', () => {
    const workspace = load(MOD, '/mod');
    expect(classAt(workspace, 'CfgVehicles/Jet').number('speed')).toBe(900);
    expect(workspace.config.ownClasses().map(({ name }) => name)).toEqual([
      'CfgPatches',
      'CfgVehicles',
      'CfgSounds',
    ]);
    expect(workspace.diagnostics).toMatchObject([
      { code: 'missing-addon', severity: 'note', message: 'Required, but not loaded: A3_Data_F.' },
    ]);
  });

  it.each(['/mod/addons/avionics', '/mod/addons/avionics/config.cpp', '/MOD/Addons/Avionics/'])(
    'loads %s with what it requires, and owns only what it writes',
    (path) => {
      const workspace = load(MOD, path);
      expect(workspace.root).toBe('/mod');
      expect(classAt(workspace, 'CfgVehicles/Jet').number('mass')).toBe(9);
      expect(workspace.config.child('CfgSounds')).toBeUndefined();
      expect(workspace.owns(classAt(workspace, 'CfgVehicles/Jet/MFD'))).toBe(true);
      expect(workspace.owns(classAt(workspace, 'CfgVehicles/Truck'))).toBe(false);
    },
  );

  it('does not expand the rest of an addon that is not required', () => {
    const files = {
      ...MOD,
      '/mod/addons/sounds/config.cpp': `${patches('jet_sounds')}#include "huge.hpp"`,
      '/mod/addons/sounds/huge.hpp': '',
    };
    expect(load(files, '/mod/addons/avionics').dependencies().files).not.toContain(
      '/mod/addons/sounds/huge.hpp',
    );
    expect(load(files, '/mod').dependencies().files).toContain('/mod/addons/sounds/huge.hpp');
  });

  it('finds a required addon whose CfgPatches is included', () => {
    const files = {
      ...MOD,
      '/mod/addons/main/config.cpp': '#include "patches.hpp"\nfound = 1;',
      '/mod/addons/main/patches.hpp': patches('JET_Main'),
    };
    expect(load(files, '/mod/addons/avionics').config.number('found')).toBe(1);
  });

  it('loads an optional addon, or one off the usual path, when it is opened', () => {
    expect(classAt(load(MOD, '/mod/optionals/slow'), 'CfgVehicles/Jet').number('speed')).toBe(5);
    expect(
      load({ ...MOD, '/mod/boresight.toml': '' }, '/mod/tools/template').config.child('Template'),
    ).toBeDefined();
  });

  it('loads configs in subfolders, except one that another includes', () => {
    const workspace = load(
      {
        '/a/config.cpp': 'class Outer {\n#include "inner\\config.cpp"\n};',
        '/a/inner/config.cpp': 'inner = 1;',
        '/a/other/config.cpp': 'other = 1;',
      },
      '/a',
    );
    expect(dumped(workspace)).toBe('{"Outer":{"inner":1},"other":1}');
  });

  it('reports a cycle of requirements and loads both addons', () => {
    const workspace = load(
      { '/m/a/config.cpp': `${patches('a', 'b')}a = 1;`, '/m/b/config.cpp': `${patches('b', 'a')}b = 2;` },
      '/m',
    );
    expect(faultsOf(workspace)).toEqual(['addon-cycle']);
    expect([workspace.config.number('a'), workspace.config.number('b')]).toEqual([1, 2]);
  });

  it("keeps a neighbour's errors as warnings, and drops its lesser faults", () => {
    const files = {
      ...MOD,
      '/mod/addons/main/config.cpp': `${patches('jet_main')}#include "no.hpp"\n#bad\n`,
    };
    const faults = load(files, '/mod/addons/avionics').diagnostics.filter(
      ({ severity }) => severity !== 'note',
    );
    expect(faults).toMatchObject([{ code: 'invalid-directive', severity: 'warning' }]);
  });

  it.each([
    ['/nothing', /no file or folder/],
    ['/art', /holds no config/],
    ['/art/hud.paa', /neither config text/],
  ])('refuses %s', (path, message) => {
    const open = () => load({ '/art/hud.paa': new Uint8Array([5, 255, 0, 0, 71, 0, 1]) }, path);
    expect(open).toThrow(InputError);
    expect(open).toThrow(message);
  });
});

describe('the root', () => {
  it.each([
    ['a project file', '/top/boresight.toml', '/top'],
    ['HEMTT', '/top/.hemtt/project.toml', '/top'],
    ['a repository', '/top/.git/HEAD', '/top'],
    ['nothing', '/top/readme.md', '/top/src/jet'],
  ])('is marked by %s', (_, mark, root) => {
    const files = new MemoryFileSystem({
      [mark]: '',
      '/top/src/jet/config.cpp': '',
      '/top/src/jet/ui/hud.hpp': '',
    });
    expect(surveyProject(files, '/top/src/jet/ui/hud.hpp')).toEqual({
      root,
      readablePaths: [root],
      foreignPaths: [],
    });
  });

  it.each([
    ['a config across a gap', 'addons/fleet/rotary/gnat/config.cpp'],
    ['a header beside no config', 'addons/common/ui/parts/hud.hpp'],
    ['a folder with its own prefix', 'addons/fleet/deep/part/config.cpp'],
    ['a mission packed in an addon', 'addons/fleet/missions/demo.VR/description.ext'],
    ['an optional addon', 'optionals/extra/a/b/config.cpp'],
  ])("is the mod's for %s", (_, path) => {
    const files = {
      '/mod/addons/fleet/config.cpp': '',
      '/mod/addons/fleet/deep/part/$PBOPREFIX$': 'part',
      '/mod/optionals/extra/config.cpp': '',
      '/mod/shared.hpp': 'list[] += {1};',
      [`/mod/${path}`]: `#include "${'..\\'.repeat(path.split('/').length - 1)}shared.hpp"`,
    };
    const workspace = load(files, `/mod/${path}`);
    expect([workspace.root, dumped(workspace), faultsOf(workspace)]).toEqual(['/mod', '{"list":[1]}', []]);
  });

  it('is the repository for a config however deep in its addon, which loads once', () => {
    const files = {
      '/r/.git': '',
      '/r/src/jet/config.cpp': '',
      '/r/src/jet/a/b/c/config.cpp': 'list[] += {1};',
    };
    const workspace = load(files, '/r/src/jet/a/b/c');
    expect([workspace.root, dumped(workspace)]).toEqual(['/r', '{"list":[1]}']);
  });

  it('is not drawn upwards by a folder of projects that is named addons', () => {
    expect(load({ 'D:/addons/work/jet/config.cpp': '' }, 'D:/addons/work/jet').root).toBe(
      'D:/addons/work/jet',
    );
  });

  it("is the mission for a header in the mission's own addons folder", () => {
    const files = {
      '/m/description.ext': 'class A {\n#include "addons\\hud\\ui\\a.hpp"\n};',
      '/m/addons/hud/ui/a.hpp': 'a = 1;',
    };
    const workspace = load(files, '/m/addons/hud/ui/a.hpp');
    expect([workspace.root, dumped(workspace)]).toEqual(['/m', '{"A":{"a":1}}']);
  });

  it('is never outside the repository', () => {
    expect(load({ '/boresight.toml': '', '/r/.git': '', '/r/config.cpp': '' }, '/r').root).toBe('/r');
  });

  it('is not drawn upwards by a stray config', () => {
    expect(load({ '/desk/config.cpp': '', '/desk/mods/jet/config.cpp': '' }, '/desk/mods/jet').root).toBe(
      '/desk/mods/jet',
    );
  });

  it('may be on a drive, with spaces, accents and $ in its path', () => {
    const files = {
      'C:/Mes mods/é$/config.cpp': '#include "HÉ.hpp"',
      'C:/Mes mods/é$/he\u0301.hpp': 'a = 1;',
    };
    expect(dumped(load(files, 'C:\\Mes mods\\é$'))).toBe('{"a":1}');
  });
});

describe('missions', () => {
  const MISSIONS = {
    '/m/one.Altis/description.ext': 'class RscTitles { class One { text = "$STR_hi"; }; };',
    '/m/one.Altis/stringtable.xml': stringtable('STR_hi', { English: 'Hi' }),
    '/m/one.Altis/img/logo.paa': 'logo',
    '/m/two.VR/description.ext': 'class Two {};',
  };

  it.each(['/m/one.Altis', '/m/one.Altis/description.ext'])(
    'opens %s, with paths from its folder',
    (path) => {
      const workspace = load({ ...MISSIONS, '/m/.git': '' }, path);
      expect(classAt(workspace, 'RscTitles/One').text('text')).toBe('Hi');
      expect(textOf(workspace.findAsset('IMG\\logo.paa')?.read())).toBe('logo');
      expect(workspace.isLoneFragment).toBe(false);
    },
  );

  it('opens a header of a mission in its context', () => {
    const files = {
      '/m/description.ext': 'class RscTitles {\n#include "ui\\a.hpp"\n};',
      '/m/ui/a.hpp': 'class A {};',
    };
    expect(dumped(load(files, '/m/ui/a.hpp'))).toBe('{"RscTitles":{"A":{}}}');
  });

  it('loads one of several, and says so', () => {
    const workspace = load(MISSIONS, '/m');
    expect(workspace.config.child('Two')).toBeUndefined();
    expect(faultsOf(workspace)).toEqual(['several-missions']);
  });

  it('leaves out a mission that is packed in an addon', () => {
    expect(dumped(load({ ...MISSIONS, '/m/config.cpp': 'a = 1;' }, '/m'))).toBe('{"a":1}');
  });

  it.each([
    ['/r/backend', '/r/town.Stratis'],
    ['/r/addons/backend', '/r/town.Stratis'],
    ['/r/addons/backend', '/r/missions/town.Stratis'],
  ])('loads the addon %s and the mission %s together', (addon, mission) => {
    const files = {
      [`${addon}/config.cpp`]: 'class RscTitles { class Hud {}; }; class CfgRemoteExec { mode = 1; };',
      [`${mission}/description.ext`]:
        'class RscTitles { class Cash {}; }; class CfgRemoteExec { mode = 2; };',
      [`${mission}/img/logo.paa`]: 'logo',
    };
    const workspace = load(files, '/r');
    expect(['Hud', 'Cash'].map((name) => workspace.owns(classAt(workspace, `RscTitles/${name}`)))).toEqual([
      true,
      true,
    ]);
    expect([textOf(workspace.findAsset('img\\logo.paa')?.read()), workspace.diagnostics]).toEqual([
      'logo',
      [],
    ]);
    expect(classAt(load(files, addon), 'RscTitles').child('Cash')).toBeUndefined();
  });

  it("never lets a mission change an addon's controls, and says why it is left out", () => {
    const workspace = load(
      {
        '/r/jet/config.cpp': 'class RscText; class Own: RscText {};',
        '/r/demo.VR/description.ext': '\nclass rsctext { w = 5; };',
      },
      '/r',
    );
    expect(classAt(workspace, 'Own').number('w')).toBeUndefined();
    expect(workspace.diagnostics).toMatchObject([
      { severity: 'note', message: expect.stringMatching(/demo\.VR is not loaded/), location: { line: 2 } },
      { code: 'missing-parent' },
    ]);
  });
});

describe('files as people save them', () => {
  const TEXTS = {
    '/m/a/$PBOPREFIX$': 'z\\höhe\n',
    '/m/a/config.cpp': '#include "\\z\\höhe\\h.hpp"\nunit = UNIT;\nlabel = "$STR_alt";\nlevel = LEVEL;\n',
    '/m/a/h.hpp': '#define UNIT \\\n\t"°"\n',
    '/m/a/stringtable.xml': stringtable('STR_alt', { English: 'ALT', German: 'HÖHE' }),
    '/m/boresight.toml': 'language = "German"\n[define]\nLEVEL = \'"é"\'\n',
  };

  it.each([
    ['utf-8', true],
    ['utf-16le', true],
    ['utf-16le', false],
    ['utf-16be', true],
    ['windows-1252', false],
  ] as const)('reads %s with CRLF and no final newline (BOM: %s)', (encoding, hasBom) => {
    const saved = Object.entries(TEXTS).map(([path, text]) => [
      path,
      encodeText(text.trimEnd().replaceAll('\n', '\r\n'), { encoding, hasBom }),
    ]);
    const { config, diagnostics } = load(Object.fromEntries(saved), '/m');
    expect(['unit', 'label', 'level'].map((name) => config.text(name))).toEqual(['°', 'HÖHE', 'é']);
    expect(diagnostics).toEqual([]);
  });

  it('reads lines that end in a carriage return alone', () => {
    expect(dumped(load({ '/a/config.cpp': '// note\r#define A 1\ra = A;' }, '/a'))).toBe('{"a":1}');
  });

  it.each('Dutch Swedish SerboCroatian Norwegian Icelandic Greek Finnish Danish'.split(' '))(
    'knows %s',
    (language) => {
      const files = {
        '/a/config.cpp': 'a = $STR_a;',
        '/a/stringtable.xml': stringtable('STR_a', { English: 'no', [language]: 'yes' }),
      };
      const { config, diagnostics } = load(files, '/a', { language });
      expect([config.text('a'), diagnostics]).toEqual(['yes', []]);
    },
  );

  it('calls a header past the size limit too large, at its include, and never missing', () => {
    const files = new MemoryFileSystem({ '/a/config.cpp': 'a = 1;\n#include "huge.hpp"\n' });
    const loader = new WorkspaceLoader(files, '/a');
    expect(faultsOf(loader.load())).toEqual(['missing-include']);
    files.write('/a/huge.hpp', new Uint8Array(128 * 2 ** 20 + 1));
    const workspace = loader.load();
    const tooLarge = {
      code: 'unreadable-file',
      message: expect.stringContaining('too large'),
      location: { line: 2 },
    };
    expect(workspace.diagnostics).toMatchObject([tooLarge]);
    expect(workspace.preprocess().diagnostics).toMatchObject([tooLarge]);
  });

  it('points at a misspelt language', () => {
    expect(load({ ...TEXTS, '/m/boresight.toml': '\nlanguage = "Germn"' }, '/m').diagnostics).toMatchObject([
      { code: 'unknown-language', help: 'Did you mean German?', location: { line: 2 } },
    ]);
  });

  it('reads a stringtable in the code page that it declares', () => {
    const xml = `<?xml version="1.0" encoding="windows-1251"?>${stringtable('STR_a', { English: '\xc4\xe0' })}`;
    const bytes = Uint8Array.from(xml, (character) => character.charCodeAt(0));
    expect(load({ '/a/config.cpp': 'a = $STR_a;', '/a/Stringtable.XML': bytes }, '/a').config.text('a')).toBe(
      'Да',
    );
  });
});
