import type { State } from '@boresight/display';
import type { Magazine, Weapon, WeaponKind } from '@boresight/parser';
import { expect, test } from 'vitest';
import { instrumentsIn, readings } from './testing.ts';

const weapon = (name: string, kind?: WeaponKind): Weapon => ({
  className: `w_${name}`,
  displayName: name,
  kind,
});
const magazine = (name: string, rounds: number, fired: Weapon): Magazine => ({
  className: `m_${name}`,
  displayName: `${name} x${rounds}`,
  displayNameShort: name,
  displayNameMfdFormat: `MFD ${name}`,
  rounds,
  weapon: fired,
  iconNames: ['rail'],
  icon: () => undefined,
});

const HYDRA = magazine('Hydra', 19, weapon('Hydra', 'rocket'));
const MK82 = magazine('Mk82', 1, weapon('Mk82', 'bomb'));
const JET = {
  weapons: new Map([
    ['', [weapon('Flares'), weapon('Cannon', 'mgun')]],
    ['0', [weapon('Chain gun', 'mgun')]],
  ]),
  pylons: [HYDRA, undefined, HYDRA, MK82],
  magazine: (name: string) =>
    [HYDRA, MK82].find(({ className }) => className.toLowerCase() === name.toLowerCase()),
  magazinesWithIcon: (icon: string) => (icon === 'rail' ? [MK82] : []),
};

test.each<[string, State, State]>([
  ['nothing is selected at first', {}, { mgun: 0, weapon1: 0, ammo: 0, ammo1: 300, pylonSelected1: 0 }],
  ['a kind selects its weapon', { mgun: 1 }, { weapon1: 1, weapon0: 0, rocket: 0, missile: 0, ammo: 300 }],
  ['a weapon selects its kind', { weapon1: 1 }, { mgun: 1, weaponKind: 'mgun' }],
  ['a pin puts weaponKind away', { bomb: 1, weaponKind: 'mgun' }, { mgun: 0, bomb: 1 }],
  ['a pin of 0 puts its own kind away', { mgun: 0, weaponKind: 'mgun' }, { weapon1: 0, weaponKind: 'none' }],
  ['two pins both hold, and the last is fired', { rocket: 1, mgun: 1 }, { rocket: 1, mgun: 1, ammo: 300 }],
  ['either missile is a missile', { ATmissile: 1 }, { missile: 1, AAmissile: 0 }],
  ['a missile is of one kind', { missile: 1, AAmissile: 0 }, { ATmissile: 1 }],
  [
    'pylons of one weapon add up',
    { rocket: 1, pylonAmmo3: 4 },
    { ammo: 23, pylonSelected1: 1, pylonSelected3: 1, pylonSelected4: 0, ammoFormat: 'MFD Hydra' },
  ],
  ['a pylon selects its weapon', { pylonSelected4: 1 }, { bomb: 1, ammo: 1 }],
  ['ammo is that of the selected weapon', { mgun: 1, ammo: 7 }, { ammo1: 7, ammo0: 100 }],
  ['and the other way round', { mgun: 1, ammo1: 9 }, { ammo: 9 }],
  ['a share gives rounds', { pylonAmmoRelative1: 0.5 }, { pylonAmmo1: 10, pylonAmmo3: 19 }],
  [
    'rounds give a share',
    { pylonAmmo1: 0 },
    { pylonAmmoRelative1: 0, pylonMagazineEmpty1: 1, pylonEmpty1: 0 },
  ],
  [
    'a pin without a number is for every pylon',
    { pylonAmmo: 0, pylonAmmo3: 19 },
    { pylonAmmo1: 0, pylonAmmoRelative4: 0, pylonAmmo3: 19 },
  ],
  [
    'a loadout',
    { pylon1: 'M_MK82' },
    { pylon1: 'm_Mk82', pylonMagazineName1: 'Mk82 x1', pylonMagazineNameShort1: 'Mk82', pylonAmmo1: 1 },
  ],
  ['a bare pylon', { pylon1: 'none' }, { pylonEmpty1: 1, pylonAmmo1: 0, pylonMagazineName1: '' }],
  [
    'a magazine that we lack',
    { pylon1: 'Other' },
    { pylonEmpty1: 0, pylonMagazineName1: 'Other', pylonMagazineName2: 'STORE 2' },
  ],
  ['nothing hangs beyond the last pylon', {}, { pylonEmpty4: 0, pylonEmpty5: 1 }],
])('%s', (_, set, reads) => {
  expect(readings(instrumentsIn(set, JET), reads)).toEqual(reads);
});

test('a weapon has its own name, a stand-in’s or a pinned one', () => {
  const nameIn = (set: State, turret = [-2]) =>
    instrumentsIn(set, { ...JET, turret }).read('weapon', 'string');
  expect(nameIn({})).toBe('SAFE');
  expect(nameIn({ mgun: 1 })).toBe('Cannon');
  expect(nameIn({ mgun: 1 }, [0])).toBe('Chain gun');
  expect(nameIn({ AAmissile: 1 })).toBe('AA MISSILE');
  expect(nameIn({ weapon: 'GAU-8' })).toBe('GAU-8');
  expect(nameIn({ weapon: '5,0', rocket: 1 })).toBe('Hydra');
  expect(instrumentsIn({ weapon1: 1 }, JET).read('weapon1', 'string')).toBe('Cannon');
});

test('a pylon has the state’s magazine, else its own, else one with the icon', () => {
  const iconsByPylon = new Map([1, 2, 6].map((pylon) => [pylon, ['other', 'rail']]));
  const loadout = (set: State) => {
    const instruments = instrumentsIn(set, { ...JET, iconsByPylon });
    return [1, 2, 5, 6].map((pylon) => instruments.magazineOn(pylon));
  };
  expect(loadout({})).toEqual([HYDRA, MK82, undefined, MK82]);
  expect(loadout({ pylon1: 'none', pylon2: 'm_Hydra', pylon5: 'm_Mk82', pylonEmpty6: 1 })).toEqual([
    undefined,
    HYDRA,
    MK82,
    undefined,
  ]);
});
