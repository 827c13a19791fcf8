import { MemoryFileSystem, WorkspaceLoader } from '@boresight/workspace';
import { expect, it } from 'vitest';
import { Project } from '../project.ts';
import { RequestFiles } from './request-files.ts';
import { renderInputOf, resolveShot } from './resolve-shot.ts';
import { parseState } from './shot-request.ts';

const fileSystem = new MemoryFileSystem({
  '/m/config.cpp': `
    class CfgVehicles { class Jet { class MFD { class HUD { class Bones {}; class Draw {}; }; }; }; };
    class RscTitles { class Banner { idd = -1; duration = 9; fadeIn = 1; class Controls {
      class Box { type = 0; idc = 1; style = 0; x = 0; y = 0; w = 1; h = 1; text = ""; }; }; }; };`,
  '/m/broken.json': '{',
});
const project = new Project(new WorkspaceLoader(fileSystem, '/m').load());
const resolve = (request, context) =>
  resolveShot(project, request, { files: new RequestFiles(fileSystem, '/m'), ...context });

it('draws the first glass on black when nothing is asked for', () => {
  const sized = resolve({});
  expect(sized.shot.displays.map(({ name }) => name)).toEqual(['CfgVehicles/Jet/MFD/HUD']);
  expect(renderInputOf(sized).options).toEqual({ width: 512, height: 512, background: [0, 0, 0, 1] });
});

it('takes the size from the request, then from the caller, then from the kind of display', () => {
  const widthOf = (request, defaults) =>
    renderInputOf(resolve({ displays: ['Banner'], ...request }, { defaults })).options.width;
  expect(widthOf({})).toBe(1280);
  expect(widthOf({}, { side: 300 })).toBe(300);
  expect(widthOf({ set: { screen: '800x600' } }, { side: 300, usesScreenSize: true })).toBe(800);
  expect(widthOf({ size: '200' }, { side: 300, usesScreenSize: true })).toBe(200);
});

it('gives an overlay the screen and the start that the size and time imply, unless they are set', () => {
  const request = { displays: ['Banner'], size: '800x600', timeSeconds: 0 };
  expect(resolve(request).shot.set).toEqual({ screen: '800x600', 'Banner.shownAt': 0 });
  expect(resolve({ ...request, set: { screen: '1280x720' } }).shot.set.screen).toBe('1280x720');
});

it.each([
  [{ set: { pich: 1 } }, 'There is no state key "pich"'],
  [{ scenario: 'gone.json' }, 'There is no scenario file "gone.json"'],
])('refuses %j, or lists its fault if asked to', (request, message) => {
  expect(() => resolve(request)).toThrow(message);
  expect(resolve(request, { keepsFaults: true }).faults).toEqual([expect.stringContaining(message)]);
});

it('names the line of a fault in a scenario', () => {
  expect(resolve({ scenario: 'broken.json' }, { keepsFaults: true }).faults[0]).toMatch(/^broken\.json:1: /);
});

it('reads written values as the command does', () => {
  expect(parseState({ pitch: '10', userText1: '007' })).toEqual({ pitch: 10, userText1: '007' });
});
