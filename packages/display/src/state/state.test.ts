import { InputError } from '@boresight/base';
import { describe, expect, test } from 'vitest';
import { checkState } from './check.ts';
import { parseStateEntry } from './entry.ts';
import { mergeStates } from './merge.ts';

describe('parseStateEntry', () => {
  test.each([
    ['pitch=10', { pitch: 10 }],
    [' speed = 1.50e2 ', { speed: 150 }],
    ['mgun=true', { mgun: 1 }],
    ['on=off', { on: 0 }],
    ['velocity=5,-3', { velocity: '5,-3' }],
    ['userText1=007', { userText1: '007' }],
    ['userText1=ON', { userText1: 'ON' }],
    ['userText1= a=b', { userText1: ' a=b' }],
    ['userText1=', { userText1: '' }],
    ['weapon2=1', { weapon2: 1 }],
    ['speed=0x10', { speed: '0x10' }],
    ['label.text=007', { 'label.text': '007' }],
    ['label.fade=0.5', { 'label.fade': 0.5 }],
  ])('reads %j', (entry, state) => {
    expect(parseStateEntry(entry)).toEqual(state);
  });

  test.each(['pitch', '=1', ''])('refuses %j', (entry) => {
    expect(() => parseStateEntry(entry)).toThrow(InputError);
  });
});

test('later states win, whatever their case', () => {
  const merged = mergeStates({ Pitch: 1, roll: 2 }, { PITCH: 3 }, parseStateEntry('__proto__=4'));
  expect(Object.entries(merged)).toEqual([
    ['roll', 2],
    ['PITCH', 3],
    ['__proto__', 4],
  ]);
});

describe('checkState', () => {
  test('passes good values, and the keys of overlays', () => {
    const state = {
      PITCH: '10',
      target: 'None',
      velocity: ' 5, -3',
      '[x]turret': 1,
      pylon3: 'Mk82',
      userText1: 5,
    };
    expect(checkState({ ...state, 'label.text': 'x', Screen: '4:3', interfaceSize: 'small' })).toEqual([]);
  });

  test.each([
    [{ ptich: 1 }, 'There is no state key "ptich"', 'Did you mean "pitch"?'],
    [{ usr12: 1 }, 'There is no state key "usr12"', 'Did you mean "user12"?'],
    [{ altitude: 1 }, 'There is no state key "altitude"', 'Did you mean "altitudeAGL"?'],
    [{ constructor: 1 }, 'There is no state key "constructor"', 'name of a source'],
    [{ speed: 'fast' }, '"speed" takes a number, not "fast"', ''],
    [{ speed: '' }, '"speed" takes a number, not ""', ''],
    [{ speed: '1e999' }, '"speed" takes a number, not "1e999"', ''],
    [{ fuel: '0,5' }, '"fuel" takes a number, not "0,5"', 'with a point'],
    [{ mgun: 'maybe' }, '"mgun" takes 0 or 1, not "maybe"', ''],
    [{ target: 5 }, '"target" takes azimuth,elevation or none, not "5"', 'degrees'],
    [{ threat: 'lockin' }, '"threat" takes one of none, radar, marking, locking, not "lockin"', '"locking"'],
    [{ clock: '25:00' }, '"clock" takes a time such as 14:30:05, not "25:00"', ''],
    [{ date: '2035-06-31' }, '"date" takes a date such as 2035-06-24, not "2035-06-31"', ''],
  ])('faults %j', (state, message, help) => {
    const [fault, ...others] = checkState(state);
    expect([fault!.key, fault!.message, others]).toEqual([Object.keys(state)[0], message, []]);
    expect(fault!.help ?? '').toContain(help);
  });
});
