import { MemoryFileSystem, WorkspaceLoader } from '@boresight/workspace';
import { describe, expect, it } from 'vitest';
import { HELICOPTER_FILES, VARIANTS } from '../../../../testing/helicopter.ts';
import { mainSurface, namedDisplays, Project, Shot } from '../index.ts';

const GLASS = 'topLeft = "TL"; topRight = "TR"; bottomLeft = "BL";';
const HELMET = 'helmetMountedDisplay = 1;';

const lines = (count = 1) =>
  Array.from(
    { length: count },
    (_, at) => `class L${at} { type = line; points[] = {{{0,0},1},{{1,1},1}}; };`,
  ).join('');
const gated = (name, condition, body = lines()) => `class ${name} { condition = "${condition}"; ${body} };`;
const page = (name, number, body = lines()) => gated(name, `abs(user1 - ${number}) < 0.5`, body);
const display = (name, draw = lines(), body = GLASS) =>
  `class ${name} { ${body} color[] = {0,1,0,1}; class Bones {}; class Draw { ${draw} }; };`;
const vehicle = (name, displays, body = '') => `class ${name} { ${body} class MFD { ${displays} }; };`;
const gunner = (displays) => `class Turrets { ${vehicle('Gunner', displays)} };`;

function openFiles(files) {
  const placed = Object.entries(files).map(([name, text]) => [`/m/${name}`, text]);
  return new Project(new WorkspaceLoader(new MemoryFileSystem(Object.fromEntries(placed)), '/m').load());
}
const open = (vehicles, root = '') =>
  openFiles({ 'config.cpp': `class CfgVehicles { ${vehicles} }; ${root}` });
const jet = (...displays) => open(vehicle('Jet', displays.join('')));
const classesOf = (displays) => displays.map(({ configClass }) => configClass.name);
const layersOf = (project) => project.surfaces.map(({ displays }) => classesOf(displays));
const pagesOf = (project) =>
  Object.fromEntries(project.surfaces[0].pages().map(({ name, set }) => [name, set]));

describe('a surface', () => {
  const at = (name, left, right) =>
    display(name, lines(), `${GLASS} borderLeft = ${left}; borderRight = ${right};`);

  it('is the displays of one glass that overlap, and an edge in common is no overlap', () => {
    const project = jet(at('L', 0, 0.7), at('R', 0.3, 0), at('Far', 2.25, -2.25), at('L2', 0.1, 0.8));
    expect(layersOf(project)).toEqual([['L', 'L2'], ['R'], ['Far']]);
    expect(classesOf(project.sharingGlass(project.displays[0]))).toEqual(['L', 'R', 'Far', 'L2']);
  });

  it('takes in both screens that a later layer covers, in paint order', () => {
    const project = jet(at('A', 0, 0.6), at('B', 0.6, 0), at('C', 0, 0.6), at('Over', 0, 0));
    expect(layersOf(project)).toEqual([['A', 'B', 'C', 'Over']]);
  });

  it('is all of one seat’s helmet, and never spans seats', () => {
    const corner = `${HELMET} helmetPosition[] = {1, 1, 0.1};`;
    const helmet = display('A', lines(), HELMET) + display('B', lines(), corner);
    const project = open(vehicle('Jet', helmet, gunner(display('C', lines(), HELMET))));
    expect(layersOf(project)).toEqual([['A', 'B'], ['C']]);
    expect(project.surfaces[1].place).toEqual(['Jet', 'Gunner']);
  });

  it('is named by any of its layers', () => {
    const project = jet(at('A', 0, 0), at('B', 0, 0), at('Far', 2, -2));
    expect(classesOf(namedDisplays(project, { surfaces: ['b'] }))).toEqual(['A', 'B']);
    expect(classesOf(namedDisplays(project, { surfaces: ['far'], displays: ['B'] }))).toEqual(['Far', 'B']);
    expect(() => namedDisplays(project, { surfaces: ['Nothing'] })).toThrow('There is no surface "Nothing"');
  });
});

describe('the pages of several layers', () => {
  it('are one where their states are, with the variations of all', () => {
    const project = jet(
      display('Bezel'),
      display('Lines', page('Fuel', 1, lines() + gated('Low', 'user7')) + page('Map', 2)),
      display('Texts', page('FuelTexts', 1, gated('Low', 'user8')) + page('Radio', 3)),
    );
    expect(pagesOf(project)).toEqual({
      Fuel: { user1: 1 },
      Map: { user1: 2 },
      Radio: { user1: 3 },
      'Fuel/Low': { user1: 1, user7: 1 },
      'Fuel/Texts.Low': { user1: 1, user8: 1 },
    });
  });

  it('include the power that only one layer asks for', () => {
    const pages = page('Fuel', 1) + page('Map', 2);
    const project = jet(display('Lines', pages), display('Texts', `condition = "user0"; ${pages}`));
    expect(pagesOf(project)).toEqual({ Fuel: { user0: 1, user1: 1 }, Map: { user0: 1, user1: 2 } });
    const lists = new Shot(project.displays, { page: 'map' }).draw();
    expect(lists.map(({ itemCount }) => itemCount)).toEqual([1, 1]);
  });

  it('are named after a layer that is itself a page, or whose name for it is taken', () => {
    const whole = (name, number) => display(name, `condition = "abs(user1 - ${number}) < 0.5"; ${lines()}`);
    const project = jet(whole('Flight', 1), display('A', page('Menu', 2)), display('B', page('Menu', 3)));
    expect(pagesOf(project)).toEqual({ Flight: { user1: 1 }, Menu: { user1: 2 }, 'B.Menu': { user1: 3 } });
    expect(new Shot(project.displays, { page: 'B.Menu' }).set).toEqual({ user1: 3 });
    expect(new Shot(project.displays, { page: 'Default' }).set).toEqual({ user1: 1 });
  });
});

describe('layers open', () => {
  it('each with its own switch on', () => {
    const project = jet(display('A', gated('On', 'user1')), display('B', gated('On', 'user2')));
    expect(new Shot(project.displays).set).toEqual({ user1: 1, user2: 1 });
  });

  it('not on a page of one that would blank a fuller page of another', () => {
    const project = jet(display('Camera', page('Cross', 3)), display('Main', page('Flight', 0, lines(9))));
    expect(new Shot(project.displays)).toMatchObject({ set: {}, guesses: [] });
    expect(new Shot(project.displays).draw()[1].itemCount).toBe(9);
  });

  it('with a layer of warnings off', () => {
    const project = jet(display('Main'), display('MFD_Cautions', gated('Oil', 'user5')));
    expect(new Shot(project.displays).set).toEqual({});
  });
});

describe('bands', () => {
  const bandsOf = (draw) =>
    jet(display('A', draw))
      .surfaces[0].bands()
      .map(({ key, pages }) => [key, ...pages.map(({ name }) => name)]);
  const between = (name, source, from, to) => gated(name, `(${source} > ${from}) * (${source} < ${to})`);

  it.each(['altitudeAGL', 'user4'])('join the pages that %s alone tells apart, in its order', (source) => {
    const draw =
      between('High', source, 900, 990) + between('Low', source, 10, 90) + between('Mid', source, 400, 490);
    expect(bandsOf(draw + gated('Gun', 'mgun'))).toEqual([
      [source, 'Low', 'Mid', 'High'],
      [undefined, 'Gun'],
    ]);
  });

  it('leave the pages of a selector apart, also its open-ended first and last', () => {
    const draw =
      gated('Off', 'user1 < 0.5') + page('A', 1) + page('B', 2) + page('C', 3) + gated('D', 'user1 > 3.5');
    expect(bandsOf(draw)).toEqual(['Off', 'A', 'B', 'C', 'D'].map((name) => [undefined, name]));
  });
});

describe('look-alikes', () => {
  const SCREEN = display('Screen', lines() + page('Fuel', 1));
  const groupsOf = (project) =>
    project.lookAlikes.groups().map((group) => group.map(({ place, label }) => [...place, label].join(' ')));

  it('are found across vehicles and seats, whatever their names and memory points', () => {
    const renamed = SCREEN.replace('Screen', 'Panel').replace('"TL"', '"Other"');
    const project = open(
      vehicle('A', SCREEN, gunner(renamed)) + vehicle('B', SCREEN, 'defaultUserMFDvalues[] = {9};'),
    );
    expect(groupsOf(project)).toEqual([['A Screen', 'A Gunner Panel', 'B Screen']]);
  });

  it.each([
    ['a page that is not open', vehicle('B', display('Screen', lines() + page('Fuel', 1, lines(2))))],
    ['a colour', vehicle('B', SCREEN.replace('{0,1,0,1}', '{1,1,0,1}'))],
    ['a default that it reads', vehicle('B', SCREEN, 'defaultUserMFDvalues[] = {0, 7};')],
    ['a layer', vehicle('B', SCREEN + display('More'))],
  ])('are not those that differ in %s', (_, other) => {
    expect(groupsOf(open(vehicle('A', SCREEN) + other))).toEqual([['A Screen'], ['B Screen']]);
  });

  it('are not those whose layers lie otherwise', () => {
    const inset = (border) => SCREEN + display('Inset', lines(), `${GLASS} borderLeft = ${border};`);
    expect(groupsOf(open(vehicle('A', inset(0.2)) + vehicle('B', inset(0.4))))).toHaveLength(2);
  });

  it('are never two screens of one seat', () => {
    const both = SCREEN + SCREEN.replace('Screen', 'Right').replace('"TL"', '"Other"');
    expect(groupsOf(open(vehicle('A', both) + vehicle('B', both)))).toEqual([
      ['A Screen', 'B Screen'],
      ['A Right', 'B Right'],
    ]);
  });
});

describe('the main surface', () => {
  const on = (name, count, corner = name) => display(name, lines(count), `topLeft = "${corner}";`);
  const controls = `class Controls { ${lines(30)} };`;
  const DIALOG = `class Menu { idd = 1; ${controls} };`;
  const TITLE =
    'class RscTitles { class Hint { idd = 2; duration = 1; class Controls { class A { type = 0; }; }; }; };';

  it.each([
    ['Visor', vehicle('Jet', on('Map', 9) + display('Visor', lines(), HELMET)), DIALOG],
    ['Glass', vehicle('Jet', on('Map', 9) + on('Glass', 1, 'HUD LH')), ''],
    ['Map', vehicle('Jet', on('Clock', 2) + on('Map', 9), gunner(display('Visor', lines(), HELMET))), DIALOG],
    ['Map', vehicle('Jet', display('Shell', '', HELMET) + on('Map', 1)), ''],
    ['Hint', '', DIALOG + TITLE],
    ['Menu', '', DIALOG],
  ])('is %s (%#)', (label, vehicles, root) => {
    expect(mainSurface(open(vehicles, root).surfaces).label).toBe(label);
  });
});

it('makes 11 looks of a helicopter’s 188 displays', () => {
  const project = openFiles(HELICOPTER_FILES);
  expect([project.displays.length, project.surfaces.length]).toEqual([188, 55]);
  const groups = project.lookAlikes.groups();
  const shared = groups.filter((group) => group.length > 1);
  expect(shared.map((group) => [group[0].label, group.length])).toEqual([
    ['Left_Bezel', 2 * VARIANTS.length],
    ['Right_Bezel', 2 * VARIANTS.length],
    ['Centre_Bezel', VARIANTS.length],
    ['Lower_Bezel', VARIANTS.length],
    ['Visor', VARIANTS.length],
  ]);
  expect(groups).toHaveLength(11);
  expect(groups[0][0].bands().map(({ pages }) => pages.length)).toEqual([1, 1, 1, 1, 36]);
});
