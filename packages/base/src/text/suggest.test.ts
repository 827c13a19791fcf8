import { expect, test } from 'vitest';
import { suggest } from './suggest.ts';

test.each([
  ['lien', 'line'],
  ['ALTITUDEAG', 'altitudeAGL'],
  ['altitudeasl', 'altitudeASL'],
  ['in', undefined],
  ['polygon', undefined],
])('%s suggests %s', (word, expected) => {
  expect(suggest(word, ['on', 'line', 'altitudeAGL', 'altitudeASL'])).toBe(expected);
});
