import { expect, test } from 'vitest';
import { applyEdits, invertEdits } from './edit.ts';

const edit = (offset, length, text) => ({ file: 'a.hpp', offset, length, text });

test('applies edits given in any order, and inverts them', () => {
  const edits = [edit(4, 2, ''), edit(0, 1, 'AA'), edit(4, 0, '<'), edit(4, 0, '>'), edit(6, 1, '')];
  const edited = applyEdits('abcdefgh', edits);
  expect(edited).toBe('AAbcd<>h');
  expect(applyEdits(edited, invertEdits('abcdefgh', edits))).toBe('abcdefgh');
});

test('refuses edits that overlap or pass the end', () => {
  expect(() => applyEdits('abc', [edit(0, 2, ''), edit(1, 1, '')])).toThrow('overlaps');
  expect(() => applyEdits('abc', [edit(2, 2, '')])).toThrow('overlaps');
});
