import { evaluateSqf, LANGUAGE } from '@boresight/sqf';
// Input from real mods that has broken other Arma tools, each kind with its near relatives.
import { describe, expect, it } from 'vitest';
import { faultsOf, plain, read } from '../test/reading.ts';
import { configFromText } from './testing.ts';

const HEADERS = {
  'hud.v2.hpp': 'a[] = {__FILE_NAME__, __FILE_SHORT__, __FILE__, __FILE_NAME};',
  marked: '\ufeff#define A 1',
  markedText: '\ufeffa = 1;',
  'UI\\Hud.hpp': 'a = 1;',
};

const FLAGS = ['__A3_DEBUG__', '__A3_DIAG__', '__A3_EXPERIMENTAL__', '__A3_PROFILING__'];

const KINDS = {
  'a comment after a directive': [
    ['#define L 3 // note\na = L;', 3],
    ['#define L 3// "note\na[] = {L, L};', [3, 3]],
    ['#define L 3 /* note */\na = L;', 3],
    ['#define L(x) x // x, )\na = L(3);', 3],
    ['#define L // note\na = 3 L;', 3],
    ['#ifdef Q // note\na = 3;\n#else // note\na = 4;\n#endif // note', 3],
    ['#include "marked" // note\n#undef Q /* note */\na = A;', 1],
  ],
  'a flag that the game does not set': FLAGS.flatMap((flag) => [
    [`a = 0;\n#if ${flag}\nb = 1;\n#endif`, 0],
    [`a = 0;\n#ifdef ${flag}\nb = 1;\n#endif`, 0],
  ]),
  'the names of the file': [
    ['#include "hud.v2.hpp"', ['hud.v2.hpp', 'hud.v2', '\\mod\\hud.v2.hpp', '__FILE_NAME']],
  ],
  '# in an argument': [
    ['#define K Q(id_$#main)\na = K;', 'id_$#main'],
    ['a = Q(id_$#main);', 'id_$#main'],
    ['#define K Q(#(rgb)color(1))\na = K;', '#(rgb)color(1)'],
    ['#define K(v) Q(v # 0)\na = K(list);', 'list # 0'],
  ],
  '## in an inner call': [
    ['#define N(v) Q(hud_##v)\na = N(alt);', 'hud_alt'],
    ['#define N(v) Q(v##_##v)\na = N(alt);', 'alt_alt'],
    ['#define I(v) v\n#define N(v) Q(I(v##_l)##eft)\na = N(alt);', 'alt_left'],
  ],
  'an empty parameter list': [
    ['#define TEN() 10\na = TEN();', 10],
    ['#define TEN( ) 10\n#define T TEN( )\na = Q(T);', '10'],
    ['a = Q();', ''],
  ],
  'nested macros': [
    ['a = Q(!(f Q(Q(k)) && {g}));', '!(f "k" && {g})'],
    ['#define QQ(v) Q(Q(v))\na = Q([QQ(k)] call {QQ(j)});', '["k"] call {"j"}'],
  ],
  'a byte order mark in a header': [
    ['#include "marked"\na = A;', 1],
    ['#include "markedText"', 1],
  ],
  "an include's path, which the host gets as written": [
    ['#include "UI\\Hud.hpp"', 1],
    ['#define UI x\n#include <UI\\Hud.hpp>', 1],
  ],
  'bare names in arrays': [
    ['a[]={{Nose,{0,0.1},1},{}};', [['Nose', [0, 0.1], 1], []]],
    ['a[]={{ HUD LH ,1},{10km},{class}};', [['HUD LH', 1], ['10km'], ['class']]],
  ],
  'quotes in a string': [
    ['a = "5"" gun";', '5" gun'],
    ['a[] = {"""a""", "", "\\""", "\\"};', ['"a"', '', '\\"', '\\']],
  ],
  'a dotted version': [
    ['a = 2.7.0.1;', '2.7.0.1'],
    ['#define MAJOR 2\n#define V MAJOR.7.0\na[] = {V, MAJOR.7};', ['2.7.0', 2.7]],
  ],
};

describe.each(Object.keys(KINDS))('%s', (kind) => {
  it.each(KINDS[kind])('%j', (text, a) => {
    const { statements, diagnostics } = read(`#define Q(v) #v\n${text}`, HEADERS);
    expect([plain(statements), diagnostics]).toEqual([{ a }, []]);
  });
});

it.each(['hud.hpp', '\\a\\hud.hpp', '"hud.hpp', '<hud.hpp', '""', 'PATH', ''])(
  'reports #include %s at its line',
  (path) => {
    const unit = read(`#define PATH "hud.hpp"\n#include ${path}\na = 1;`);
    expect([plain(unit.statements), faultsOf(unit)]).toEqual([{ a: 1 }, ['invalid-directive config.cpp:2']]);
  },
);

it.each(['db-20', '"db-20"', 'db-20.0', '0.1'])('reads %s in a sound as 0.1', (volume) => {
  const root = configFromText(`s[] = {"a.ogg",${volume},1};`);
  expect(root.toNumber(root.value('s').items[1])).toBe(0.1);
});

it.each([
  '0.25 * safezoneW + safezoneX',
  '"0.25 * safezoneW + safezoneX"',
  '__EVAL(safeZoneX + safeZoneW / 4)',
])('keeps %s until the screen is known', (written) => {
  const commands = LANGUAGE.with({ nullary: { safeZoneX: () => -0.452381, safeZoneW: () => 1.904762 } });
  const result = evaluateSqf(configFromText(`x = ${written};`).text('x'), { commands });
  expect(result.value).toBeCloseTo(0.02381, 5);
});
