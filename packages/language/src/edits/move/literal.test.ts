import { expect, it } from 'vitest';
import { steppedText, termText } from './literal.ts';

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
])('moves %s by %d to %s', (text, step, moved) => {
  expect(steppedText({ text, isTerm: false }, step, 4)).toBe(moved);
});

it.each([
  ['+ 0.02', -0.03, '- 0.01'],
  ['-0.02', 0.05, '+0.03'],
  ['- 0.02', 0.02, '+ 0.00'],
])('moves the term %s by %d to %s', (text, step, moved) => {
  expect(steppedText({ text, isTerm: true }, step, 4)).toBe(moved);
});

it('writes a new term with its sign', () => {
  expect([termText(0.02, 4), termText(-1, 4)]).toEqual([' + 0.02', ' - 1']);
});
