import { MemoryFileSystem } from '@boresight/workspace';
import { expect, it } from 'vitest';
import { Session } from './session.ts';

const FILE = '/m/config.cpp';
const FAULT = '#frobnicate\n';

const display = (name, lineCount = 1) => `class ${name} { topLeft = "${name}"; class Bones {}; class Draw {
  ${Array.from({ length: lineCount }, (_, at) => `class L${at} { type = line; };`).join('')} }; };`;
const config = (...displays) => `class CfgVehicles { class Jet { class MFD { ${displays.join('')} }; }; };\n`;

function open(text) {
  const session = new Session(new MemoryFileSystem({ [FILE]: text }), '/m');
  session.load();
  return { session, edit: (edited) => session.update({ paths: [], edits: new Map([[FILE, edited]]) }) };
}

it('goes on drawing edits while an error that was there before moves to another line', () => {
  const { session, edit } = open(FAULT + config(display('A')));
  expect(session.latest.workspace.diagnostics).toMatchObject([{ severity: 'error' }]);
  const { contents, breakage } = edit(`\n\n${FAULT}${config(display('A'), display('B'))}`);
  expect(breakage).toBeUndefined();
  expect(contents.displays).toHaveLength(2);
});

it('keeps the last picture for a new error, and names that one even if it reads like an old one', () => {
  const before = FAULT + config(display('A'));
  const { session, edit } = open(before);
  const { contents, breakage } = edit(`${FAULT}${config(display('A'), display('B'))}${FAULT}`);
  expect(contents).toBeUndefined();
  expect(breakage.problem.location.line).toBe(5);
  expect(session.studio.project.displays).toHaveLength(1);
  expect(edit(before).breakage).toBeUndefined();
});

it('takes an error for old once it has been drawn anyway', () => {
  const { session, edit } = open(config(display('A')));
  expect(edit(FAULT + config(display('A'))).breakage.canBeDrawn).toBe(true);
  session.drawLatest();
  expect(edit(FAULT + config(display('B'))).breakage).toBeUndefined();
});

it('keeps its main surface when an edit makes another richer, until it is gone', () => {
  const { edit } = open(config(display('A', 2), display('B', 1)));
  expect(edit(config(display('A', 2), display('B', 9))).contents.mainSurface).toMatch(/\/A$/);
  expect(edit(config(display('B', 9))).contents.mainSurface).toMatch(/\/B$/);
});
