import { describe, expect, it } from 'vitest';
import { faultsOf, hostOf, sourceOf } from '../../test/reading.ts';
import { preprocess } from './preprocessor.ts';

const MACROS =
  '#define Q(x) #x\n#define ID(x) x\n#define CAT(a,b) a##b\n#define TWO(a,b) a, b\n#define N 5\n';

const run = (text, files = {}, dialect = 'tolerant') =>
  preprocess(sourceOf('hud.hpp', text), hostOf({ ...files, 'hud.hpp': text }), { dialect });

function expand(text, files = {}, dialect = 'tolerant') {
  const result = run(MACROS + text, files, dialect);
  expect(result.diagnostics).toEqual([]);
  return result.text.trim();
}

describe.each(['tolerant', 'game'])('the %s dialect', (dialect) => {
  it.each([
    ['Q(N)', '"5"'],
    ['Q( a )', '" a "'],
    ['CAT(p, q)', 'p q'],
    ['#define pq 1\nCAT(p,q)', 'pq'],
    ['Q("a")', '""a""'],
    [`'N' "N" 2N N2`, `'5' "N" 25 N2`],
    ['Q([TWO(1,2)])', '"[1, 2]"'],
    ['ID(ID(1)) ID N(3)', '1 ID 5(3)'],
    ['#define A A B\n#define B A\nA', 'A A'],
    ['#define F(N) N\nF(1)', '1'],
    ['#define P(x) \\a\\x\\x_y.paa\nP(b)', '\\a\\b\\x_y.paa'],
    ['#define N 6\nN\n#undef N\n#undef NEVER\nN', '6\n\n\nN'],
    ['#define M a \\\r\n  b\r\nM', 'a   b'],
    ['#define __proto__ 1\n__proto__ constructor', '1 constructor'],
    ['#define LEVEL 3 // note\nLEVEL;', '3 ;'],
    ['#define LEVEL 3/* a\nb */4\nLEVEL', '34'],
    ['#define URL "a://b" // note \\\nURL', '"a://b"'],
    ['ID(1 /* , */ // )\n)', '1'],
    ['#define K Q(id_$#main)\nK', '"id_$#main"'],
    ['Q(#(argb)) Q(a#1)', '"#(argb)" "a#1"'],
    ['#define TEN() 10\nTEN() TEN( ) TEN', '10 10 TEN'],
    ['Q(!(f Q(Q(k)) && {g}))', '"!(f ""k"" && {g})"'],
    ['__FILE_NAME__ __FILE_SHORT__ __FILE_NAME__X', '"hud.hpp" "hud" __FILE_NAME__X'],
    ['__LINE__ __COUNTER__ ID(__COUNTER__)__COUNTER_RESET__ __COUNTER__', '6 0 1 0'],
    ['__YEAR__ __TIME__ __RAND_UINT8__', '2035 12:00:00 4'],
    ['#pragma hemtt suppress x\n/* c */ #define A 1\nA', '1'],
  ])('expands %j', (text, expected) => expect(expand(text, {}, dialect)).toBe(expected));
});

it.each([
  ['ID("a,b") ID(f(1,2))', '"a,b" f(1,2)', '"ab" f(12)'],
  ['#define H(v) Q(hud_##v)\nH(alt)', '"hud_alt"', '"hud_##alt"'],
  ['#define H(v) ID(#v)\nH(alt)', '"alt"', '#alt'],
  ['__FILE__', '"\\mod\\hud.hpp"', '"mod\\hud.hpp"'],
  ['N##N', '55', '5##5'],
  ["'a://b'", "'a://b'", "'a:"],
  ["it's // isn't", "it's", "it's"],
  ['#define B(n) \\\n#if n > 1\\\nbig\\\n#else\\\nsmall\\\n#endif\nB(2) B(1)', 'big small', undefined],
  ['#define B \\\n#ifdef N\\\nyes\\\n#endif\\\n#ifndef N\\\nno\\\n#endif\nB', 'yes', undefined],
])('tells the dialects apart on %j', (text, tolerant, game) => {
  expect(expand(text)).toBe(tolerant);
  if (game) expect(expand(text, {}, 'game')).toBe(game);
});

it.each([
  ...[
    'N',
    'N == 5',
    'N != -5',
    'N >= 5',
    'N <= 5',
    '-18 < 16',
    '(N > 4)',
    '__ARMA3__',
    '__has_include("hud.hpp")',
  ].map((condition) => [condition, 'yes']),
  ...['0', 'N < 5', 'N > 5', 'UNDEFINED', '__A3_DEBUG__', '__A3_DIAG__', '__has_include("\\no.hpp")'].map(
    (condition) => [condition, 'no'],
  ),
])('decides #if %s', (condition, expected) => {
  expect(expand(`#if ${condition} // why\nyes\n#else\nno\n#endif`)).toBe(expected);
});

it('does nothing in a branch that is not taken', () => {
  const skipped = '#define N 6\n#include "no"\n#bogus\n"\n#ifdef N\na\n#else\nb\n#endif';
  expect(expand(`#ifndef N\n${skipped}\n#endif\nN`)).toBe('5');
});

it('takes defines from the host', () => {
  expect(preprocess(sourceOf('a', 'A B'), { ...hostOf({}), defines: { A: 'B', B: '2' } }).text).toBe('2 2');
});

describe('includes', () => {
  it('drops a byte order mark', () =>
    expect(expand('#include <a>\nA', { a: '\ufeff#define A 1' })).toBe('1'));

  it('hands the path to the host as written', () => {
    expect(expand('#include "UI\\N.hpp" // why', { 'UI\\N.hpp': 'found' })).toBe('found');
  });

  it('lets guarded headers include each other', () => {
    const guarded = (name, other) =>
      `#ifndef G${name}\n#define G${name}\n#include "${other}"\n${name}\n#endif`;
    expect(expand('#include "a"', { a: guarded('a', 'b'), b: guarded('b', 'a') }).split(/\s+/)).toEqual([
      'b',
      'a',
    ]);
  });

  it('uses a stand-in for a missing header, with a note', () => {
    const host = { ...hostOf({}), onMissingInclude: () => sourceOf('stand-in', '#define A 1') };
    const { text, diagnostics } = preprocess(sourceOf('a', '#include "b"\nA'), host);
    expect(text.trim()).toBe('1');
    expect(diagnostics).toMatchObject([{ code: 'missing-include', severity: 'note' }]);
  });
});

it.each([
  ['#include hud.hpp', 'invalid-directive'],
  ['#include', 'invalid-directive'],
  ['#include "open', 'invalid-directive'],
  ['#include "no.hpp"', 'missing-include'],
  ['#include "hud.hpp"', 'include-cycle'],
  ['#define 1A', 'invalid-directive'],
  ['#define F(a b) a', 'invalid-directive'],
  ['#define F a; \\ ', 'broken-continuation'],
  ['#elif 1', 'invalid-directive'],
  ['#endif', 'invalid-directive'],
  ['#ifdef N', 'invalid-directive'],
  ['#if N && N\n#endif', 'invalid-directive'],
  ['ID([1,2])', 'macro-arguments'],
  ['CAT(1)', 'macro-arguments'],
  ['ID(1;', 'unclosed-macro-call'],
  ['a = "b;', 'unclosed-string'],
])('reports %j and goes on', (text, code) => {
  const result = run(`${MACROS}${text}\nafter = N;`);
  expect(faultsOf(result)).toEqual([`${code} hud.hpp:6`]);
  expect(result.text).toContain('after = 5;');
});

it('reports a fault in a macro once, with the trail to it', () => {
  const { diagnostics } = run(`${MACROS}#define BAD CAT(1)\n${'BAD\n'.repeat(500)}CAT(2)`);
  expect(diagnostics.map(({ location }) => location)).toMatchObject([
    { line: 7, macros: [{ name: 'BAD', line: 6, column: 13, length: 3 }] },
    { line: 507, macros: [] },
  ]);
});
