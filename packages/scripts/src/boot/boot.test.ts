import { expect, it } from 'vitest';
import { modOf, placed, runIn } from '../../test/running.ts';

const note = (word: string) => `order pushBack '${word}'`;
const PATCH = 'class CfgPatches { class jet_main {}; };';

it('starts a mod in the order of the game', () => {
  const mod = modOf({
    'config.cpp': `
      class CfgFunctions { class jet { class main { file = "jet\\functions";
        class early { preInit = 1; }; class late { postInit = 1; }; }; }; };
      class Extended_PreStart_EventHandlers { jet = "order = ['preStart']"; };
      class Extended_PreInit_EventHandlers { class jet { clientInit = "${note('preInit')}"; }; };
      class Extended_PostInit_EventHandlers { class jet { init = "${note('postInit')}"; }; };
      class Extended_Init_EventHandlers { class Air { class jet { init = "${note('air')}"; }; }; class Car { jet = "${note('car')}"; }; };
      class Extended_InitPost_EventHandlers { class Plane { class jet { init = "${note('initPost')}"; }; }; };
      class CfgVehicles { class Plane_Base_F; class Jet: Plane_Base_F { class EventHandlers {
        init = "${note('init')}"; class jet { init = "${note('nested')}"; getIn = "order pushBack (_this select 1)"; }; }; }; };`,
    'functions/fn_early.sqf': `${note('early')};
      ["jet_on", "CHECKBOX", "On", "Jet", true, 0, { ${note('setting')} }] call CBA_fnc_addSetting;
      ["vehicle", { order pushBack typeOf (_this select 1) }] call CBA_fnc_addPlayerEventHandler`,
    'functions/fn_late.sqf': `${note('late')}; sleep 0.5; ${note('woken')}`,
  });
  const run = runIn(mod, { vehicle: 'Jet', setup: note('setup') });
  const expected =
    'preStart early preInit init nested air late postInit initPost setting driver Jet woken setup';
  expect(JSON.parse(run.evaluate('order'))).toEqual(expected.split(' '));
  expect([...run.faults, ...run.guesses]).toEqual([]);
});

it("compiles with CBA's macros when CBA is not on disk, and places a fault through them", () => {
  const mod = modOf({
    $PBOPREFIX$: 'z\\jet\\addons\\hud',
    'config.cpp':
      '#include "macros.hpp"\nclass Extended_PreInit_EventHandlers { ADDON = QUOTE(call COMPILE_FILE(XEH_preInit)); };',
    'macros.hpp':
      '#define MAINPREFIX z\n#define PREFIX jet\n#define COMPONENT hud\n#include "\\x\\cba\\addons\\main\\script_macros_common.hpp"\n',
    'XEH_preInit.sqf':
      '#include "macros.hpp"\nPREP(count);\nGVAR(calls) = 0;\nTRACE_1("unseen",1);\nWARNING_1("%1 left",3);',
    'fnc_count.sqf': '#include "macros.hpp"\nparams ["_by"];\nADD(GVAR(calls),_by);',
  });
  const run = runIn(mod, { setup: '2 call jet_hud_fnc_count; "a" call jet_hud_fnc_count' });
  expect(run.evaluate('jet_hud_calls')).toBe('2');
  expect(run.log.map(({ text }) => text)).toEqual(['WARNING: 3 left']);
  expect(placed(run.faults)).toEqual([
    '/jet/fnc_count.sqf:3 Expected a number, but found a value of type string.',
  ]);
  expect(run.faults[0].location.macros[0].name).toBe('ADD');
});

it("finds scripts by the folder's name when the prefix file disagrees, and says so", () => {
  const run = runIn(
    modOf({ $PBOPREFIX$: 'stale', 'config.cpp': '', 'a.sqf': 'a = "two\nlines" select [4]' }),
    {
      setup: 'call compileScript ["\\mods\\jet\\a.sqf"]',
    },
  );
  expect(run.evaluate('a')).toBe('"lines"');
  expect(placed(run.guesses)).toEqual([
    expect.stringMatching(/setup.sqf:1 .* found by the name .* prefix is stale/),
  ]);
});

it.each(['\n', '\r\n', '\r'])('reads a set-up alike with the line end %j', (end) => {
  const run = runIn(modOf({ 'config.cpp': '' }), { setup: ['// A note', 'a = toArray "', '"'].join(end) });
  expect(run.evaluate('a')).toBe('[10]');
});

it("uses another mod's real function in place of ours, but never its hooks into the game", () => {
  const files = {
    'config.cpp': '',
    '/cba/addons/common/config.cpp': `class CfgFunctions { class CBA { class all { file = "common";
      class formatNumber {}; class localEvent {}; class start { preInit = 1; }; }; }; };`,
    '/cba/addons/common/fn_formatNumber.sqf': '"real"',
    '/cba/addons/common/fn_localEvent.sqf': '"real"',
    '/cba/addons/common/fn_start.sqf': 'started = true',
  };
  const run = runIn(modOf(files, { mods: ['/cba'] }));
  expect(
    run.evaluate(
      '["e", { 1 }] call CBA_fnc_addEventHandler; [5 call CBA_fnc_formatNumber, "e" call CBA_fnc_localEvent, isNil "started"]',
    ),
  ).toBe('["real",1,true]');
});

it('reports a function that the mod lacks, and tells it from that of another mod', () => {
  const run = runIn(modOf({ 'config.cpp': PATCH }), {
    setup: 'jet_fnc_start = {};\ncall jet_fnc_strat;\ncall radio_fnc_tune;\nwent = true',
  });
  expect(run.evaluate('went')).toBe('true');
  expect(run.guesses.map(({ code, help, location }) => [code, location.line, help])).toEqual([
    ['undefined-function', 2, 'Did you mean jet_fnc_start?'],
    ['script-guess', 3, expect.stringContaining('--mod')],
  ]);
});

it('starts a mission by its own scripts', () => {
  const run = runIn(
    modOf({ 'description.ext': 'score = 7;', 'init.sqf': 'a = getNumber (missionConfigFile >> "score")' }),
  );
  expect(run.evaluate('a')).toBe('7');
});
