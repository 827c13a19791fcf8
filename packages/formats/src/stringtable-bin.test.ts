import { expect, test } from 'vitest';
import { writeBinarisedStringtable } from '../test/index.ts';
import { isBinarisedStringtable, readBinarisedStringtable } from './stringtable-bin.ts';

const bytes = writeBinarisedStringtable({ English: { STR_alt: 'ALT' }, German: { STR_alt: 'HÖHE' } });

test('reads every language', () => {
  const texts = [...readBinarisedStringtable(bytes)].map(([language, table]) => [
    language,
    table.get('STR_alt'),
  ]);
  expect(Object.fromEntries(texts)).toEqual({ English: 'ALT', German: 'HÖHE' });
});

test('is told from XML by content', () => {
  expect([bytes, new TextEncoder().encode('<?xml')].map(isBinarisedStringtable)).toEqual([true, false]);
});

test('refuses a huge count', () => {
  expect(() => readBinarisedStringtable(bytes.with(7, 0x7f))).toThrow(/limit of 5,000,000/);
});
