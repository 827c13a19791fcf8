import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { toDoc, withLineEndsOf } from './text-changes.ts';

describe('withLineEndsOf', () => {
  it.each([
    ['a\r\nb\r\n', 'a\nnew\nb\n', 'a\r\nnew\r\nb\r\n'],
    ['a\nb', 'a\nb\n', 'a\nb\n'],
    ['one line', 'one\nline', 'one\nline'],
    ['a = 1;\r\nb = 2;\nc = 3;\r\n', 'a = 7;\nb = 2;\nc = 9;\n', 'a = 7;\r\nb = 2;\nc = 9;\r\n'],
    [
      'first\nsecond\nthird\r\nfourth\r\n',
      'first\nthird\nNEW\nfourth\n',
      'first\nthird\r\nNEW\r\nfourth\r\n',
    ],
    ['a\rb\r\n', 'a\rb!\n', 'a\rb!\r\n'],
  ])('saves an edit of %j to %j as %j', (original, edited, saved) => {
    expect(withLineEndsOf(original, toDoc(edited))).toBe(saved);
  });

  it('changes nothing that was not edited, and loses nothing that was', () => {
    const texts = fc
      .array(fc.constantFrom('a', 'b;', ' ', '\n', '\r\n', '😀'))
      .map((parts) => parts.join(''));
    fc.assert(
      fc.property(texts, texts, (original, edited) => {
        expect(withLineEndsOf(original, toDoc(original))).toBe(original);
        expect(toDoc(withLineEndsOf(original, toDoc(edited))).toString()).toBe(toDoc(edited).toString());
      }),
    );
  });
});
