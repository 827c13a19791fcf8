import { expect, test } from 'vitest';
import { placeAt } from './place-at.ts';

test('counts lines and columns from one, and stays inside the text', () => {
  expect(placeAt('a.toml', 'a\r\nbc', 4, 1)).toMatchObject({ file: 'a.toml', line: 2, column: 2, length: 1 });
  expect(placeAt('a.toml', 'a\n', 99)).toMatchObject({ line: 2, column: 1, offset: 2 });
});
