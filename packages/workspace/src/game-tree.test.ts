import { describe, expect, it } from 'vitest';
import { dumped, faultsOf, load, textOf } from '../test/helpers.ts';

const including = (path: string) => `#include "${path}"\n`;

describe('prefixes', () => {
  it.each([
    ['$PBOPREFIX$', '\\z\\jet\\ \r\n'],
    ['$pboprefix$.txt', '// the path\n\nz/jet'],
    ['PboPrefix.txt', 'version=1\nPrefix = "z\\jet";'],
    ['$PREFIX$', 'z\\jet\nversion=1'],
  ])('reads %s', (name, text) => {
    const workspace = load({ [`/a/${name}`]: text, '/a/config.cpp': '', '/a/Data/x.paa': 'x' }, '/a');
    expect(textOf(workspace.findAsset('Z\\jet\\data/X.paa')?.read())).toBe('x');
    expect(workspace.findAsset('\\other\\data\\x.paa')).toBeUndefined();
  });

  it('takes the longest prefix', () => {
    const files = {
      '/m/a/$PBOPREFIX$': 'z',
      '/m/a/config.cpp': '',
      '/m/a/b/x.paa': 'short',
      '/m/b/$PBOPREFIX$': 'z\\b',
      '/m/b/x.paa': 'long',
    };
    expect(textOf(load(files, '/m').findAsset('\\z\\b\\x.paa')?.read())).toBe('long');
  });

  it.each([
    ['its name', '/m/addons/core/h.hpp', '\\core\\h.hpp'],
    ['the HEMTT convention', '/m/addons/core/h.hpp', '\\z\\jet\\addons\\core\\h.hpp'],
    ['a path that ends in its name', '/m/addons/core/h.hpp', '\\studio\\core\\h.hpp'],
  ])('matches a folder without a prefix file by %s', (_, file, path) => {
    const files = {
      '/m/addons/hud/config.cpp': including(path),
      '/m/addons/hud/h.hpp': 'a = 0;',
      [file]: 'a = 1;',
    };
    expect(dumped(load(files, '/m/addons/hud'))).toBe('{"a":1}');
  });

  it('matches a renamed download', () => {
    const files = { '/jet-main/config.cpp': including('\\Jet\\ui\\h.hpp'), '/jet-main/ui/h.hpp': 'a = 1;' };
    expect(dumped(load(files, '/jet-main'))).toBe('{"a":1}');
  });

  it("does not take the project's header for CBA's of the same name", () => {
    const workspace = load(
      {
        '/m/addons/main/config.cpp': `${including('script_macros.hpp')}a = QUOTE(b);`,
        '/m/addons/main/script_macros.hpp': including('\\x\\cba\\addons\\main\\script_macros.hpp'),
      },
      '/m',
    );
    expect(dumped(workspace)).toBe('{"a":"b"}');
  });
});

describe('includes', () => {
  it.each([
    ['include/ as a mirror', { '/m/include/x/lib/h.hpp': 'a = 1;' }],
    [
      'a prefix file in include/',
      { '/m/include/any/$PBOPREFIX$': 'x\\lib', '/m/include/any/h.hpp': 'a = 1;' },
    ],
    ['a work drive', { '/p/x/lib/h.hpp': 'a = 1;' }],
    ["another mod's sources", { '/p/addons/l/$PBOPREFIX$': 'x\\lib', '/p/addons/l/h.hpp': 'a = 1;' }],
  ])('searches %s', (_, files) => {
    const project = {
      '/m/addons/a/config.cpp': including('\\x\\lib\\h.hpp'),
      '/m/include/x/config.cpp': 'b = 1;',
    };
    expect(dumped(load({ ...project, '/p/readme': '', ...files }, '/m', { includes: ['/p'] }))).toBe(
      '{"a":1}',
    );
  });

  it('looks beside the header first, and then beside its config', () => {
    const files = {
      '/a/config.cpp': including('UI\\base.hpp'),
      '/a/ui/Base.hpp': including('near.hpp') + including('ui/far.hpp'),
      '/a/ui/near.hpp': 'near = 1;',
      '/a/near.hpp': 'near = 0;',
      '/a/ui/far.hpp': 'far = 1;',
    };
    expect(dumped(load(files, '/a'))).toBe('{"near":1,"far":1}');
  });

  it("follows .. through the game's tree where folders are named otherwise", () => {
    const files = {
      '/m/one/$PBOPREFIX$': 'z\\hud',
      '/m/one/config.cpp': including('..\\main\\h.hpp'),
      '/m/two/$PBOPREFIX$': 'z\\main',
      '/m/two/h.hpp': 'file = __FILE__;',
    };
    expect(load(files, '/m').config.text('file')).toBe('\\z\\main\\h.hpp');
  });

  it.each([
    '..\\private.hpp',
    '../../home/private.hpp',
    '\\..\\private.hpp',
    '\\m\\..\\..\\private.hpp',
    '/home/private.hpp',
  ])('does not let %s out of the project', (path) => {
    const workspace = load(
      { '/home/m/config.cpp': including(path), '/home/private.hpp': 'a = 1;' },
      '/home/m',
    );
    expect(dumped(workspace)).toBe('{}');
    expect(faultsOf(workspace)).toEqual(['missing-include']);
    expect(workspace.findAsset(path)).toBeUndefined();
    expect(workspace.sourceText('/home/m/../private.hpp')).toBeUndefined();
  });

  it('says how to reach a header outside the project, and that works', () => {
    const files = { '/w/m/config.cpp': including('..\\h.hpp'), '/w/h.hpp': 'a = 1;' };
    expect(load(files, '/w/m').diagnostics[0]?.help).toMatch(/outside the project/);
    expect(dumped(load(files, '/w/m', { includes: ['/w'] }))).toBe('{"a":1}');
    expect(dumped(load({ ...files, '/w/boresight.toml': '' }, '/w/m'))).toBe('{"a":1}');
  });
});
