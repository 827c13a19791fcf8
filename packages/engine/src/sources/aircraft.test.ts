import type { State } from '@boresight/display';
import { describe, expect, test } from 'vitest';
import { instrumentsIn, readings } from './testing.ts';

type Case = [name: string, set: State, reads: State];

function walk(topic: string, cases: Case[], isHelmet = false) {
  describe(topic, () => {
    test.each(cases)('%s', (_, set, reads) => {
      expect(readings(instrumentsIn(set, { isHelmet }), reads)).toEqual(reads);
    });
  });
}

walk('flight', [
  [
    'is level and running by default',
    {},
    { on: 1, speed: 100, vspeed: 0, velocity: '0,0', stall: 0, rtdGForce: 1 },
  ],
  [
    'pitch leaves the flight path on the horizon',
    { pitch: 10 },
    { horizonDive: 0.17, velocity: '0,-10', AoA: 10, vspeed: 0 },
  ],
  ['the path follows a steep nose', { pitch: 45 }, { AoA: 15, vspeed: 50, stall: 0 }],
  ['vspeed raises the path', { vspeed: 50 }, { velocity: '0,30', AoA: -30 }],
  ['AoA sets the path from the nose', { pitch: 35, AoA: 5 }, { velocity: '0,-5', vspeed: 50 }],
  ['AoA is along the floor in a bank', { roll: 90, AoA: 10 }, { velocity: '0,-10', vspeed: 0 }],
  [
    'a pinned velocity steers the path',
    { velocity: '0,-30' },
    { AoA: 30, vspeed: -50, stall: 1, velocityToView: '0,-30' },
  ],
  ['an absent velocity is absent to the view', { velocity: 'none' }, { velocityToView: 'none' }],
  ['a hover does not stall', { speed: 0, vspeed: -2 }, { AoA: 90, stall: 0, vspeed: -2 }],
  ['standing still has a path', { speed: 0, vspeed: 0 }, { velocity: '0,0' }],
  ['a crosswind carries it sideways', { windage: 90, windSpeed: 10 }, { velocity: '5.71,0' }],
  [
    'pinned attitude sources steer',
    { horizonDive: Math.PI / 6, horizonBank: -Math.PI / 4, pitch: 1 },
    { pitch: 30, roll: -45 },
  ],
  [
    'past the vertical it is upside down',
    { pitch: 120, heading: 10 },
    { pitch: 60, roll: 180, heading: 190 },
  ],
  ['heading wraps', { heading: -10 }, { heading: 350, cameraDir: 350, weaponHeading: 350 }],
  [
    'a bank of 60 is 2 G',
    { roll: 60 },
    { rtdGForce: 2, gmeterGrav: 19.61, gmeter: 14.71, gmeterXGrav: 0, gmeterX: 8.49 },
  ],
  ['a climb is felt in the back', { pitch: 30 }, { gmeterZGrav: 4.9, gmeterZ: 0, gmeterY: 0 }],
  ['height gives altitude', { altitudeAGL: 50 }, { altitudeASL: 170 }],
  ['altitude gives height', { altitudeASL: 1000 }, { altitudeAGL: 880 }],
  [
    'both give the ground',
    { altitudeASL: 1000, altitudeAGL: 10 },
    { groundElevation: 990, targetHeight: 990 },
  ],
  ['travel moves the coordinates', { east: 100, north: -300 }, { coordinateX: 14300, coordinateY: 16000 }],
  ['the engine stops', { on: 0 }, { rpm: 0, rtdRpm1: 0, throttle: 0, rtdRotorTorque: 0 }],
  ['there is one flight model at a time', { simulRTD: 1 }, { simulArma: 0 }],
]);

const AHEAD = { altitudeAGL: 1000, targetBearing: 0, targetRange: 1000 };

walk('the world', [
  [
    'the target is where it was put',
    AHEAD,
    { target: '0,-45', targetDist: 1414.21, laserDist: 1414.21, targetHeight: 120 },
  ],
  ['it stays there as the aircraft turns', { ...AHEAD, heading: 30 }, { target: '-30,-45' }],
  ['it swings right in a right bank', { ...AHEAD, roll: 90 }, { target: '45,0' }],
  ['it comes nearer', { ...AHEAD, north: 1000 }, { targetDist: 1000 }],
  [
    'closure is along the line of sight',
    { ...AHEAD, targetSpeed: 50, targetCourse: 180 },
    { LarTargetSpeed: 106.07 },
  ],
  [
    'pins place it',
    { target: '0,30', targetDist: 1000 },
    { targetHeight: 920, pilotCamera: '0,30', LarTargetDist: 0.2 },
  ],
  [
    'no target',
    { target: 'none' },
    { targetToView: 'none', targetDist: 0, LarTargetDist: 0, laserDist: 3442.11 },
  ],
  ['no waypoint', { wpValid: 0 }, { wpPoint: 'none', wpDist: 0 }],
  ['no waypoint, by its direction', { wpPoint: 'none' }, { wpValid: 0 }],
  ['the waypoint', { waypointBearing: 90, waypointRange: 400 }, { wpDist: 500, wpPoint: '90,-36.87' }],
  ['runway corners', { runwayRange: 300 }, { airportCorner1: '-4.29,-44.92', airportCorner4: '0.56,-7.43' }],
  [
    'on the glide path, whatever the attitude',
    { altitudeAGL: 277.76, pitch: 9, roll: 20 },
    { ilsDirection: '0,0' },
  ],
  ['left of it and low', { altitudeAGL: 92.54, east: -122.2 }, { ilsDirection: '1,2' }],
  [
    'a runway to the east',
    { runwayBearing: 90, runwayHeading: 90, altitudeAGL: 92.54, north: 122.2 },
    { ilsDirection: '1,2' },
  ],
  ['the pod holds nothing until it locks', {}, { pilotCameraTarget: 'none', pilotCameraLock: 0 }],
  ['the pod locks', { ...AHEAD, pilotCameraLock: 2 }, { pilotCameraTarget: '0,-45' }],
]);

walk('a fixed display', [
  [
    'does not turn with the head',
    { headYaw: 30, heading: 350 },
    { forward: '0,0', cameraDir: 20, cameraHeadingDiffX: 30 },
  ],
]);

walk(
  'a helmet',
  [
    [
      'sees the nose to the left',
      { headYaw: 30 },
      { forward: '-30,0', velocityToView: '-30,0', velocity: '0,0' },
    ],
    ['looks at a pinned target', { target: '20,10', headYaw: 20, headPitch: 10 }, { targetToView: '0,0' }],
    ['a pin to the view is from the view', { targetToView: '5,0', headYaw: 20 }, { target: '25,0' }],
    [
      'camera pins turn the head',
      { cameraHeadingDiffX: 60, cameraHeadingDiffY: 60 },
      { headYaw: 60, cameraHeadingDiff: 75.52 },
    ],
    ['so does cameraDir', { cameraDir: 350, heading: 20 }, { headYaw: -30, forward: '30,0' }],
  ],
  true,
);

test('looking along the wing trades pitch for roll', () => {
  const { view, aircraft } = instrumentsIn({ pitch: 20, headYaw: 90 }, { isHelmet: true }).attitudes;
  expect([view.pitch, view.roll, view.heading]).toEqual([0, 20, 90]);
  expect([aircraft.pitch, aircraft.roll]).toEqual([20, 0]);
});

walk('fire control', [
  [
    'the turret',
    { heading: 350, turretYaw: 30, turretPitch: -10 },
    { weapon: '30,-10', weaponHeading: 20, '[x]turretWorld': 20, '[y]turretWorld': -10 },
  ],
  [
    'a pinned turret',
    { turret: '-90,0' },
    { '[x]turretWorld': 270, '[x]turret': -90, weaponToView: '-90,0' },
  ],
  [
    'a missile flies to its target',
    { ATmissile: 1, target: '0,0', targetDist: 2000 },
    { missileFlightTime: 5, impactPoint: '0,0' },
  ],
  [
    'the launch range',
    { lockRangeMin: 1000, lockRangeMax: 8000 },
    { LarTop: 10000, LarAmmoMax: 0.8, LarAmmoMin: 0.1 },
  ],
  ['a short launch range', { lockRangeMax: 1500 }, { LarTop: 2000 }],
]);

describe('ballistics', () => {
  const numberIn = (set: State, key: string) => Number(instrumentsIn(set).read(key));

  test('a bomb falls nearly as in a vacuum', () => {
    // 490.3 m take 10 s, in which 100 m/s cover 1000 m.
    const set = { bomb: 1, altitudeAGL: 490.3 };
    expect(numberIn(set, 'missileFlightTime')).toBeCloseTo(10.08, 1);
    expect(numberIn(set, '[y]impactPoint')).toBeCloseTo(-26.5, 1);
    expect(numberIn({ ...set, windage: 90, windSpeed: 20, drift: 0 }, '[x]impactPoint')).toBeCloseTo(0.29, 1);
  });

  test('a gun fired straight down hits below, ahead by the aircraft’s own speed', () => {
    const set = { mgun: 1, turretPitch: -90, altitudeAGL: 100 };
    expect(numberIn(set, 'missileFlightTime')).toBeCloseTo(0.101, 3);
    expect(numberIn(set, '[y]impactPoint')).toBeCloseTo(-84.29, 1);
  });

  test('the lead pipper trails a crossing target', () => {
    // 1000 m take 1.03 s, in which the target moves 103 m.
    const set = { mgun: 1, targetDist: 1000, targetSpeed: 100, targetCourse: 90 };
    expect(numberIn(set, '[x]impactPointWeaponRelative')).toBeCloseTo(-5.89, 1);
  });

  test('without a target the lead pipper is the impact point', () => {
    const instruments = instrumentsIn({ target: 'none' });
    expect(instruments.read('impactPointWeaponRelative')).toBe(instruments.read('impactPoint'));
  });

  test('the driver’s weapon does not follow the turret', () => {
    expect(instrumentsIn({ turretYaw: 40 }, { turret: [-1] }).read('weapon')).toBe('0,0');
  });
});

describe('contacts', () => {
  test('the marked one is the target', () => {
    const set = {
      ...AHEAD,
      heading: 90,
      headYaw: -90,
      targetKind: 'Heli',
      targetAltitude: 0,
      targetCourse: 180,
    };
    const marked = instrumentsIn(set, { isHelmet: true }).contacts.filter((contact) => contact.isMarked);
    expect(marked).toMatchObject([{ kind: 'heli', side: 'enemy', bearing: -90, course: 90 }]);
    expect(marked[0]!.groundRangeMetres).toBeCloseTo(1000);
    expect(marked[0]!.rangeMetres).toBeCloseTo(1414.21);
    expect([...marked[0]!.inAircraft].map((part) => Math.round(part) + 0)).toEqual([-1000, -1000, 0]);
    expect([...marked[0]!.inView].map((part) => Math.round(part) + 0)).toEqual([0, -1000, 1000]);
  });

  test('several lie in a HUD’s view, and all can be sent away', () => {
    expect(instrumentsIn().contacts.filter(({ bearing }) => Math.abs(bearing) < 10).length).toBeGreaterThan(
      3,
    );
    expect(instrumentsIn({ contacts: 0, target: 'none' }).contacts).toEqual([]);
  });

  test('an incoming missile is a contact, and its launcher locks', () => {
    const threats = (set: State) =>
      instrumentsIn(set).contacts.flatMap(({ threat }) => (threat === 'none' ? [] : threat));
    expect(threats({})).toEqual(['radar']);
    expect(threats({ threat: 'marking' })).toEqual(['marking']);
    expect(threats({ incomingMissile: 1 })).toEqual(['locking', 'missile']);
  });
});
