import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseStringtable } from './stringtable.ts';

const xml = `<?xml version="1.0"?><Project><Package><Container>
  <Key ID="STR_A"><Original>o</Original><English> A &amp; B </English><German>HÖHE</German></Key>
  <Key ID="str_a"><English>again</English></Key></Container>
  <Text id="STR_B"><English/><Original><![CDATA[<b>]]></Original></Text>
  <Key ID="STR_C"><Czech>c</Czech><Polish>p</Polish></Key>
</Package></Project>`;

test.each([
  [undefined, { str_a: ' A & B ', str_b: '', str_c: 'c' }],
  ['German', { str_a: 'HÖHE', str_b: '<b>', str_c: 'c' }],
])('chooses texts for the language %s', (language, texts) => {
  const table = parseStringtable(xml, 's.xml', () => expect.unreachable(), language);
  expect(Object.fromEntries(table)).toEqual(texts);
});

test('reports broken tags at their lines, and keeps the rest', () => {
  const lines = [];
  const broken = '<P>\n<Key/>\n<Key ID="a"><English>A</English>\n<Key ID="b"><English>B</English></Key></P>';
  const table = parseStringtable(broken, 's.xml', ({ location }) => lines.push(location.line));
  expect([Object.fromEntries(table), lines]).toEqual([{ a: 'A', b: 'B' }, [2, 3]]);
});

test('stops at tags that nest without end, and keeps the keys before them', () => {
  const messages = [];
  const table = parseStringtable(xml + '<Key ID="x">'.repeat(100_000), 's.xml', ({ message }) =>
    messages.push(message),
  );
  expect([table.get('str_c'), messages]).toEqual(['c', [expect.stringContaining('1,000 nested tags')]]);
});

test('never throws on a file with a piece cut out', () => {
  const property = fc.property(fc.nat(xml.length), fc.nat(xml.length), (from, to) => {
    expect(parseStringtable(xml.slice(0, from) + xml.slice(to), 's.xml', () => {})).toBeInstanceOf(Map);
  });
  fc.assert(property, { seed: 1 });
});
