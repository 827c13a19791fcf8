import { expect, it } from 'vitest';
import { at1080p, faultsOf, load } from '../../test/helpers.ts';

const CBA = '\\x\\cba\\addons\\main\\script_macros_common.hpp';

const withHeader = (header: string, value: string) =>
  load(
    {
      '/a/config.cpp': `#define MAINPREFIX z\n#define PREFIX jet\n#define COMPONENT hud\n#include "${header}"\nv = ${value};`,
    },
    '/a',
  );

it.each([
  ['QGVAR(speed)', 'jet_hud_speed'],
  ['QUOTE(call EFUNC(main,init))', 'call jet_main_fnc_init'],
  ['QUOTE(get QQGVAR(a))', 'get "jet_hud_a"'],
  ['QPATHTOF(data\\a.paa)', '\\z\\jet\\addons\\hud\\data\\a.paa'],
  ['QPATHTOEF(main,a.paa)', '\\z\\jet\\addons\\main\\a.paa'],
  ['CSTRING(alt)', '$STR_jet_hud_alt'],
  ['QUOTE([ARR_2(1,2)])', '[1, 2]'],
])("stands in for CBA's %s", (call, text) => {
  const workspace = withHeader(CBA, call);
  expect(workspace.config.text('v')).toBe(text);
  expect(faultsOf(workspace)).toEqual([]);
  expect(workspace.standIns).toEqual([CBA]);
});

it("gives a mission's paths without a prefix", () => {
  const workspace = withHeader('\\x\\cba\\addons\\main\\script_macros_mission.hpp', 'QPATHTOF(a.paa)');
  expect(workspace.config.text('v')).toBe('a.paa');
});

it.each([
  ['GUI_GRID_H', 0.04],
  ['GUI_GRID_CENTER_X', -0.1],
  ['IGUI_GRID_CUSTOMINFORIGHT_XDef', 1.137381],
  ['IGUI_GRID_CUSTOMINFOLEFT_YDef', 0.374286],
])('works out %s at 1080p', (macro, expected) => {
  const formula = withHeader('\\A3\\UI_F\\hpp\\definecommongrids.inc', macro).config.text('v');
  expect(at1080p(formula)).toBeCloseTo(expected, 5);
});

it('has the styles of controls', () => {
  const workspace = withHeader('\\a3\\ui_f\\hpp\\defineResincl.inc', 'ST_PICTURE + ST_KEEP_ASPECT_RATIO');
  expect(workspace.config.number('v')).toBe(2096);
});

it('gives way to the real header', () => {
  const files = {
    '/m/addons/a/config.cpp': `#include "${CBA}"\nv = QUOTE(a);`,
    '/m/include/x/cba/addons/main/script_macros_common.hpp': '#define QUOTE(x) real',
  };
  const workspace = load(files, '/m');
  expect([workspace.config.text('v'), workspace.standIns]).toEqual(['real', []]);
});

it('has text for a macro trail to point into', () => {
  const workspace = withHeader(CBA, 'QGVAR(a)');
  const { source, start, end } = workspace.config.value('v')!;
  const step = source.locate(start, end).macros[0]!;
  expect(workspace.sourceText(step.file)?.split('\n')[step.line - 1]).toContain(`#define ${step.name}`);
});
