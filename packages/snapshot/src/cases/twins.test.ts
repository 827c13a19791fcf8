import { Project, renderInputOf } from '@boresight/project';
import { MemoryFileSystem, WorkspaceLoader } from '@boresight/workspace';
import { expect, it } from 'vitest';
import { frameKey } from '../digest/frame-key.ts';
import { openSuite } from '../run/suite.ts';
import { allCases } from './all-cases.ts';

const SCREEN = `class Bones { class Nose { type = linear; source = speed; min = 0; max = 300; minPos[] = {0, 0}; maxPos[] = {1, 0}; }; };
  class Draw {
    class Fuel { condition = "user0 > 1"; class Bar { type = line; points[] = {{Nose, 1}, {{1, 1}, 1}}; }; };
    class Never { condition = "0"; class Bar { type = line; points[] = {{{0, 0}, 1}, {{1, 1}, 1}}; }; };
  };`;
const screen = (name, more = '') => `class ${name} { topLeft = ${name}; ${more}\n#include "screen.hpp"\n};`;
const filesWith = (more) =>
  new MemoryFileSystem({
    '/mod/screen.hpp': SCREEN,
    '/mod/config.cpp': `class CfgVehicles { class Jet { class MFD { ${screen('Front')} ${screen('Back', more)} }; }; };`,
  });

it.each([
  ['', 1],
  ['turret[] = {0};', 2],
  ['borderLeft = 0.5;', 2],
  ['color[] = {1, 0, 0, 1};', 2],
  ['enableParallax = 1;', 2],
])('takes a screen with "%s" for one of %i looks', (more, count) => {
  const files = filesWith(more);
  const cases = [...allCases(new Project(new WorkspaceLoader(files, '/mod').load()), files, [])];
  const fuel = cases.filter(({ name }) => name.endsWith(': Fuel'));
  expect([fuel.length, new Set(fuel.map(({ look }) => look.key)).size]).toEqual([2, count]);
});

it('plans for a twin the frames that it draws, and counts its own elements', async () => {
  const { cases, coverage } = await openSuite({ fileSystem: filesWith(''), path: '/mod', load: {} });
  expect(cases.filter(({ name }) => name.includes('Back')).length).toBeGreaterThan(3);
  expect(cases.map(({ frame }) => frame)).toEqual(cases.map((one) => frameKey(renderInputOf(one.shot()))));
  expect(coverage.undrawn.map(({ display, element }) => `${display} ${element}`)).toEqual([
    'CfgVehicles/Jet/MFD/Front Draw/Never/Bar',
    'CfgVehicles/Jet/MFD/Back Draw/Never/Bar',
  ]);
});
