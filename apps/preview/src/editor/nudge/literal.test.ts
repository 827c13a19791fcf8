import { expect, it } from 'vitest';
import { movedText } from './literal.ts';

it.each([
  ['0.5', 0.01, '0.51'],
  ['0.500', 0.1, '0.600'],
  ['0.1', 0.2, '0.3'],
  ['1', 1, '2'],
  ['1.', 0.5, '1.5'],
  ['.25', 0.01, '.26'],
  ['+0.25', 0.01, '+0.26'],
  ['0.005', -0.01, '-0.005'],
  ['-0.01', 0.01, '0.00'],
  ['0.123456789', 0.01, '0.133456789'],
  ['-4.37114e-009', 0.01, '0.00999999562886'],
  ['0.5', 0.0123456, '0.5123'],
  ['5e-1', 0.00001, '5e-1'],
])('moves %s by %d to %s', (text, dx, moved) => {
  expect(movedText({ text, isTerm: false, perUnit: [1, 0] }, dx, 7)).toBe(moved);
});

it.each([
  ['+ 0.02', -0.03, '- 0.01'],
  ['-0.02', 0.05, '+0.03'],
  ['- 0.02', 0.02, '+ 0.00'],
])('moves the term %s by %d to %s', (text, dy, moved) => {
  expect(movedText({ text, isTerm: true, perUnit: [0, 1] }, 7, dy)).toBe(moved);
});

it('takes finer steps under a large weight', () => {
  expect(movedText({ text: '0', isTerm: false, perUnit: [0.01, 0] }, 0.001, 0)).toBe('0.00001');
});
