import { expect, test } from 'vitest';
import { findSource, parseSourceName, SOURCES } from './sources.ts';

test.each([
  ['AltitudeAGL', { name: 'altitudeagl' }],
  ['USER12', { name: 'user', index: 12 }],
  ['userText0', { name: 'usertext', index: 0 }],
  ['pylonAmmoRelative3', { name: 'pylonammorelative', index: 3 }],
  ['weapon2', { name: 'weapon', index: 2 }],
  ['ammo1000', { name: 'ammo', index: 1000 }],
  ['[Y]turretworld', { name: 'turretworld', component: 'y' }],
  ['rtdRpm1', { name: 'rtdrpm1' }],
  ['airportCorner1', { name: 'airportcorner1' }],
  ['rtdRpm4', undefined],
  ['speed2', undefined],
  ['[x]speed', undefined],
  ['constructor', undefined],
  ['', undefined],
])('reads %j', (word, expected) => {
  expect(parseSourceName(word)).toEqual(expected);
});

test('weapon is a vector, a string and a condition', () => {
  expect(findSource('Weapon')?.type).toBe('vector');
  expect(findSource('weapon', 'string')?.type).toBe('string');
  expect(findSource('weapon', 'float')?.type).toBe('condition');
  expect(findSource('speed', 'vector')).toBeUndefined();
});

test('every entry is found by its own name and type', () => {
  for (const spec of SOURCES) expect(findSource(spec.name, spec.type)).toBe(spec);
});
