import { checkState, STATE_KEYS } from '@boresight/display';
import { SOURCES } from '@boresight/parser';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { instrumentsIn, readings } from './testing.ts';

const SETTABLE = SOURCES.filter(({ name }) => name !== 'static').map((spec) => ({
  ...spec,
  key: spec.indexedBy ? `${spec.name}2` : spec.name,
}));
const ALL_KEYS = [...SETTABLE, ...STATE_KEYS].map(({ key }) => key);
const PINS = { float: 0.625, condition: 0.625, vector: '12,-7', string: 'PINNED' };

test.each(SETTABLE)('the $type $key has a value, and can be pinned', ({ key, type }) => {
  const derived = instrumentsIn().read(key, type);
  expect(typeof derived).toBe(typeof PINS[type]);
  expect(derived).not.toBe(PINS[type]);
  expect(instrumentsIn({ [key.toUpperCase()]: PINS[type] }).read(key, type)).toBe(PINS[type]);
});

test('every key reads a value that it also takes', () => {
  const instruments = instrumentsIn({ pitch: 7, AoA: 3, roll: 20, heading: 33, headYaw: 10, rocket: 1 });
  const state = Object.fromEntries(ALL_KEYS.map((key) => [key, instruments.read(key)!]));
  expect(Object.values(state)).not.toContain(undefined);
  expect(checkState(state)).toEqual([]);
  expect(readings(instrumentsIn(state), state)).toEqual(readings(instruments, state));
});

test('what is no source is absent', () => {
  const instruments = instrumentsIn(JSON.parse('{"constructor": 1, "__proto__": 2, "a.b": 3}'));
  for (const name of ['constructor', '__proto__', 'a.b']) {
    expect(instruments.float({ name })()).toBeNaN();
    expect(instruments.vector({ name })()).toBeUndefined();
    expect(instruments.text({ name }, '')).toBeUndefined();
    expect(instruments.read(name)).toBeUndefined();
  }
  expect(instruments.text({ name: 'speed' }, '')).toBeUndefined();
  expect(instrumentsIn({ target: 'none' }).float({ name: 'target', component: 'x' })()).toBeNaN();
});

test('level flight reads exact zeros, at any heading', () => {
  const instruments = instrumentsIn({ heading: 123.4, pitch: 3 });
  for (const name of ['vspeed', 'gmeter', 'gmeterz']) expect(instruments.float({ name })()).toBe(0);
  expect(instruments.float({ name: 'cameradir' })()).toBe(123.4);
});

test('user values start from the vehicle’s', () => {
  const reads = { user0: 0.2, user1: 5, user2: 0, user: 0.2 };
  expect(readings(instrumentsIn({ user01: '5' }, { defaultUserValues: [0.2, 1] }), reads)).toEqual(reads);
});

test('a user text that is not set shows a placeholder', () => {
  const reads = { userText1: 'T1', userText2: '', userText3: '007' };
  expect(readings(instrumentsIn({ userText2: '', userText3: '007' }), reads)).toEqual(reads);
  expect(instrumentsIn({ placeholders: 0 }).read('userText1')).toBe('');
});

test('readers follow updates, and keep nothing of an earlier state', () => {
  const instruments = instrumentsIn({ speed: 7, velocity: '90,0' });
  const [speed, velocity] = [instruments.float({ name: 'speed' }), instruments.vector({ name: 'velocity' })];
  const first = velocity();
  expect([speed(), first![0]]).toEqual([7, 1]);
  instruments.update({ set: {}, timeSeconds: 0 });
  expect(velocity()).toBe(first);
  expect([speed(), first![2]]).toEqual([100, 1]);
});

test('the model rests while only the clock runs', () => {
  const instruments = instrumentsIn();
  const set = {};
  const scenario = { name: '', duration: 5, set: {}, keyframes: [] };
  const moves = (timeSeconds: number, playing?: typeof scenario) => {
    const before = instruments.revision;
    instruments.update({ set, scenario: playing, timeSeconds });
    return instruments.revision !== before;
  };
  expect([moves(0), moves(1)]).toEqual([true, false]);
  expect([1, 1, 5, 9].map((time) => moves(time, scenario))).toEqual([true, false, true, false]);
});

test('no state, however wrong, gives a number that is not finite', () => {
  const value = fc.oneof(
    fc.constantFrom(0, 1, 90, -90, 180, 'none', '0,90', '180,0', '', 'x'),
    fc.double({ min: -1e6, max: 1e6, noNaN: true }),
  );
  const instruments = instrumentsIn({}, { isHelmet: true });
  const refs = (type: string) =>
    SOURCES.filter((spec) => spec.type === type).map(({ name }) => ({ name: name.toLowerCase() }));
  const floats = refs('float').map((ref) => [ref.name, instruments.float(ref)] as const);
  const vectors = refs('vector').map((ref) => [ref.name, instruments.vector(ref)] as const);
  fc.assert(
    fc.property(fc.dictionary(fc.constantFrom(...ALL_KEYS), value, { maxKeys: 60, size: 'max' }), (set) => {
      instruments.update({ set, timeSeconds: 0 });
      const broken = [
        ...floats.filter(([, read]) => !Number.isFinite(read())),
        ...vectors.filter(([, read]) => !Array.from(read() ?? []).every(Number.isFinite)),
      ];
      expect(broken.map(([name]) => name)).toEqual([]);
    }),
    { seed: 1, numRuns: 500 },
  );
});

describe('the clock', () => {
  function shown(format: string, set = {}, timeSeconds = 0) {
    const instruments = instrumentsIn();
    instruments.update({ set: { date: '2035-03-04', clock: '14:05:09', ...set }, timeSeconds });
    return instruments.text({ name: 'time' }, format)!();
  }

  test.each([
    ['%X', '14:05:09'],
    ['%x', '03/04/35'],
    ['%c', 'Sun Mar  4 14:05:09 2035'],
    ['%H%M Z', '1405 Z'],
    ['%d %b %y, %A %B', '04 Mar 35, Sunday March'],
    ['%F %T|%D %R|%r', '2035-03-04 14:05:09|03/04/35 14:05|02:05:09 PM'],
    ['%j %w %u %U %W %V %C', '063 0 7 09 09 09 20'],
    ['%#d %OH %z %Z', '4 14 +0000 UTC'],
    ['100%% %%T', '100% %T'],
  ])('formats %s', (format, expected) => {
    expect(shown(format)).toBe(expected);
  });

  test('runs with the time, into the next day', () => {
    expect(shown('%F %X', { clock: '23:59' }, 61.9)).toBe('2035-03-05 00:00:01');
  });

  test('stops at a pinned time of day', () => {
    expect(shown('%H.%M', { time: '6:30' }, 600)).toBe('06.30');
  });

  test('moves the hands', () => {
    const instruments = instrumentsIn();
    instruments.update({ set: { clock: '15:00:00' }, timeSeconds: 15.6 });
    const reads = { clockHour: 0.25, clockMinute: 0, clockSecond: 0.25, clockSecondSmooth: 0.26 };
    expect(readings(instruments, reads)).toEqual(reads);
  });
});
