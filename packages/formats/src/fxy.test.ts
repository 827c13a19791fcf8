import { expect, test } from 'vitest';
import { writeFxy } from '../test/index.ts';
import { readFxy } from './fxy.ts';

const glyph = { page: 2, x: 3, y: 4, width: 5, height: 6, offsetX: -1, offsetY: 2, advance: 7 };
const kerning = new Map([[65, new Map([[86, -2]])]]);
const font = { lineHeight: 9, ascent: 8, glyphs: new Map([[65, glyph]]), kerning, isOlderLayout: false };

test('reads page blocks with offsets and kerning', () => {
  expect(readFxy(writeFxy(font))).toEqual(font);
});

test.each([
  ['unversioned', 5],
  [0x101, 7],
] as const)('reads the older layout %s', (layout, advance) => {
  const read = readFxy(writeFxy(font, layout));
  expect(read).toMatchObject({ lineHeight: 6, isOlderLayout: true });
  expect(read.glyphs.get(65)).toEqual({ ...glyph, offsetX: 0, offsetY: 0, advance });
});

test('refuses what is empty, cut short or of an unknown version', () => {
  expect(() => readFxy(new Uint8Array())).toThrow(/no glyphs/);
  expect(() => readFxy(writeFxy(font).slice(0, -1))).toThrow(/cut short/);
  expect(() => readFxy(writeFxy(font).with(4, 3))).toThrow(/0x103/);
});
