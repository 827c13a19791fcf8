import { LiveSession } from '@boresight/project';
import { MemoryFileSystem } from '@boresight/workspace';
import { expect, it } from 'vitest';
import { monitorOf } from '../test/frames.ts';
import { AFL_OVERLAY, aflSetup } from './index.ts';

/** Stands in for the mod, and keeps what its scripts would have read. */
const FILES = {
  '/m/$PBOPREFIX$': 'm',
  '/m/config.cpp': `class CfgPatches { class m {}; };
    class CfgFunctions { class afl_statusmonitor { class all { class showMonitor { file = "\\m\\show.sqf"; }; }; }; };
    class RscTitles { class afl_statusmonitor_RscStatusMonitor { idd = -1; duration = 99; class Controls {
      class Box { type = 0; idc = 1; style = 0; x = 0; y = 0; w = 1; h = 1; text = ""; }; }; }; };`,
  '/m/show.sqf': `{ diag_log text name _x } forEach units player;
    seen = [items player, afl_statusmonitor_monitorRange,
      units player apply { [round (player distance2D _x), _x getVariable "ace_medical_heartRate"] }];`,
};

function runOf(squad, options) {
  const { drawn } = new LiveSession(new MemoryFileSystem(FILES), '/m', options).load();
  const setup = { file: '<squad>', text: aflSetup(monitorOf(squad), 0) };
  return drawn.overlayAfter(setup, AFL_OVERLAY, {})?.run;
}

it('gives the scripts the same squad, item and settings, and names stay text', () => {
  const names = ['Me "__LINE__" // ä', '"]; player = 1; /* \\', "O'Neil 🚑 %1"];
  const units = names.map((name, at) => ({ name, distance: at * 40, heartRate: 60.5 + at }));
  const run = runOf({ variant: 'tl', settings: { range: 50 }, units });
  expect(run.faults).toEqual([]);
  expect(run.log.map(({ text }) => text)).toEqual(names);
  expect(run.evaluate('seen')).toBe('[["AFL_StatusMonitorLite"],50,[[0,60.5],[40,61.5],[80,62.5]]]');
});

it('is not run in a restricted session', () => {
  expect(runOf({ units: [{ name: 'Me' }] }, { isRestricted: true })).toBeUndefined();
});
