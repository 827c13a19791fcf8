import { expect, it } from 'vitest';
import { hosting } from '../test/hosting.ts';
import { hasGlyph, measureText, TextLayout } from './text-layout.ts';

const { assets } = hosting();

function pensOf(text, align = 'right', isAlignedShort = false) {
  const layout = new TextLayout().set(assets.font('Own'), { text, align, isAlignedShort });
  return Array.from(layout.pens.subarray(0, 2 * layout.glyphCount), (value) => Number(value.toFixed(6)) + 0);
}

it.each([
  ['right', false, 0],
  ['center', false, -1],
  ['left', false, -2],
  ['right', true, 0],
  ['center', true, -0.9],
  ['left', true, -1.8],
])('text aligned %s (short: %s) starts at %f', (align, isShort, start) => {
  expect(pensOf('VV', align, isShort)[0]).toBe(start);
});

it('kerns a pair in its order only', () => {
  expect([measureText(assets, 'Own', 'AV'), measureText(assets, 'Own', 'VA')]).toEqual([1.3, 1.5]);
});

it('aligns each line by itself, whatever ends it, and measures the longest', () => {
  expect(pensOf('A\r\nV', 'left')).toEqual([-0.5, 0, -1, 1]);
  expect(measureText(assets, 'Own', 'A\nVV\nA')).toBe(2);
});

it('draws one box for a character that the font lacks, also beyond 16 bits', () => {
  const layout = new TextLayout().set(assets.font('Own'), { text: '😀', align: 'right' });
  expect(layout.glyphs).toEqual([assets.font('Own').missing]);
  expect([...'A \n😀b'].map((one) => hasGlyph(assets, 'Own', one))).toEqual([true, true, true, false, false]);
});

it('has room for a long text', () => {
  expect(pensOf('V'.repeat(1000)).at(-2)).toBe(999);
});
