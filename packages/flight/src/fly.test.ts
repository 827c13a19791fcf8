import type { State } from '@boresight/display';
import { checkState } from '@boresight/display';
import { expect, test } from 'vitest';
import { fly } from './fly.ts';

const CENTRED = { pitch: 0, roll: 0, yaw: 0, throttle: 0 };

test('hands off, it holds its course, height and speed', () => {
  const flown = fly({ heading: 90, user1: 4 }, CENTRED, 10);
  expect(flown).toMatchObject({ heading: 90, pitch: 0, speed: 100, altitudeAGL: 300, north: 0, user1: 4 });
  expect(flown.east).toBeCloseTo(1000, 1);
  expect(checkState(flown)).toEqual([]);
});

test('each control moves its own axis', () => {
  expect(fly({}, { ...CENTRED, pitch: 1 }, 1).pitch).toBeCloseTo(25, 1);
  expect(fly({}, { ...CENTRED, roll: -1 }, 0.5).roll).toBeCloseTo(-45, 1);
  expect(fly({}, { ...CENTRED, yaw: 1 }, 1).heading).toBeCloseTo(15, 1);
  expect(fly({}, { ...CENTRED, throttle: 1 }, 50).speed).toBeCloseTo(250, 0);
});

test('a bank of 45 degrees turns at g over speed', () => {
  const flown = fly({ roll: 45 }, CENTRED, 10);
  expect(flown.heading).toBeCloseTo(56.19, 1);
  expect(flown).toMatchObject({ altitudeAGL: 300, loadFactor: expect.closeTo(Math.SQRT2) });
});

test('pulling goes over the top', () => {
  const flown = fly({}, { ...CENTRED, pitch: 1 }, 7.2);
  expect(flown.pitch).toBeCloseTo(0, 0);
  expect(flown).toMatchObject({ roll: 180, heading: 180 });
  expect(flown.altitudeAGL).toBeGreaterThan(600);
});

test('many short frames fly as one long one', () => {
  const controls = { pitch: 0.3, roll: 0.2, yaw: 0, throttle: 0.1 };
  const stepped = Array.from({ length: 288 }).reduce((state: State) => fly(state, controls, 1 / 144), {});
  const whole = fly({}, controls, 2);
  for (const key of ['pitch', 'roll', 'heading', 'speed', 'altitudeAGL']) {
    expect(Math.abs(stepped[key] - whole[key]), key).toBeLessThan(0.6);
  }
});

test('it takes over from pins, and keeps the ground where it was', () => {
  const flown = fly(
    { HorizonBank: 0, vspeed: 0, altitudeASL: 1000, altitudeAGL: 50 },
    { ...CENTRED, roll: 1 },
    0.1,
  );
  expect(Object.keys(flown).filter((key) => /bank|vspeed|asl/i.test(key))).toEqual([]);
  expect(flown).toMatchObject({ roll: 9, groundElevation: 950 });
});

test('the ground stops a dive, and wild input stays finite', () => {
  expect(fly({ pitch: -60 }, CENTRED, 20).altitudeAGL).toBe(0);
  const flown = fly(
    { speed: 0 },
    { pitch: 9, roll: Number.NaN, yaw: -9, throttle: -1 },
    Number.POSITIVE_INFINITY,
  );
  expect(Object.values(flown).every(Number.isFinite)).toBe(true);
});
