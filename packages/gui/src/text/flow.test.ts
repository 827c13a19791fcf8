import { expect, it } from 'vitest';
import { control, dialogOf, one, texts } from '../../test/screens.ts';

// Letters are 10 pixels wide, and 10 of them fit between the side insets.
const NARROW = 'w = "121 * pixelW"; h = "200 * pixelH";';
const paragraph = (text) => dialogOf(control('Text', `${NARROW} style = 0x210; text = "${text}";`));

it.each([
  ['abcd efghi', ['abcd efghi']],
  ['abcd efghij', ['abcd', 'efghij']],
  ['abcdefghij   k', ['abcdefghij', 'k']],
  ['abcdefghijklm n', ['abcdefghij', 'klm n']],
  ['ab cd\u00a0efghij', ['ab', 'cd\u00a0efghij']],
  [String.raw`ab\ncd`, ['ab', 'cd']],
])('%j wraps as %j', (text, lines) => {
  expect(texts(paragraph(text))).toEqual(lines);
});

it('the spaces at which a line wraps take no room on either line', () => {
  const items = one('Text', `${NARROW} style = 0x211; text = "abcdefgh    ijk";`);
  expect(items.map(({ text, box }) => [text, box[0]])).toEqual([
    ['abcdefgh', 133],
    ['ijk', 183],
  ]);
});

it('a word stays whole across a change of format', () => {
  const items = one('StructuredText', `${NARROW} text = "abcde <t color='#ff0000'>fgh</t>ijk";`).filter(
    ({ color }) => color[0] === 1,
  );
  expect(items.map(({ text, box }) => [text, box[0], box[1]])).toEqual([
    ['abcde', 108, 200],
    ['fgh', 108, 220],
    ['ijk', 138, 220],
  ]);
});

it('a control narrower than a letter still ends', () => {
  expect(texts(dialogOf(control('Text', 'w = "2 * pixelW"; style = 0x210; text = "abc";')))).toEqual([
    'a',
    'b',
    'c',
  ]);
});
