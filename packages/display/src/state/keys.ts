import { VISIONS } from '@boresight/graphics';
import type { StateValue } from '../state.ts';

/** A key that steers the aircraft or its surroundings. */
export interface StateKey {
  readonly key: string;
  readonly type: 'number' | 'switch' | 'text';
  /** A heading to list it under. */
  readonly group: string;
  readonly summary: string;
  readonly unit?: string;
  /** The values that are worth offering on a slider. Others are accepted too. */
  readonly range?: readonly [min: number, max: number];
  /** The only texts that it takes. */
  readonly choices?: readonly string[];
  /** Absent where the model works the value out from other keys. */
  readonly initial?: StateValue;
}

export const WEAPON_KINDS = ['mgun', 'rocket', 'bomb', 'aamissile', 'atmissile'] as const;
export const CONTACT_KINDS = [
  'tank',
  'car',
  'static',
  'man',
  'airplane',
  'heli',
  'laser',
  'nvg',
  'unknown',
] as const;
export const SIDES = ['enemy', 'friend', 'group', 'neutral', 'civ', 'unknown'] as const;
export const THREATS = ['none', 'radar', 'marking', 'locking'] as const;
export const CONDITIONS = [
  'noon',
  'low-sun',
  'bright-cloud',
  'snow',
  'desert',
  'dusk',
  'night-vision',
  'thermal',
] as const;

type Details = Omit<StateKey, 'key' | 'group' | 'summary'>;
type Row = readonly [key: string, summary: string, details: Details];

const number = (unit: string, min: number, max: number, initial?: number): Details => ({
  type: 'number',
  unit,
  range: [min, max],
  ...(initial !== undefined && { initial }),
});
const bearing = (initial: number): Details => number('°', 0, 360, initial);
const choice = (choices: readonly string[], initial: string): Details => ({ type: 'text', choices, initial });
const toggle = (initial: 0 | 1): Details => ({ type: 'switch', range: [0, 1], initial });
const group = (name: string, rows: readonly Row[]): StateKey[] =>
  rows.map(([key, summary, details]) => ({ key, group: name, summary, ...details }));

export const STATE_KEYS: readonly StateKey[] = [
  ...group('Flight', [
    ['pitch', 'How far the nose is above the horizon.', number('°', -90, 90, 0)],
    ['roll', 'How far the right wing is down.', number('°', -180, 180, 0)],
    ['heading', 'Where the nose points, clockwise from north.', bearing(0)],
    ['speed', 'Speed along the flight path.', number('m/s', 0, 400, 100)],
    ['vspeed', 'Rate of climb.', number('m/s', -100, 100)],
    ['AoA', 'How far the nose is above the flight path.', number('°', -30, 30)],
    ['drift', 'How far the flight path is right of the nose.', number('°', -180, 180)],
    ['loadFactor', 'The load towards the roof: 1 in level flight.', number('G', -3, 9)],
    ['loadRight', 'The load to the right.', number('G', -2, 2, 0)],
    ['loadForward', 'The load towards the nose.', number('G', -2, 2)],
  ]),
  ...group('Position', [
    ['altitudeAGL', 'Height above the ground.', number('m', 0, 5000, 300)],
    ['groundElevation', 'The ground’s height above the sea.', number('m', 0, 3000, 120)],
    ['east', 'How far the aircraft is east of the origin.', number('m', -10000, 10000, 0)],
    ['north', 'How far the aircraft is north of the origin.', number('m', -10000, 10000, 0)],
    ['mapX', 'How far the origin is east of the map’s south-west corner.', number('m', 0, 40000)],
    ['mapY', 'How far the origin is north of the map’s south-west corner.', number('m', 0, 40000)],
  ]),
  ...group('Head', [
    ['headYaw', 'How far the head is turned right.', number('°', -180, 180, 0)],
    ['headPitch', 'How far the head is raised.', number('°', -90, 90, 0)],
    ['headRight', 'How far the head has moved right, for parallax.', number('m', -0.1, 0.1, 0)],
    ['headUp', 'How far the head has moved up, for parallax.', number('m', -0.1, 0.1, 0)],
    ['headForward', 'How far the head has moved forward, in the cockpit view.', number('m', -0.3, 0.3, 0)],
    ['viewZoom', 'How much the cockpit view is magnified.', number('×', 0.4, 20, 1)],
  ]),
  ...group('Weapons', [
    ['weaponKind', 'The kind of weapon that is selected.', choice(['none', ...WEAPON_KINDS], 'none')],
    ['turretYaw', 'How far the turret is turned right.', number('°', -180, 180, 0)],
    ['turretPitch', 'How far the turret’s gun is raised.', number('°', -90, 90, 0)],
    ['lockRangeMin', 'The missile’s shortest lock.', number('m', 0, 5000, 500)],
    ['lockRangeMax', 'The missile’s longest lock.', number('m', 0, 20000, 4000)],
  ]),
  ...group('Target', [
    ['targetBearing', 'The target’s bearing from the origin.', bearing(4)],
    ['targetRange', 'The target’s distance from the origin, over the ground.', number('m', 0, 20000, 3000)],
    ['targetAltitude', 'The target’s height above the ground.', number('m', 0, 5000)],
    ['targetCourse', 'Where the target is heading.', bearing(90)],
    ['targetSpeed', 'The target’s speed, for closure and lead.', number('m/s', 0, 400, 0)],
    ['targetKind', 'What the target is.', choice(CONTACT_KINDS, 'tank')],
    ['targetSide', 'Whose the target is.', choice(SIDES, 'enemy')],
    ['contacts', 'There are other contacts besides the target.', toggle(1)],
    ['threat', 'Whether the enemy’s air defence searches, acquires or tracks.', choice(THREATS, 'radar')],
  ]),
  ...group('Navigation', [
    ['waypointBearing', 'The waypoint’s bearing from the origin.', bearing(355)],
    [
      'waypointRange',
      'The waypoint’s distance from the origin, over the ground.',
      number('m', 0, 20000, 8000),
    ],
    ['waypointAltitude', 'The waypoint’s height above the ground.', number('m', 0, 5000, 0)],
    ['runwayBearing', 'The bearing of the runway’s threshold from the origin.', bearing(0)],
    ['runwayRange', 'The threshold’s distance from the origin.', number('m', 0, 20000, 5000)],
    ['runwayHeading', 'The direction of landing.', bearing(0)],
  ]),
  ...group('World', [
    ['windage', 'Where the wind blows to, clockwise from north.', bearing(70)],
    ['windSpeed', 'The wind’s speed.', number('m/s', 0, 40, 0)],
    ['clock', 'The time of day at 0 seconds.', { type: 'text', initial: '10:08:36' }],
    ['date', 'The day at 0 seconds.', { type: 'text', initial: '2035-06-24' }],
    ['conditions', 'The light and the land outside, in the cockpit view.', choice(CONDITIONS, 'noon')],
    [
      'vision',
      'The colour blindness that the cockpit view is seen with.',
      choice(Object.keys(VISIONS), 'full'),
    ],
  ]),
  ...group('User texts', [['placeholders', 'A user text that is not set shows its number.', toggle(1)]]),
];
