import { writeMlod } from '@boresight/formats/testing';
import { MemoryFileSystem, WorkspaceLoader } from '@boresight/workspace';
import { describe, expect, it } from 'vitest';
import {
  fileStem,
  fileStems,
  findDisplay,
  Profiler,
  Project,
  parseSize,
  pictureSize,
  Shot,
  shortName,
} from './index.ts';

const DOT = 'class Dot { type = line; points[] = {{{0,0},1},{{1,1},1}}; };';
const display = (name, body = '', draw = DOT, bones = '') =>
  `class ${name} { ${body} class Bones { ${bones} }; class Draw { color[] = {0,1,0,1}; ${draw} }; };`;

function open(vehicles, files = {}) {
  const all = { '/m/$PBOPREFIX$': 'm', '/m/config.cpp': `class CfgVehicles { ${vehicles} };`, ...files };
  return new Project(new WorkspaceLoader(new MemoryFileSystem(all), '/m').load());
}
const jet = (displays, files = {}) =>
  open(String.raw`class Jet { model = "\m\jet"; class MFD { ${displays} }; };`, files);

describe('the aspect', () => {
  const CORNERS = 'topLeft = "TL"; topRight = "TR"; bottomLeft = "BL";';
  const MODEL = { '/m/jet.p3d': writeMlod({ tl: [0, 1, 0], tr: [3, 1, 0], bl: [0, -1, 0] }) };
  const SETTING = { '/m/boresight.toml': '[aspect]\nHUD = 1.25' };
  const BONE = 'class Nose { type = vector; source = forward; pos0[] = {0.5,0.5}; pos10[] = {0.7,0.72}; };';

  it.each([
    [
      0.5,
      'helmetRight',
      'helmetMountedDisplay = 1; helmetRight[] = {0.1,0,0}; helmetDown[] = {0,-0.2,0};',
      SETTING,
    ],
    [1.5, 'memory points', CORNERS, { ...MODEL, ...SETTING }],
    [0.75, 'memory points', `${CORNERS} borderLeft = 0.25; borderRight = 0.25;`, MODEL],
    [1.25, 'project file', 'topLeft = "TL"; topRight = "TR"; bottomLeft = "none";', { ...MODEL, ...SETTING }],
    [1.1, 'bones', CORNERS, {}],
  ])('is %d by the %s', (ratio, basis, body, files) => {
    const [hud] = jet(display('HUD', body, DOT, BONE), files).displays;
    expect(hud.aspect()).toEqual({ ratio, basis: expect.stringContaining(basis) });
  });

  it('is assumed, with one warning, where the model is damaged', () => {
    const project = jet(display('HUD', CORNERS) + display('Map', CORNERS), {
      '/m/jet.p3d': 'ODOL\x49\0\0\0',
    });
    expect(project.displays.map((one) => one.aspect())).toMatchObject([
      { ratio: 1, basis: 'assumed' },
      { ratio: 1 },
    ]);
    expect(project.assetFaults).toMatchObject([
      { code: 'unreadable-model', message: expect.stringMatching(/cut short/) },
    ]);
  });
});

describe('display names', () => {
  const project = open(`class Base {}; class Jet: Base { class MFD { ${display('HUD')} ${display('Map')} }; };
    class Trainer: Jet {}; class Heli { class MFD { ${display('HUD')} }; };`);
  const find = (name) => findDisplay(project.displays, project.workspace.config, name).name;

  it.each(['jet/mfd/hud', String.raw`Jet\MFD\HUD`, 'Trainer/MFD/HUD', 'Base/MFD/HUD'])('take %s', (name) => {
    expect(find(name)).toBe('CfgVehicles/Jet/MFD/HUD');
  });

  it('are as short as is unique', () => {
    expect(project.displays.map((one) => shortName(one, project.displays))).toEqual([
      'Jet/MFD/HUD',
      'Map',
      'Heli/MFD/HUD',
    ]);
  });

  it('refuse one that is ambiguous or unknown', () => {
    expect(() => find('HUD')).toThrow('fits 2 displays');
    expect(() => find('Mapp')).toThrow(expect.objectContaining({ details: { help: 'Did you mean "Map"?' } }));
  });
});

describe('a shot', () => {
  const PAGES = ['Fuel', 'Map'].map(
    (name, at) => `class ${name} { condition = "1 - abs (user1 - ${at + 1})"; ${DOT} };`,
  );
  const { displays } = jet(display('Screen', '', PAGES.join('')));
  const shown = (shot, seconds = 0) => shot.draw(seconds)[0].items[0].element;

  it('opens on a page unasked, and says so', () => {
    const shot = new Shot(displays);
    expect([shown(shot), shot.guesses]).toEqual(['Draw/Fuel/Dot', [expect.stringContaining('user1=1')]]);
  });

  it('takes a page by name, and lets the state win over it', () => {
    expect(shown(new Shot(displays, { page: 'map' }))).toBe('Draw/Map/Dot');
    expect(shown(new Shot(displays, { page: 'map', set: { USER1: 1 } }))).toBe('Draw/Fuel/Dot');
    expect(() => new Shot(displays, { page: 'Radar' })).toThrow('no page "Radar"');
  });

  it('leaves to a scenario what it drives', () => {
    const keyframes = [0, 1].map((time) => ({ time, set: { user1: time + 1 } }));
    const shot = new Shot(displays, { scenario: { name: 'turn', duration: 1, set: {}, keyframes } });
    expect([shown(shot, 0), shown(shot, 1)]).toEqual(['Draw/Fuel/Dot', 'Draw/Map/Dot']);
  });

  it('is profiled with its drawing, and searched for a slow frame', () => {
    let [clockMs, drawingMs] = [0, 2];
    const profiler = new Profiler(
      new Shot(displays),
      () => clockMs,
      () => (clockMs += drawingMs++),
    );
    drawingMs = 2;
    const { profile } = profiler.capture(0);
    expect(profile.children.map(({ name }) => name)).toEqual(['sources', 'bones', 'Draw', 'draw']);
    expect(profile).toMatchObject({ milliseconds: 6, counts: { conditions: 2, points: 2 } });
    const search = { scope: 'draw', thresholdMilliseconds: 16.5, durationSeconds: 1 };
    expect(profiler.firstSlowFrame(search).timeSeconds).toBe(0.1);
  });
});

describe('file names', () => {
  it.each([
    ['CfgVehicles/Jet/MFD/HUD', 'Jet.MFD.HUD'],
    ['../a:b*c?', 'a-b-c-'],
    ['con', '_con'],
  ])('turn %s into %s', (name, stem) => {
    expect(fileStem(name)).toBe(stem);
  });

  it('stay short, and apart where Windows would take two for one', () => {
    const stems = fileStems(['Hud', 'HUD', `${'x'.repeat(300)}1`, `${'x'.repeat(300)}2`, 'Карта', 'Схема']);
    expect(new Set(stems.map((stem) => stem.toLowerCase())).size).toBe(6);
    expect(Math.max(...stems.map(({ length }) => length))).toBe(100);
  });
});

it('sizes a picture by its longer side, or by both', () => {
  expect(pictureSize(parseSize('500'), 0.5)).toEqual({ width: 250, height: 500 });
  expect(pictureSize(parseSize('30x20'), 0.5)).toEqual({ width: 30, height: 20 });
  expect(() => parseSize('0')).toThrow('not a size');
});
