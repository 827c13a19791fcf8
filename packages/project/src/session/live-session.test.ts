import { MemoryFileSystem } from '@boresight/workspace';
import { expect, it } from 'vitest';
import { LiveSession } from './live-session.ts';

const FILE = '/m/config.cpp';
const FAULT = '#frobnicate\n';

const display = (name) =>
  `class ${name} { topLeft = "${name}"; class Bones {}; class Draw { class L { type = line; }; }; };`;
const config = (...displays) => `class CfgVehicles { class Jet { class MFD { ${displays.join('')} }; }; };\n`;

function open(text) {
  const session = new LiveSession(new MemoryFileSystem({ [FILE]: text }), '/m');
  session.load();
  return { session, edit: (edited) => session.update({ paths: [], edits: new Map([[FILE, edited]]) }) };
}

it('goes on drawing edits while an error that was there before moves to another line', () => {
  const { session, edit } = open(FAULT + config(display('A')));
  expect(session.latest.workspace.diagnostics).toMatchObject([{ severity: 'error' }]);
  const { drawn, breakage } = edit(`\n\n${FAULT}${config(display('A'), display('B'))}`);
  expect(breakage).toBeUndefined();
  expect(drawn.project.displays).toHaveLength(2);
});

it('keeps the last picture for a new error, and names that one even if it reads like an old one', () => {
  const before = FAULT + config(display('A'));
  const { session, edit } = open(before);
  const { drawn, breakage } = edit(`${FAULT}${config(display('A'), display('B'))}${FAULT}`);
  expect(drawn).toBeUndefined();
  expect(breakage.problem.location.line).toBe(3);
  expect(session.drawn.project.displays).toHaveLength(1);
  expect(edit(before).breakage).toBeUndefined();
});

it('takes an error for old once it has been drawn anyway', () => {
  const { session, edit } = open(config(display('A')));
  expect(edit(FAULT + config(display('A'))).breakage.canBeDrawn).toBe(true);
  session.drawLatest();
  expect(edit(FAULT + config(display('B'))).breakage).toBeUndefined();
});

it('draws the disk again once an unsaved text is taken back', () => {
  const { edit } = open(config(display('A')));
  expect(edit(config(display('A'), display('B'))).drawn.project.displays).toHaveLength(2);
  expect(edit(undefined).drawn.project.displays).toHaveLength(1);
});

it('leaves out a display that an edit has removed, and keeps a shot while its request stays', () => {
  const { drawn } = open(config(display('A'), display('B'))).edit(config(display('B')));
  const request = { displays: ['CfgVehicles/Jet/MFD/A', 'CfgVehicles/Jet/MFD/B'] };
  expect(drawn.current(request).shot.displays).toEqual(drawn.project.displays);
  expect(drawn.current({ ...request })).toBe(drawn.current(request));
});
