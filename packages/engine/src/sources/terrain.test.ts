import { BUILT_IN_SCENARIOS, type Scenario, type State } from '@boresight/display';
import { Aircraft, fly, stateAt } from '@boresight/flight';
import { readTerrain } from '@boresight/formats';
import { write8wvr } from '@boresight/formats/testing';
import { expect, test } from 'vitest';
import { instrumentsIn, readings } from './testing.ts';

/** Northwards, every kilometre: the sea's bed, a plain at 100 m, a ridge of 600 m, and the plain again. */
const PROFILE = [-100, 100, 100, 600, 100, 100, 100];
const terrain = readTerrain(
  write8wvr({ cellSize: 1000, map: PROFILE.toReversed().map((metres) => PROFILE.map(() => metres)) }),
);

function read(set: State, keys: State, scenario?: Scenario, timeSeconds = 0) {
  const instruments = instrumentsIn({});
  instruments.update({ set: { mapY: 1000, ...set }, terrain, timeSeconds, ...(scenario && { scenario }) });
  return readings(instruments, keys);
}

test.each<[string, State, State]>([
  [
    'the ground gives the altitude',
    { north: 1500 },
    { altitudeAGL: 300, altitudeASL: 650, groundElevation: 350 },
  ],
  ['the radar altitude follows the ground', { north: 2000, altitudeASL: 700 }, { altitudeAGL: 100 }],
  ['the sea counts, not its bed', { mapY: 0, altitudeASL: 50 }, { altitudeAGL: 50, groundElevation: 0 }],
  [
    'coordinates are those of the map',
    { mapX: 40, east: 2, north: 3 },
    { coordinateX: 42, coordinateY: 1003 },
  ],
  ['the origin starts in the middle', {}, { mapX: 3000 }],
  [
    'a target stands on the ground',
    { targetBearing: 0, targetRange: 2000 },
    { targetHeight: 600, targetAltitude: 0, target: '0,5.71' },
  ],
  ['a waypoint stands on it', { waypointBearing: 0, waypointRange: 2000 }, { wpPoint: '0,5.71' }],
  ['the laser meets a slope', { target: 'none', pilotCamera: '0,0' }, { laserDist: 1600 }],
  ['the laser clears a ridge', { target: 'none', pilotCamera: '0,0', altitudeAGL: 501 }, { laserDist: 0 }],
  ['the laser reaches a target in the open', { targetBearing: 0, targetRange: 400 }, { laserDist: 500 }],
  // The line falls 0.1 a metre from 400 m, and meets the slope 1,333.3 m out.
  [
    'a ridge hides a target from the laser',
    { targetBearing: 0, targetRange: 3000 },
    { laserDist: 1339.98, targetDist: 3014.96 },
  ],
])('%s', (_, set, reads) => {
  expect(read(set, reads)).toEqual(reads);
});

test('a shot lands on the near side of the ridge', () => {
  // The slope is level with the aircraft 1,600 m out. By then a round has dropped 13 m, which is 26 m of slope.
  const { impactDistance } = read({}, { impactDistance: 0 });
  expect(impactDistance).toBeGreaterThan(1560);
  expect(impactDistance).toBeLessThan(1590);
  expect(readings(instrumentsIn({}), { impactDistance: 0 }).impactDistance).toBeGreaterThan(3000);
});

test('a bomb falls as far over level terrain as over the plain', () => {
  const reads = readings(instrumentsIn({ bomb: 1 }), { impactDistance: 0, impactPoint: '' });
  expect(read({ bomb: 1 }, reads)).toEqual(reads);
});

const level: Scenario = { name: 'level', duration: 20, set: { speed: 100, altitudeAGL: 700 }, keyframes: [] };

test('a scenario flies level over the ridge, and so does its still state', () => {
  const reads = { altitudeASL: 800, altitudeAGL: 200 };
  expect(read({}, reads, level, 20)).toEqual(reads);
  expect(read(stateAt(level, 20, { set: { mapY: 1000 }, terrain }), reads)).toEqual(reads);
});

test('a height that is given follows the ground', () => {
  expect(read({ altitudeAGL: 50 }, { altitudeASL: 0 }, level, 20)).toEqual({ altitudeASL: 650 });
  const approach = BUILT_IN_SCENARIOS.find(({ name }) => name === 'ils-approach')!;
  expect(read({}, { altitudeAGL: 0 }, approach, 47)).toEqual({ altitudeAGL: 0 });
});

test('flying by hand keeps the altitude, not the height', () => {
  const neutral = { pitch: 0, roll: 0, yaw: 0, throttle: 0 };
  expect(fly({ mapY: 2000, speed: 100 }, neutral, 4, terrain).altitudeAGL).toBeCloseTo(100, 2);
});

test('the aircraft gives the height of any place, and a cell folds from south-east to north-west', () => {
  const aircraft = new Aircraft(false);
  aircraft.update({ set: { groundElevation: 35 }, timeSeconds: 0 }, 0);
  expect(aircraft.ground.heightAt(1, 2)).toBe(35);

  const fold = readTerrain(
    write8wvr({
      cellSize: 10,
      map: [
        [0, 8],
        [-4, 0],
      ],
    }),
  );
  aircraft.update({ set: {}, timeSeconds: 0, terrain: fold }, 0);
  const places = [
    [0, 0],
    [5, 5],
    [7.5, 7.5],
    [10, 10],
    [9000, 10],
  ] as const;
  expect(places.map(([x, y]) => aircraft.ground.heightAt(x, y))).toEqual([-4, 0, 4, 8, 1]);
});
