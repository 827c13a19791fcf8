import { describe, expect, it } from 'vitest';
import { modOf, placed, runIn } from '../test/running.ts';
import { findSlotWriters } from './index.ts';

const EACH_FRAME = `params ["_jet"];
[{ params ["_jet"]; _jet setVariable ["power", false] }, 0, _jet] call CBA_fnc_addPerFrameHandler;
addMissionEventHandler ["EachFrame", {
  vehicle player setUserMFDValue [1, parseNumber (vehicle player getVariable "power")];
  vehicle player setUserMFDText [2, str round speed vehicle player];
}];
["Jet", "jet_next", "Next page", { page = page + 1 }, { ups = ups + 1 }] call CBA_fnc_addKeybind;
["jet_unit", "LIST", ["Unit", "A tip"], "Jet", [[1, 3.6], ["m/s", "km/h"], 1], 0, { unit = _this }] call CBA_fnc_addSetting;
page = 0; ups = 0;`;
const mod = modOf({
  'config.cpp': `class CfgVehicles { class Jet { class EventHandlers { init = "_this call compileScript ['jet\\init.sqf']"; }; }; };
    class CfgUserActions { class jet_mark { displayName = "Mark"; onActivate = "marked = true"; }; };`,
  'init.sqf': EACH_FRAME,
  'secret.txt': 'inside',
  '/outside.sqf': 'stolen = true',
});
const fly = (more = {}) => runIn(mod, { vehicle: 'Jet', ...more });

describe('time', () => {
  const scenario = {
    name: 'a',
    duration: 10,
    set: {},
    keyframes: [
      { time: 0, set: { speed: 0 } },
      { time: 10, set: { speed: 100 } },
    ],
  };

  it('starts when the last set-up ends, and earlier times are remembered', () => {
    const run = fly({ situation: { set: {}, scenario }, setup: 'sleep 30' });
    expect([10, 0, 5].map((seconds) => run.stateAt(seconds).userText2)).toEqual(['360', '0', '180']);
    const { steps } = run;
    expect(run.stateAt(5)).toBe(run.stateAt(5.04));
    expect(run.steps).toBe(steps);
  });

  it('follows a new state from the moment that it is steered', () => {
    const run = fly({ set: { speed: 10 } });
    run.steer({ set: { speed: 20 } });
    expect([0, 0.1].map((seconds) => run.stateAt(seconds).userText2)).toEqual(['36', '72']);
  });

  it('gives equal runs, chance and all', () => {
    const roll = () => fly().evaluate('[random 1, selectRandom [1, 2, 3, 4, 5], diag_tickTime]');
    expect(roll()).toBe(roll());
  });

  it('keeps CBA waits and periods', () => {
    const run = fly({
      setup: `seen = []; start = time; note = { seen pushBack [_this, round ((time - start) * 10)] };
        [note, "wait", 0.5] call CBA_fnc_waitAndExecute; [note, "next"] call CBA_fnc_execNextFrame;
        [{ false }, {}, "timeout", 0.3, note] call CBA_fnc_waitUntilAndExecute;
        [{ "each" call note; if (time > start + 0.7) then { _this select 1 call CBA_fnc_removePerFrameHandler } }, 0.4] call CBA_fnc_addPerFrameHandler`,
    });
    run.advanceTo(3);
    expect(JSON.parse(run.evaluate('seen')).join(' ')).toBe('each,0 next,1 timeout,3 each,4 wait,5 each,8');
  });
});

it('names the line that last wrote a slot, with or without running', () => {
  expect(fly().writerOf('USERTEXT2')).toMatchObject({ file: '/jet/init.sqf', line: 5 });
  expect(findSlotWriters(mod).map(({ source, slot, location }) => [source, slot, location.line])).toEqual([
    ['user', 1, 4],
    ['userText', 2, 5],
  ]);
});

describe('a set-up', () => {
  it('holds a variable against the scripts, until it lets go', () => {
    expect(fly({ setup: '_this select 0 setVariable ["power", true]' }).stateAt(0).user1).toBe(0);
    const run = fly({ holds: { Power: 'true', 'missionNamespace.page': '[1]' } });
    run.evaluate('page pushBack 2');
    expect([run.stateAt(1).user1, run.evaluate('page')]).toEqual([1, '[1]']);
    run.evaluate('"power" call boresight_fnc_release');
    expect(run.stateAt(2).user1).toBe(0);
  });

  it('is told of a hold that gives nothing', () => {
    expect(placed(fly({ holds: { mode: 'nav' } }).setupFaults)).toEqual([
      expect.stringContaining("needs quotes, as in 'nav'"),
    ]);
  });

  it('presses keys and changes settings by name', () => {
    const run = fly({
      setup:
        '{ _x call boresight_fnc_pressKey } forEach ["JET_next", "jet_mark"]; ["jet_unit", 1] call boresight_fnc_setSetting;\n"jet_nxt" call boresight_fnc_pressKey',
    });
    expect(run.evaluate('[page, ups, marked, unit, jet_unit]')).toBe('[1,1,true,1,1]');
    expect(placed(run.setupFaults)).toEqual([
      '/setup.sqf:2 No key binding has the action "jet_nxt". Did you mean "jet_next"?',
    ]);
    expect(run.keyBindings.map(({ title }) => title)).toEqual(['Next page', 'Mark']);
    expect(run.settings).toMatchObject([
      {
        name: 'jet_unit',
        title: 'Unit',
        value: '1',
        choices: [{ value: '1', label: 'm/s' }, { value: '3.6' }],
      },
    ]);
  });

  it('supplies what was guessed, which then leaves the list', () => {
    const run = fly();
    const READ = '[getMass vehicle player, rain,\nvehicle player animationPhase "rotor", inputAction "up"]';
    expect(run.evaluate(READ)).toBe('[5000,0,0,0]');
    expect(run.guesses.map(({ location }) => location.line)).toEqual([1, 1, 2, 2]);
    run.evaluate(`["getMass", 9] call boresight_fnc_supply; ["rain", 1] call boresight_fnc_supply;
      ["inputAction", { count _this }] call boresight_fnc_supply; ["rotor", 0.5] call boresight_fnc_animate`);
    expect(run.evaluate(READ)).toBe('[9,1,0.5,2]');
    expect(run.guesses).toEqual([]);
  });

  it('runs before the boot if its name says so', () => {
    expect(
      fly({ preinit: 'early = isNil "page"; ["jet_unit", 1] call boresight_fnc_setSetting' }).evaluate(
        '[early, unit]',
      ),
    ).toBe('[true,1]');
  });
});

describe('a hostile script', () => {
  it('is reported once, and stops no other handler', () => {
    const run = fly({
      setup: 'n = 0; onEachFrame { 1 + "a" }; addMissionEventHandler ["EachFrame", { n = n + 1 }]',
    });
    run.advanceTo(1);
    expect([run.faults.length, run.evaluate('n')]).toEqual([1, '11']);
  });

  it.each([
    ['f = { call f }; call f', /deeper than the limit/],
    ['a = "x"; for "_i" from 1 to 40 do { a = a + a }', /limit of 10000000 characters/],
    ['for "_i" from 0 to 1e5 do { addMissionEventHandler ["Ended", {}] }', /10000 handlers/],
    ['for "_i" from 0 to 1e5 do { "Car" createVehicle [0, 0] }', /10000 objects/],
    [
      '["e", { "e" call CBA_fnc_localEvent }] call CBA_fnc_addEventHandler; "e" call CBA_fnc_localEvent',
      /too deeply/,
    ],
    ['waitUntil { false }', /still waits after the limit of 600 seconds/],
  ])('meets a limit: %s', (setup, message) => {
    const run = runIn(mod, { setup, tickSeconds: 2 });
    expect(run.faults).toMatchObject([
      { code: 'limit-exceeded', message: expect.stringMatching(message), location: { line: 1 } },
    ]);
  });

  it('reaches no file outside the workspace, and no extension', () => {
    const run = fly({
      setup:
        '{ call compileScript [_x] } forEach ["..\\outside.sqf", "\\jet\\..\\..\\outside.sqf", "/outside.sqf"]',
    });
    expect(run.evaluate('[isNil "stolen", loadFile "jet\\secret.txt", "url" callExtension "get"]')).toBe(
      '[true,"inside",""]',
    );
  });
});
