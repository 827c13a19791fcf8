import type { Scenario, State } from '@boresight/display';
import { BUILT_IN_SCENARIOS, checkState } from '@boresight/display';
import { stateAt } from '@boresight/flight';
import { describe, expect, test } from 'vitest';
import { instrumentsIn, readings } from './testing.ts';

const tenSeconds = (from: State, to: State = {}): Scenario => ({
  name: 'test',
  duration: 10,
  set: from,
  keyframes: [{ time: 10, set: to }],
});

function playing(scenario: Scenario, timeSeconds: number, set: State = {}) {
  const instruments = instrumentsIn();
  instruments.update({ set, scenario, timeSeconds });
  return instruments;
}

describe('a quarter of the way', () => {
  test.each<[string, State, State, State]>([
    ['a number glides, whatever its case', { user1: 0 }, { USER1: 8 }, { user1: 2 }],
    [
      'a heading takes the short way',
      { heading: 10, cameraDir: 350 },
      { heading: 310, cameraDir: 70 },
      { heading: 355, cameraDir: 10 },
    ],
    ['roll goes as written', { roll: 0 }, { roll: 360 }, { roll: 90 }],
    ['a direction glides', { target: '170,0' }, { target: '-110,8' }, { target: '-170,2' }],
    ['none steps', { target: '5,0' }, { target: 'none' }, { target: '5,0' }],
    [
      'switches and texts step',
      { mgun: 0, userText1: '10', weapon2: 0, wpIndex: 1 },
      { mgun: 1, userText1: '20', weapon2: 1, wpIndex: 9 },
      { mgun: 0, userText1: '10', weapon2: 0, wpIndex: 1 },
    ],
    ['rounds stay whole', { ammo: 10 }, { ammo: 3 }, { ammo: 8 }],
    [
      'the aircraft flies on',
      { heading: 90, vspeed: 60, east: 50 },
      {},
      { east: 250, north: 0, altitudeAGL: 450 },
    ],
    ['from an altitude too', { altitudeASL: 1000, vspeed: 4 }, {}, { altitudeASL: 1010, altitudeAGL: 890 }],
    [
      'a keyed height gives the rate of climb',
      { altitudeAGL: 100 },
      { altitudeAGL: 0 },
      { altitudeAGL: 75, vspeed: -10 },
    ],
    ['a keyed position is kept', { north: 0 }, { north: 4 }, { north: 1 }],
    ['speeding up is felt', { speed: 0 }, { speed: 98.0665 }, { loadForward: 1, loadFactor: 1 }],
    [
      'a keyed heading does not turn with the bank',
      { roll: 30, heading: 0 },
      { heading: 0 },
      { heading: 0, loadRight: -0.5 },
    ],
  ])('%s', (_, from, to, expected) => {
    expect(stateAt(tenSeconds(from, to), 2.5)).toMatchObject(expected);
  });
});

test('a bank is a balanced turn', () => {
  const reads = { heading: 28.09, rtdGForce: 1.41, loadRight: 0 };
  expect(readings(playing(tenSeconds({ roll: 45 }), 5), reads)).toEqual(reads);
});

test('a key has no value before its first keyframe, and everything holds after the end', () => {
  const scenario = tenSeconds({}, { flaps: 1 });
  expect(stateAt(scenario, 9)).not.toHaveProperty('flaps');
  expect(stateAt(scenario, 99)).toMatchObject({ flaps: 1, north: 1000 });
});

test('a scenario of no length is a still state', () => {
  const still = { name: '', duration: 0, set: { roll: 60, heading: 30, loadRight: 0.5 }, keyframes: [] };
  const reads = { roll: 60, heading: 30, rtdGForce: 2, loadRight: 0.5, north: 0 };
  expect(readings(playing(still, 3), reads)).toEqual(reads);
});

test('set overrides the scenario', () => {
  const scenario = tenSeconds({ pitch: 0, speed: 0, weaponKind: 'mgun' }, { pitch: 10, speed: 10 });
  const reads = { pitch: 1, speed: 5, mgun: 0, bomb: 1 };
  expect(readings(playing(scenario, 5, { PITCH: 1, bomb: 1 }), reads)).toEqual(reads);
});

test('a frame does not depend on the frames before it', () => {
  const scenario = tenSeconds({ roll: 20 }, { flaps: 1, target: 'none' });
  const set = {};
  const instruments = playing(scenario, 10, set);
  instruments.update({ set, scenario, timeSeconds: 4 });
  const keys = { flaps: 0, target: 0, heading: 0, impactPoint: 0 };
  expect(readings(instruments, keys)).toEqual(readings(playing(scenario, 4), keys));
});

describe('the built-in scenarios', () => {
  const numberAt = (name: string, time: number, key: string) =>
    Number(playing(BUILT_IN_SCENARIOS.find((scenario) => scenario.name === name)!, time).read(key));

  test.each(BUILT_IN_SCENARIOS)('$name stays within what an aircraft can do', (scenario) => {
    const { name, duration } = scenario;
    for (let time = 0; time <= duration; time += 0.5) {
      expect(checkState(stateAt(scenario, time))).toEqual([]);
      expect(numberAt(name, time, 'stall')).toBe(0);
      expect(numberAt(name, time, 'rtdGForce')).toBeGreaterThan(0);
      expect(numberAt(name, time, 'rtdGForce')).toBeLessThan(6);
      expect(Math.abs(numberAt(name, time, 'loadRight'))).toBeLessThan(0.2);
      if (time < duration) expect(numberAt(name, time, 'altitudeAGL')).toBeGreaterThan(0);
    }
  });

  test.each(BUILT_IN_SCENARIOS)('a moment of $name as a still state is the same aircraft', (scenario) => {
    const keys = {
      velocity: 0,
      target: 0,
      impactPoint: 0,
      gmeterGrav: 0,
      altitudeASL: 0,
      ilsDirection: 0,
      ammo: 0,
    };
    expect(readings(instrumentsIn(stateAt(scenario, 11)), keys)).toEqual(
      readings(playing(scenario, 11), keys),
    );
  });

  test('each does what its name says', () => {
    expect(numberAt('cruise', 20, '[x]wpPoint')).toBeCloseTo(0, -0.2);
    expect(numberAt('climbing-turn', 12, 'vspeed')).toBeGreaterThan(15);
    expect(numberAt('loop', 14, 'heading')).toBe(180);
    expect(numberAt('loop', 29, 'altitudeAGL')).toBeCloseTo(600, -1);
    expect(numberAt('ils-approach', 0, '[y]ilsDirection')).toBeLessThan(-0.3);
    expect(numberAt('ils-approach', 35, '[x]ilsDirection')).toBeCloseTo(0, 1);
    expect(numberAt('ils-approach', 35, '[y]ilsDirection')).toBeCloseTo(0, 1);
    expect(numberAt('hover', 15, 'speed')).toBe(0);
    expect(numberAt('gun-run', 11, '[y]impactPoint')).toBeCloseTo(numberAt('gun-run', 11, '[y]target'), 0);
    expect(numberAt('missile-lock', 5, 'LarTargetDist')).toBeGreaterThan(
      numberAt('missile-lock', 5, 'LarAmmoMax'),
    );
    expect(numberAt('missile-lock', 6, 'LarTargetDist')).toBeLessThan(
      numberAt('missile-lock', 6, 'LarAmmoMax'),
    );
  });
});
