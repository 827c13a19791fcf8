import { describe, expect, it } from 'vitest';
import { faultsOf, plain, read } from '../../test/reading.ts';

function clean(text, files = {}) {
  const unit = read(text, files);
  expect(unit.diagnostics).toEqual([]);
  return plain(unit.statements);
}

it.each([
  ['-00.25', -0.25],
  ['1e+011', 1e11],
  ['0x1A', 26],
  ['db-20', 0.1],
  ['db+0', 1],
  ['db - 1', 'db - 1'],
  ['2.7.0.1', '2.7.0.1'],
  ['1.2.3', '1.2.3'],
  ['HUD LH', 'HUD LH'],
  ['class', 'class'],
  ['0.25 * safezoneW + safezoneX', '0.25 * safezoneW + safezoneX'],
  ['(1 max [2, 3])', '(1 max [2, 3])'],
  ['f("a;b")', 'f("a;b")'],
  ['$STR_a', '$STR_a'],
  ['"1"', '1'],
  ['"5"" gun"', '5" gun'],
  ['""""', '"'],
  ['"dir\\"', 'dir\\'],
  ['"a\\nb"', 'a\\nb'],
  ['"a" \\n "b"', 'a\nb'],
  ['"a\r\nb"', 'a\nb'],
  ["'a; ''b'''", "a; 'b'"],
  ['__EVAL(1 + 2)', 3],
  ['__EVAL (format ["%1);", 2])', '2);'],
  ['__EVAL(1 + 2) * x', '3 * x'],
  ['__EVAL(1 + 2) * 3', 9],
  ['__EVAL("2 * user" + str (20)) + " - 1"', '2 * user20 - 1'],
  ['x + __EVAL(1 + 2) * __EVAL(4)', 'x + 3 * 4'],
  ['__EVAL(safeZoneW / 2)', '(safeZoneW / 2)'],
])('reads the value %s, alone and in an array', (written, value) => {
  expect(clean(`a = ${written} ;\r\nb[] = {${written}, ${written} };`)).toEqual({
    a: value,
    b: [value, value],
  });
});

it.each([
  ['p[]={{Nose,{0,0.1},1},{}};', { p: [['Nose', [0, 0.1], 1], []] }],
  [
    'a[] = {1, 2,}; b[] = {,"a"}; c[] = {1; 2}; d [ ] += {};',
    { a: [1, 2], b: ['', 'a'], c: [1, 2], 'd+': [] },
  ],
  ['a[] = {1 +\n2, (3, 4};', { a: ['1 +\n2', '(3', 4] }],
  ['a = ; b = 1\nc =\n2;;', { a: '', b: 1, c: 2 }],
  [
    'class A; class 10km : A {} class B{x=1};; delete C;',
    { A: null, '10km: A': {}, B: { x: 1 }, C: 'deleted' },
  ],
  ['class = 1; delete[] = {}; enum = 2; classes = 3;', { class: 1, delete: [], enum: 2, classes: 3 }],
  ['import A; import B as C;', { A: null, B: null, 'C: B': {} }],
  ['__EXEC(_x = 1; _y = (_x + 1)) a = __EVAL(_y); __EXEC(_y = 5); b = __EVAL(_y);', { a: 2, b: 5 }],
  ['\ufeffa\u00a0= 1;', { a: 1 }],
])('accepts %j in silence', (text, expected) => expect(clean(text)).toEqual(expected));

it('counts enums on from an explicit value', () => {
  const unit = read('enum { A, B = 4 + 1, C, };\nenum Named { D = C * 2 }; a = __EVAL(d);');
  expect(Object.fromEntries(unit.enums)).toEqual({ a: 0, b: 5, c: 6, d: 12 });
  expect([plain(unit.statements), unit.diagnostics]).toEqual([{ a: 12 }, []]);
});

describe('a fault costs only its statement', () => {
  it.each([
    ['a = "b"', 'missing-semicolon', { a: 'b' }],
    ['a[] = {1}', 'missing-semicolon', { a: [1] }],
    ['a[] = {1},', 'missing-semicolon', { a: [1] }],
    ['class X', 'missing-semicolon', { X: null }],
    ['a = "b;', 'unclosed-string', { a: 'b' }],
    ['a[] = {1, "b};', 'unclosed-string', { a: [1, 'b'] }],
    ['a = "b "c" d";', 'text-after-string', { a: 'b "c" d' }],
    ['a[] = {{1} {2}};', 'missing-comma', { a: [[1], [2]] }],
    ['a[] = {"b" "c"};', 'missing-comma', { a: ['b', 'c'] }],
    ['a[] = {{1, 2};', 'unclosed-array', { a: [[1, 2]] }],
    ['a[] = {1, 2', 'unclosed-array', { a: [1, 2] }],
    ['a = {1};', 'array-brackets', { a: [1] }],
    ['a[] = RED;', 'array-brackets', { a: 'RED' }],
    ['a = __EVAL(1 +);', 'eval-failed', { a: '(1 +)' }],
    ['a = __EVAL((1);', 'syntax', { a: '__EVAL((1)' }],
    ['__EXEC(nonsense 1)', 'eval-failed', {}],
    ['a 1;', 'syntax', {}],
    ['a[2] = {1, 2};', 'syntax', {}],
    ['?', 'syntax', {}],
    ['class My Name { x = 1; };', 'syntax', {}],
    ['class X: { x = 1; };', 'syntax', {}],
    ['Class X { x = 1; };', 'syntax', {}],
    ['class GVAR(x): Y\n  {\n    x = 1;\n  };', 'undefined-macro', {}],
    ['TEXT(a,\n b)', 'undefined-macro', {}],
    ['COMMON', 'undefined-macro', {}],
    ['class X {\n    x = 1;', 'unclosed-class', { X: { x: 1 } }],
    ['class X { x = 1;', 'unclosed-class', { X: { x: 1 } }],
    ['class X\n    x = 1;\n  };', 'syntax', { X: { x: 1 } }],
    ['};', 'stray-brace', {}],
  ])('%j', (text, code, kept) => {
    const unit = read(`class A {\n  before = 1;\n  ${text}\n  after = "z";\n};\nclass B {};`);
    expect(plain(unit.statements)).toEqual({ A: { before: 1, ...kept, after: 'z' }, B: {} });
    expect(faultsOf(unit)).toEqual([`${code} config.cpp:3`]);
    expect(unit.diagnostics[0].help).toBeTruthy();
  });

  it("leaves a class its own '}' after an unclosed array", () => {
    const unit = read('class A {\n  a[] = {1;\n};\nclass B {};');
    expect([plain(unit.statements), faultsOf(unit)]).toEqual([
      { A: { a: [1] }, B: {} },
      ['unclosed-array config.cpp:2'],
    ]);
  });

  it.each([
    ['class X {\nx = 1;', 'unclosed-class page:1'],
    ['class X {\nx = 1;};};', 'stray-brace page:2'],
  ])('keeps the braces of %j within their file', (page, fault) => {
    const unit = read('class A {\n#include "page"\nafter = 1;\n};', { page });
    expect([plain(unit.statements), faultsOf(unit)]).toEqual([{ A: { X: { x: 1 }, after: 1 } }, [fault]]);
  });
});

it.each([
  ['class A {\n#include "a"\n};', { a: 'x[] = {1, 2};' }],
  ['class A { x[] = {\n#include "a"\n#include "b"\n}; };', { a: '1,', b: '#include "c"', c: '2' }],
  ['class A { x[] =\n#include "a"\n; };', { a: '{1, 2}' }],
  ['#include "a"\nx[] = {1, 2};\n#include "b"', { a: 'class A {', b: '};' }],
  ['#include "a"\n{ x[] = {1, 2}; };', { a: '#include "b"', b: 'class A' }],
  ['class A {\n#include "a"\n#include "b"\n};', { a: 'x[] = {1,', b: '2};' }],
  ['enum {\n#include "a"\n};\nclass A { x[] = {1, __EVAL(C)}; };', { a: 'A, B, C' }],
])('reads an include wherever it stands: %j', (text, files) => {
  expect(clean(text, files)).toEqual({ A: { x: [1, 2] } });
});
