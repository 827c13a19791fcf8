import { expect, it } from 'vitest';
import { classAt, dumped, type Files, load } from '../../test/helpers.ts';

const JET = {
  '/m/addons/jet/config.cpp': `#include "colours.hpp"
    class Base { class Draw {
      #include "pages\\fuel.hpp"
    }; };
    class MFD {
      class Left: Base {};
      class Right {
        #include "\\shared\\right.hpp"
      };
    };
    // #include "old.hpp"`,
  '/m/addons/jet/colours.hpp': '#define GREEN 7',
  '/m/addons/jet/pages/fuel.hpp': 'class Fuel { colour = GREEN; };',
  '/m/addons/jet/old.hpp': 'class Bones {}; class Draw {};',
  '/m/addons/shared/right.hpp': 'class Draw {};',
};

function ownedDisplays(path: string, files: Files = JET): string[] {
  const workspace = load(files, path);
  const displays = classAt(workspace, 'MFD').ownClasses();
  return displays.filter((display) => workspace.owns(display)).map(({ name }) => name);
}

it("loads a fragment with its config's macros", () => {
  const workspace = load(JET, '/m/addons/jet/pages/fuel.hpp');
  expect(classAt(workspace, 'MFD/Left/Draw/Fuel').number('colour')).toBe(7);
  expect(workspace.isLoneFragment).toBe(false);
});

it('owns the displays that hold or inherit the fragment', () => {
  expect(ownedDisplays('/m/addons/jet/pages/fuel.hpp')).toEqual(['Left']);
});

it('finds the config in another addon', () => {
  expect(ownedDisplays('/m/addons/shared/right.hpp')).toEqual(['Right']);
});

it('owns the whole config for a header of macros', () => {
  expect(ownedDisplays('/m/addons/jet/colours.hpp')).toEqual(['Left', 'Right']);
});

it('makes a file that nothing includes the root', () => {
  const workspace = load(JET, '/m/addons/jet/old.hpp');
  expect(dumped(workspace)).toBe('{"Bones":{},"Draw":{}}');
  expect(workspace.isLoneFragment).toBe(true);
  expect(workspace.owns(workspace.config)).toBe(true);
});

it('does not search the folder of a lone file that is in no project', () => {
  const workspace = load({ '/desk/hud.hpp': 'a = 1;', '/desk/other/config.cpp': '' }, '/desk/hud.hpp');
  expect(workspace.dependencies()).toEqual({ files: ['/desk/hud.hpp'], folders: ['/desk'] });
});

it('gives a lone fragment the common macros that it uses, and keeps its lines', () => {
  const workspace = load({ '/hud.hpp': 'a = QUOTE(b);\nstyle = ST_PICTURE;\n#bad' }, '/hud.hpp');
  expect(dumped(workspace)).toBe('{"a":"b","style":48}');
  expect(workspace.diagnostics).toMatchObject([{ location: { file: '/hud.hpp', line: 3 } }]);
  expect(workspace.preprocess().text).toContain('a = "b";');
});

it('expands what was opened, or any file of the project', () => {
  const workspace = load(JET, '/m', { defines: { GREEN: '3' } });
  expect(workspace.preprocess().text).toContain('colour = 7;');
  expect(workspace.preprocess('/m/addons/jet/pages/fuel.hpp').text).toContain('colour = 3;');
  expect(() => workspace.preprocess('/elsewhere.hpp')).toThrow(/no file/);
});
