import { constantsIn, locate } from '@boresight/base';
import { expect, it } from 'vitest';
import { firstValue, read } from '../../test/reading.ts';

const HEADER = [
  '#define PAGE LEFT // which',
  '#define LEFT 1',
  '#define OFFSET (2 * 10)',
  '#define USER(n) __EVAL(format ["user%1", n + OFFSET])',
  '#define POINT(x, y) {x, y + 0.5, 7}',
  '#define LINE(x, y) \\',
  '  points[] = {POINT(x, y)};',
].join('\r\n');

/** The text at the span's place, then at each step of its macro trail. */
function trail(text, pick) {
  const files = { h: HEADER, items: '1,\r\n22', 'config.cpp': `#include "h"\r\n${text}` };
  const location = locate(pick(read(files['config.cpp'], files)));
  const textAt = ({ file, offset, length }) => files[file].slice(offset, offset + length);
  return [textAt(location), ...location.macros.map((step) => `${step.name}: ${textAt(step)}`)];
}

const item =
  (...indices) =>
  (unit) =>
    indices.reduce((array, index) => array.items[index], firstValue(unit));

it.each([
  ['/* c */ a = 0.25 ;', item(), ['0.25']],
  ['a[] = {1, /* c */\r\n "b"};', item(1), ['"b"']],
  ['a = 1 + LEFT + 2;', item(), ['1 + LEFT + 2']],
  ['a = PAGE;', item(), ['PAGE', 'PAGE: LEFT', 'LEFT: 1']],
  ['a = __LINE__;', item(), ['__LINE__']],
  ['a = __ARMA__;', item(), ['__ARMA__']],
  ['LINE( -0.25 , 3)', item(0, 0), ['-0.25']],
  ['LINE(LEFT, 3)', item(0, 0), ['LEFT', 'LEFT: 1']],
  ['LINE(1, 3)', item(0, 1), ['LINE(1, 3)', 'LINE: POINT(x, y)', 'POINT: y + 0.5']],
  ['LINE(1, 3)', item(0, 2), ['LINE(1, 3)', 'LINE: POINT(x, y)', 'POINT: 7']],
  ['LINE(1, 3)', (unit) => unit.statements[0], ['LINE(1, 3)', 'LINE: points']],
  ['a[] = {\r\n#include "items"\r\n, 333};', item(1), ['22']],
  ['a[] = {\r\n#include "items"\r\n, 333};', item(2), ['333']],
  ['#define C(x) {__COUNTER__, x}\na[] = {C(8), C(8), C(8), C(9)};', item(3, 1), ['9']],
])('locates in %j', (text, pick, expected) => expect(trail(text, pick)).toEqual(expected));

it('counts lines and columns from 1', () => {
  const { statements } = read('#include "a"', { a: '// c\r\n\r\n\tclass Name;' });
  expect(locate(statements[0])).toEqual({ file: 'a', line: 3, column: 8, offset: 15, length: 4, macros: [] });
});

it('uses the macros as they were at the call', () => {
  const value = firstValue(read('#define A 1\na = A;\n#define A 22\nb = A;'));
  expect(locate(value).macros).toMatchObject([{ line: 1, length: 1 }]);
});

it('names the constants in a value by their outermost names', () => {
  const value = firstValue(read('#include "h"\na = USER(PAGE);', { h: HEADER }));
  expect(value.value).toBe('user21');
  expect(constantsIn(value)).toEqual([
    { name: 'PAGE', value: 1 },
    { name: 'OFFSET', value: 20 },
  ]);
});

it.each([
  ['Q(user##PAGE > OFFSET)', 'user1  > (2 * 10)', ['PAGE', 'OFFSET']],
  ['Q(IS(LEFT))', '(user0 > 1)', ['LEFT']],
  ["'user0 > LEFT'", 'user0 > 1', ['LEFT']],
  ['"user0 > LEFT"', 'user0 > LEFT', []],
  ['Q(MODE)', 'user0 > 1', ['LEFT']],
])('names the constants inside the quotes of %s', (written, text, names) => {
  const macros = '#define Q(x) #x\n#define IS(n) (user0 > n)\n#define MODE user0 > LEFT';
  const value = firstValue(read(`#include "h"\n${macros}\na = ${written}; b = OFFSET;`, { h: HEADER }));
  expect([value.value, constantsIn(value).map(({ name }) => name)]).toEqual([text, names]);
});
