import { MemoryFileSystem, WorkspaceLoader } from '@boresight/workspace';
import { expect, it } from 'vitest';
import { Project } from '../project.ts';
import { chosenDisplays } from '../surfaces/choose.ts';
import { chosenSeat } from './choose-seat.ts';
import { fittingRequest } from './fitting-request.ts';

const display = (name) =>
  `class ${name} { topLeft = "${name}"; class Bones {}; class Draw { class A {}; }; };`;
const open = (config) =>
  new Project(new WorkspaceLoader(new MemoryFileSystem({ '/m/config.cpp': config }), '/m').load());
const project = open(`class CfgVehicles {
  class Base {
    class MFD { ${display('Left')} ${display('HUD')} };
    class Turrets {
      class Door {};
      class MainTurret { isCopilot = 1; class MFD { ${display('Sight')} }; class Turrets { class Hatch { primaryObserver = 1; }; }; };
    };
  };
  class Painted: Base {};
  class Refit: Base { class MFD { ${display('Glass')} }; };
};`);
const seatOf = (choice, ...names) =>
  chosenSeat(project, choice, names.length > 0 ? chosenDisplays(project, { displays: names }) : []);
const shortNames = (displays) => displays.map(({ configClass }) => configClass.name);

it.each([
  ['pilot', 'driver', []],
  ['gunner', 'MainTurret', [1]],
  ['Copilot', 'MainTurret', [1]],
  ['door', 'Door', [0]],
  ['commander', 'MainTurret/Hatch', [1, 0]],
  ['[1, 0]', 'MainTurret/Hatch', [1, 0]],
])('finds the seat %s', (seat, name, turretPath) => {
  expect(seatOf({ seat })).toMatchObject({ name, turretPath });
});

it('takes what is not named from the display', () => {
  expect(seatOf({}, 'Sight')).toMatchObject({ role: 'gunner', vehicleClass: { name: 'Base' } });
  expect(seatOf({ vehicle: 'painted' }, 'Sight')).toMatchObject({
    role: 'gunner',
    vehicleClass: { name: 'Painted' },
  });
  expect(seatOf({})).toBeUndefined();
});

it('gives a seat the displays that it inherits, unless it has its own', () => {
  expect(shortNames(seatOf({ vehicle: 'Painted' }).displays)).toEqual(['Left', 'HUD']);
  expect(shortNames(seatOf({ vehicle: 'Refit' }).displays)).toEqual(['Glass']);
});

it("draws a seat's main surface when no display is named", () => {
  expect(shortNames(chosenDisplays(project, { vehicle: 'Painted' }))).toEqual(['HUD']);
  expect(shortNames(chosenDisplays(project, { seat: 'gunner' }))).toEqual(['Sight']);
  expect(() => chosenDisplays(project, { seat: 'Door' })).toThrow('The seat Door of Base has no display');
});

it('refuses a name that fits nothing', () => {
  expect(() => seatOf({ vehicle: 'Paintd' })).toThrow('There is no vehicle "Paintd"');
  expect(() => seatOf({ seat: 'boot' })).toThrow('There is no seat "boot"');
});

it("seats a fragment's displays together", () => {
  const fragment = open(`class MFD { ${display('A')} ${display('B')} };`);
  expect(shortNames(chosenSeat(fragment, {}, [fragment.displays[1]]).displays)).toEqual(['A', 'B']);
});

it("keeps a client's vehicle and seat only while they have the display", () => {
  const sight = chosenDisplays(project, { displays: ['Sight'] });
  const kept = (request) => fittingRequest(project, request, sight);
  expect(kept({ vehicle: 'Painted', seat: 'gunner' })).toEqual({ vehicle: 'Painted', seat: 'gunner' });
  expect(kept({ vehicle: 'Painted', seat: 'driver' })).toEqual({ vehicle: 'Painted' });
  expect(kept({ vehicle: 'Gone', view: 'cockpit' })).toEqual({ view: 'cockpit' });
});
