import { expect, test } from 'vitest';
import { differenceOf } from './difference.ts';

test.each([
  ['x = 0.5;', 'x = 0.25;', { start: 6, end: 6, inserted: '2' }],
  ['a\r\na\r\n', 'a\r\n', { start: 3, end: 6, inserted: '' }],
  ['"😀"', '"😁"', { start: 1, end: 3, inserted: '😁' }],
])('leads from %j to %j', (before, after, wanted) => expect(differenceOf(before, after)).toEqual(wanted));
