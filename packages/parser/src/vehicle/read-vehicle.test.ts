import { configFromText } from '@boresight/config/testing';
import { expect, it } from 'vitest';
import { TEXT } from '../../test/parsing.ts';
import { readVehicle } from '../index.ts';

function vehicleOf(body, others = '') {
  const root = configFromText(`${others} class CfgVehicles { class Jet { ${body} }; };`);
  return readVehicle(root, root.child('CfgVehicles').child('Jet'));
}

it('is bare without a class', () => {
  const { defaultUserValues, userValueCount, pylons, weapons } = readVehicle(configFromText(''), undefined);
  expect([defaultUserValues, userValueCount, pylons, [...weapons]]).toEqual([[], 50, [], [['', []]]]);
});

it('reads user values, keeping their places', () => {
  const vehicle = vehicleOf('defaultUserMFDvalues[] = {0.5, oops, "1/4"}; mfdMaxUserValues = 1000;');
  expect([vehicle.defaultUserValues, vehicle.userValueCount]).toEqual([[0.5, 0, 0.25], 256]);
});

it('lists weapons by turret path, even if a turret inherits from its vehicle', () => {
  const { weapons } = vehicleOf(`weapons[] = {A}; class Turrets {
    class Main { weapons[] = {B, C}; class Turrets { class Top { weapons[] = {D}; }; }; }; class Odd: Jet {}; };`);
  const names = (path) => weapons.get(path).map(({ className }) => className);
  expect(['', '0', '0,0', '1'].map(names)).toEqual([['A'], ['B', 'C'], ['D'], ['A']]);
});

it.each([
  ['Other', 'Other { simulation = shotBullet; }', 'mgun'],
  ['CannonCore', 'Other {}', 'mgun'],
  ['Other', 'RocketBase {}', 'rocket'],
  ['RocketPods', 'LaserBombCore { simulation = shotMissile; }', 'bomb'],
  ['Other', 'MissileBase { airLock = 2; }', 'aamissile'],
  ['MissileLauncher', 'Other { airLock = 1; }', 'atmissile'],
  ['MGun', 'BulletBase { simulation = shotCM; }', undefined],
  ['MissileLauncher', 'Other {}', undefined],
  ['Other', 'Other {}', undefined],
])('a %s that fires %s is of the kind %s', (weaponParent, ammo, kind) => {
  const { weapons } = vehicleOf(
    'weapons[] = {w};',
    `class CfgAmmo { class ${ammo.split(' ')[0]}; class A: ${ammo}; }; class CfgMagazines { class M { ammo = A; }; };
     class CfgWeapons { class ${weaponParent}; class W: ${weaponParent} { displayName = "Gun"; magazines[] = {M}; }; };`,
  );
  expect(weapons.get('')).toEqual([{ className: 'W', displayName: 'Gun', kind }]);
});

const armed = vehicleOf(
  `class Components { class TransportPylonsComponent { class pylons {
    class A { attachment = "pod"; hardpoints[] = {"rail"}; }; class B { attachment = ""; }; class C { attachment = Vanilla; }; }; }; };`,
  `class CfgMagazines { class Vanilla; class Plain {};
    class Blank { class mfdElements { class Icon { class Draw {}; }; }; };
    class Pod { count = 19; displayNameShort = "HE"; pylonWeapon = Launcher;
      class mfdElements { class Icon { class Draw { class T { ${TEXT} }; }; }; }; };
    class Rail: Pod { hardpoints[] = {"RAIL"}; class mfdElements: mfdElements { class Extra {}; }; }; };`,
);

it('hangs the default loadout on the pylons', () => {
  const pod = { className: 'Pod', rounds: 19, displayNameShort: 'HE', weapon: { className: 'Launcher' } };
  expect(armed.pylons).toMatchObject([pod, undefined, undefined]);
  expect(armed.magazine('POD')).toBe(armed.pylons[0]);
});

it('offers the magazines that fit a pylon first, and blank icons last', () => {
  const offered = (icon, pylon) => armed.magazinesWithIcon(icon, pylon).map(({ className }) => className);
  expect([offered('icon', 1), offered('icon', 9), offered('extra', 2)]).toEqual([
    ['Rail', 'Pod', 'Blank'],
    ['Pod', 'Rail', 'Blank'],
    ['Rail'],
  ]);
});

it('reads an icon once for each font', () => {
  const rail = armed.magazine('rail');
  expect(['A', 'B'].map((font) => rail.icon('ICON', font).draw.children[0].font)).toEqual(['A', 'B']);
  expect(rail.icon('icon', 'A')).toBe(rail.icon('Icon', 'A'));
  expect(rail.icon('constructor')).toBeUndefined();
});
