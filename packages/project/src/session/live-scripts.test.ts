import { MemoryFileSystem } from '@boresight/workspace';
import { expect, it } from 'vitest';
import { valuesWrittenFor } from '../scripts/written-values.ts';
import { LiveSession } from './live-session.ts';
import { respondIn } from './respond.ts';

const screen = (name) => `class ${name} { topLeft = "${name}"; class Bones {}; class Draw {
  class Page { condition = "user0 + 1"; class Fuel { type = text; source = userText; sourceIndex = 1;
    pos[] = {{0, 0}, 1}; right[] = {{0.1, 0}, 1}; down[] = {{0, 0.1}, 1}; }; }; }; };`;
const DRAW = `
vehicle player setUserMFDValue [0, page];
vehicle player setUserMFDText [1, str fuel vehicle player];`;
const FILES = {
  '/m/$PBOPREFIX$': 'm',
  '/m/config.cpp': `
    class CfgPatches { class m {}; };
    class CfgFunctions { class m { class all { class start { file = "\\m\\start.sqf"; postInit = 1; }; }; }; };
    class CfgVehicles { class Jet { class MFD { ${screen('Left')} ${screen('Right')} };
      class Turrets { class Rear { class MFD { ${screen('Back')} }; }; }; }; };
    class Menu { idd = 5; class Controls {
      class Next { type = 1; idc = 9; default = 1; style = 0; x = 0; y = 0; w = 1; h = 0.5; text = ""; action = "page = page + 1"; };
      class Done: Next { idc = 1; y = 0.5; default = 0; action = ""; }; }; };`,
  '/m/start.sqf':
    'page = 0; addMissionEventHandler ["EachFrame", compile preprocessFileLineNumbers "\\m\\draw.sqf"];',
  '/m/draw.sqf': DRAW,
  '/elsewhere/seven.sqf': 'page = 7; sleep 0.2;',
};
const LEFT = 'CfgVehicles/Jet/MFD/Left';
const code = (text) => ({ kind: 'code', label: `<${text}>`, code: text });

/** Keeps the time as the preview's page does. */
function open(options) {
  const session = new LiveSession(new MemoryFileSystem(FILES), '/m', options);
  session.load();
  let [request, clock] = [{ displays: [LEFT], scripts: true }, { timeSeconds: 0 }];
  const shot = () => session.drawn.current(request).shot;
  function frame(changes = {}, timeSeconds = clock.timeSeconds) {
    request = { ...request, ...changes };
    clock = session.drawn.scripts.advance(shot(), { ...clock, timeSeconds });
    return shot().situationAt(clock.timeSeconds).set;
  }
  function act(action) {
    session.drawn.act(request, clock, action);
    return frame();
  }
  function save(file, text) {
    const { drawn } = session.update({ paths: [], edits: new Map([[file, text]]) });
    drawn.scripts.catchUpWith(drawn.project.workspace);
    return frame();
  }
  return { session, shot, frame, act, save, time: () => clock.timeSeconds };
}

it('keeps one run through sliders, displays of the seat, a dialog and the cockpit, but not for another seat', () => {
  const { frame, act, shot, time } = open();
  act(code('page = 2'));
  const { run } = shot();
  expect(frame({ set: { fuel: 0.25 } }, time() + 0.1).userText1).toBe('0.25');
  for (const changes of [
    { displays: ['Menu'] },
    { displays: ['CfgVehicles/Jet/MFD/Right'] },
    { view: 'cockpit' },
  ]) {
    expect(frame(changes).user0).toBe(2);
    expect(shot().run).toBe(run);
  }
  expect(frame({ displays: ['CfgVehicles/Jet/Turrets/Rear/MFD/Back'] }).user0).toBe(0);
});

it('goes back without running anything, and drops what came later only when acted on there', () => {
  const { frame, act, shot } = open();
  act(code('page = 1'));
  frame({}, 1);
  act(code('page = page + 10'));
  const { steps } = shot().run;
  expect([0, 0.5, 1.1, 0.5].map((time) => frame({}, time).user0)).toEqual([0, 1, 11, 1]);
  expect(shot().run.steps).toBe(steps);
  expect(act(code('page = page + 100')).user0).toBe(101);
});

it('leaps a second at most, unless a scenario is that long', () => {
  const { frame, time } = open();
  frame({}, 500);
  expect(time()).toBe(0);
  frame({}, 500);
  expect(time()).toBe(1);
  frame({ scenario: 'cruise' }, 5);
  expect(time()).toBe(5);
});

it('does what was pressed again after each save, even past a broken one, until a restart', () => {
  const { session, frame, act, save, shot } = open();
  act(code('page = page + 1'));
  act(code('sleep 0.5; page = page * 3'));
  frame({}, 1);
  expect(save('/m/draw.sqf', DRAW.replace('page', 'page + 0.5')).user0).toBe(3.5);
  expect(save('/m/draw.sqf', '1 +;').user0).toBeUndefined();
  expect(shot().run.faults).toMatchObject([{ location: { file: '/m/draw.sqf', line: 1 } }]);
  expect(save('/m/draw.sqf', undefined).user0).toBe(3);
  session.drawn.scripts.restart();
  expect(frame().user0).toBe(0);
});

it('cuts only the long waits of a costly run', () => {
  const { shot, frame } = open();
  frame();
  const { run } = shot();
  const affordableSeconds = (1e7 * run.gameSeconds) / run.steps;
  const waits = [2, 1e9, 3, 1e8].map((waitSeconds) => ({ action: code('1'), waitSeconds }));
  const half = expect.closeTo((affordableSeconds - 5) / 2);
  expect(run.affordable(waits).map(({ waitSeconds }) => waitSeconds)).toEqual([2, half, 3, half]);
});

it('writes what was pressed as a set-up that gives the same state', () => {
  const { session, frame, act, time } = open();
  act({ kind: 'openDialog', className: 'Menu' });
  act({ kind: 'click', display: 'Menu', path: 'Controls/Next' });
  act(code('page = page + 4 // and a comment'));
  const files = new MemoryFileSystem({
    ...FILES,
    '/m/pressed.sqf': session.drawn.scripts.setupUntil(time()),
  });
  const { drawn } = new LiveSession(files, '/m', { choice: { setups: ['/m/pressed.sqf'] } }).load();
  expect(frame().user0).toBe(5);
  expect(drawn.current({ displays: [LEFT], scripts: true }).shot.situationAt(0).set).toEqual(frame());
});

it('leaves the closing of a dialog to the run, and pins nothing that scripts wrote', () => {
  const { frame, act, shot, time } = open();
  frame({ displays: ['Menu'] });
  const { set, clicked } = respondIn(shot(), { type: 'activate' }, {}, time());
  expect([set, clicked]).toEqual([{}, 'Controls/Next']);
  const focus = { 'Done.state': 'focused' };
  frame({ set: focus });
  expect(respondIn(shot(), { type: 'activate' }, focus, time())).toEqual({
    set: focus,
    clicked: 'Controls/Done',
  });
  expect(act({ kind: 'click', display: 'Menu', path: 'Controls/Done' })['Menu//.show']).toBe(0);
});

it('names the lines that wrote what an element and its group read', () => {
  const { session, frame, shot } = open();
  frame();
  expect(valuesWrittenFor(shot(), session.drawn.display(LEFT), 'Draw/Page/Fuel', 0)).toMatchObject([
    { name: 'userText1', value: '1', location: { file: '/m/draw.sqf', line: 3 } },
    { name: 'user0', value: 0, location: { line: 2 } },
  ]);
});

it('shows the fault of a watched value in its place, and lists it nowhere', () => {
  const { frame, shot } = open();
  frame();
  const { run } = shot();
  expect(run.watch('page + 1')).toEqual({ value: '1', isFault: false });
  for (const _ of [1, 2]) expect(run.watch('page + "a"').isFault).toBe(true);
  run.watch('call m_fnc_missing');
  expect([...run.faults, ...run.guesses]).toEqual([]);
});

it('takes the set-ups and the seat that it was started with, and runs no script for a thumbnail', () => {
  const { session, frame } = open({
    choice: { setups: ['/elsewhere/seven.sqf'], vehicle: 'Jet', seat: 'Rear' },
  });
  expect(session.drawn.wantsScripts).toBe(true);
  expect(session.drawn.opening().surface.name).toMatch(/Back$/);
  expect(session.drawn.resolve({ displays: [LEFT] }).shot.run).toBeUndefined();
  expect(frame().user0).toBe(7);
  expect(open({ choice: { vehicle: 'Jot' } }).session.drawn.opening().fault).toContain('Did you mean "Jet"?');
});

it('offers scripts for a display whose values they set, and runs none when it is restricted', async () => {
  const offers = ({ session }, name) => session.isWorthRunningScripts([name], async () => {});
  expect([await offers(open(), LEFT), await offers(open(), 'Menu')]).toEqual([true, false]);
  const restricted = open({ isRestricted: true, choice: { scripts: true } });
  expect(restricted.shot().run).toBeUndefined();
  expect(await offers(restricted, LEFT)).toBe(false);
});
