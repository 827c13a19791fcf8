import { expect, test } from 'vitest';
import { check } from '../../../test/checking.ts';

const key = (text: string, id = 'ID="STR_a"') => `<Key ${id}><English>${text}</English></Key>`;
const table = (...lines: string[]) => `<?xml version="1.0"?>\n<Project>\n${lines.join('\n')}\n</Project>\n`;
const placesIn = (xml: string) =>
  check({ 'stringtable.xml': xml }).map(
    ({ severity, code, location }) => `${severity} ${code} ${location.line}`,
  );

test.each([
  ['a bare ampersand', table(key('Fish & chips'), key('Tea &amp; cake')), [3]],
  ['several, also after an emoji', table(key('😀😀😀&'), key('a'), key('R&D')), [3, 5]],
  ['one in an attribute', table(key('a'), key('a', 'ID="a&b"')), [4]],
  ['an entity of HTML', table(key('a'), key('&nbsp;')), [4]],
  ['a bare <', table(key('a < b')), [3]],
  ['an attribute without quotes', table(key('a', 'ID=STR_a')), [3]],
  ['a closing tag in another case', table('<Key ID="a"><English>a</english></Key>'), [3]],
  ['a closing tag too many', table(key('a'), '</Key>'), [4]],
  ['a tag left open', table('<Package>', key('a')), [3]],
  ['dashes in a comment', table('<!-- a -- b -->'), [3]],
  ['a control character', table(key('\u0001')), [3]],
  ['a second root', `${table()}<Project/>`, [5]],
  ['entities, CDATA and comments', table(key('&lt;&#169;&#xA9;<![CDATA[a & b]]>'), '<!-- & -->'), []],
])('%s', (_, xml, lines) => {
  expect(placesIn(xml)).toEqual(lines.map((line) => `warning invalid-stringtable ${line}`));
});

test('an ampersand is marked at its own column', () => {
  const [found] = check({ 'stringtable.xml': '<P>😀 a &b c</P>' });
  expect(found.location.column).toBe(9);
});
