import { decodeText, locate } from '@boresight/base';
import { describe, expect, it } from 'vitest';
import { faultsOf, plain, read } from '../test/reading.ts';
import { parseStringtable } from './tree/stringtable.ts';

const utf16 = (text) => Buffer.from(text, 'utf16le');

/** Each turns a clean file into the bytes that some editor would save. */
const WAYS = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16': (text) => utf16(text),
  'UTF-16 with a mark': (text) => utf16(`\ufeff${text}`),
  'big-endian UTF-16': (text) => utf16(`\ufeff${text}`).swap16(),
  'Windows-1252': (text) => Buffer.from(text.replaceAll('€', '\x80'), 'latin1'),
};

const LAYOUTS = {
  LF: (text) => text,
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  'doubled CR': (text) => text.replaceAll('\n', '\r\r\n'),
  tabs: (text) => text.replaceAll('  ', '\t'),
  'no final newline': (text) => text.trimEnd(),
};

const HEADER = `#define  LABEL(name)  class name { \\
  text = "Höhe 5° €"; \\
};
#define  LEVEL  3  // Größe
`;

const CONFIG = `#include  "höhe $1.hpp"
#if  LEVEL > 2
LABEL(A)
#endif
b[] = {
  LEVEL,
  bare text
};
c = "two
lines"
d = LEVEL
`;

const STRINGTABLE = `<?xml version="1.0" encoding="utf-8"?>
<Project>
  <Key ID="STR_a"><English>Höhe
5° €</English></Key>
</Project>
`;

describe.each(Object.keys(WAYS))('saved as %s', (way) => {
  const saved = (text, layout) => decodeText(WAYS[way](LAYOUTS[layout](text))).text;

  it.each(Object.keys(LAYOUTS))('a config with %s reads the same, at the same lines', (layout) => {
    const unit = read(saved(CONFIG, layout), { 'höhe $1.hpp': saved(HEADER, layout) });
    expect(plain(unit.statements)).toEqual({
      A: { text: 'Höhe 5° €' },
      b: [3, 'bare text'],
      c: 'two\nlines',
      d: 3,
    });
    expect(faultsOf(unit)).toEqual(['missing-semicolon config.cpp:9']);
    expect(locate(unit.statements[0].body[0])).toMatchObject({ line: 3, column: 1, macros: [{ line: 2 }] });
  });

  it.each(Object.keys(LAYOUTS))('a stringtable with %s reads the same', (layout) => {
    const table = parseStringtable(saved(STRINGTABLE, layout), 's.xml', () => expect.unreachable());
    expect([...table]).toEqual([['str_a', 'Höhe\n5° €']]);
  });
});

it('names the cause when lines end in CR alone', () => {
  expect(faultsOf(read('// note\ra = 1;\r'))).toEqual(['line-ends config.cpp:1']);
});
