import { expect, it } from 'vitest';
import { parseColor } from './color.ts';

it.each([
  ['#FF0033', [1, 0, 0.2, 1]],
  ['#33ff0000', [1, 0, 0, 0.2]],
  ['1,0.5,0', [1, 0.5, 0, 1]],
  ['[1, 0.5, 0, 0.25]', [1, 0.5, 0, 0.25]],
  ['{0,0,1,1}', [0, 0, 1, 1]],
])('%s is a colour', (text, color) => {
  expect(parseColor(text)).toEqual(color);
});

it.each(['red', '#f00', '#ff00000', '1,0', '1,,0', '1,0,0,1,1', 'a,b,c', ''])('%j is none', (text) => {
  expect(parseColor(text)).toBeUndefined();
});
