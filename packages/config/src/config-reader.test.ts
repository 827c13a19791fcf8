import { locate } from '@boresight/base';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { runsOf } from '../../../testing/random-runs.ts';
import { describeUnit } from '../test/describe.ts';
import { firstValue, plain, read } from '../test/reading.ts';
import { ConfigReader } from './config-reader.ts';
import { dumpConfig } from './tree/dump.ts';
import { mergeConfigs } from './tree/merge.ts';

const ROOT = 'class L {\n#include "a"\n};\nclass R {\n#include "a"\n};\nclass S {\n#include "b"\n};';

it('shares the nodes of an include between uses and between reads', () => {
  const reader = new ConfigReader();
  const [left, right] = read(ROOT, { a: 'class A {};', b: 'b = 1;' }, reader).statements;
  const [again, , changed] = read(ROOT, { a: 'class A {};', b: 'b = 2;' }, reader).statements;
  expect(right.body[0]).toBe(left.body[0]);
  expect(again.body[0]).toBe(left.body[0]);
  expect(plain(changed.body)).toEqual({ b: 2 });
});

it('keeps the nodes when a macro only moves, and leads to its new place', () => {
  const reader = new ConfigReader();
  const readWith = (blanks) =>
    read(`${blanks}#define N 1\n#include "a"`, { a: 'a = N;' }, reader).statements[0];
  const before = readWith('');
  expect(readWith('\n\n')).toBe(before);
  expect(locate(before.value).macros[0].line).toBe(3);
});

it("leads each config's macro trail to its own header", () => {
  const reader = new ConfigReader();
  const files = { one: '#define N 1', two: '#define N 1', a: 'a = N;' };
  const units = ['one', 'two'].map((header) => read(`#include "${header}"\n#include "a"`, files, reader));
  expect(units.map((unit) => locate(firstValue(unit)).macros[0].file)).toEqual(['one', 'two']);
});

it('lets go of what recent reads did not use', () => {
  const reader = new ConfigReader();
  const readWith = (a) => read('#include "a"', { a }, reader).statements[0];
  const first = readWith('a = 1;');
  readWith('a = 2;');
  expect(readWith('a = 1;')).toBe(first);
  for (const value of [3, 4, 5]) readWith(`a = ${value};`);
  expect(readWith('a = 1;')).not.toBe(first);
});

it('keeps counters, variables and enums running through repeated includes', () => {
  const a = 'c = __COUNTER__; __EXEC(_n = _n + 1); n = __EVAL(_n);';
  const unit = read(`__EXEC(_n = 0)\n${ROOT}`, { a, b: 'enum { E = 7 }; e = __EVAL(E);' });
  expect(plain(unit.statements)).toEqual({ L: { c: 0, n: 1 }, R: { c: 1, n: 2 }, S: { e: 7 } });
});

const LINES = `
  #define N 1 | #define N 22 | #undef N | #define M N | #define F(x) f[] = {x, M}; | #define F(x) F(x,N)
  #define G F(1,2) | G | F(N) | F(3) | n = N; | m = M + N; | c = __COUNTER__; | __COUNTER_RESET__
  #include "a" | #include "b" | #include "c" | #include "c" | #include "d" | l = __LINE__; | // note
  #ifdef N⏎yes = 1;⏎#endif | #if N > 1⏎#include "c"⏎#endif | #if __has_include("d")⏎d = 1;⏎#endif
  __EXEC(_v = N) | v = __EVAL(_v); | enum { E = N }; | e = __EVAL(E) + 1; | class C { | }; | p[] = { | 1,`
  .trim()
  .split(/\s*[|\n]\s*/)
  .map((line) => line.replaceAll('⏎', '\n'));

it('gives the same result cached as cold, over random edits', () => {
  const edit = fc.tuple(
    fc.constantFrom('a', 'b', 'c', 'd', 'config.cpp'),
    fc.nat(8),
    fc.nat(1),
    fc.constantFrom(...LINES),
  );
  const check = (edits) => {
    const reader = new ConfigReader();
    const lines = {
      'config.cpp': ['#define N 1', '#define M N', ...ROOT.split('\n')],
      a: ['n = M;'],
      b: [],
      c: [],
    };
    for (const [file, at, removed, line] of edits) {
      lines[file] = (lines[file] ?? []).toSpliced(at, removed, line);
      const files = Object.fromEntries(Object.entries(lines).map(([name, text]) => [name, text.join('\n')]));
      const cached = describeUnit(read(files['config.cpp'], files, reader));
      expect(cached).toEqual(describeUnit(read(files['config.cpp'], files)));
    }
  };
  fc.assert(fc.property(fc.array(edit, { minLength: 30, maxLength: 40 }), check), {
    seed: 1,
    numRuns: runsOf(25),
  });
});

it('reads any text, and locates all that it finds within the file', () => {
  const scraps = [
    ...'{}[]();,=+:"\'#\\\n\r /*a1',
    '##',
    '//',
    '\\\n',
    'class ',
    'enum ',
    'delete ',
    'import ',
    '__EVAL(',
  ];
  const piece = fc.constantFrom(
    ...scraps,
    '\n#define A(x) ',
    '\n#if ',
    '\n#else',
    'A(',
    'x',
    ...LINES.map((line) => `\n${line}\n`),
  );
  const check = (pieces) => {
    const text = pieces.join('');
    const { statements, diagnostics } = describeUnit(read(text));
    for (const { location } of [...statements, ...diagnostics]) {
      expect(location.length).toBeGreaterThanOrEqual(0);
      expect(location.offset + location.length).toBeLessThanOrEqual(text.length);
    }
  };
  fc.assert(fc.property(fc.array(piece, { maxLength: 40, size: 'max' }), check), {
    seed: 1,
    numRuns: runsOf(2000),
  });
});

const SOUND_CONFIG = `#define Q(x) #x
#define LINE(name, y) class name: Base { \\
  points[] += {{Nose, {0, __EVAL(y / 2)}, 1}, {}}; \\
};
enum { K = 2 };
class Base { points[] = {}; text = Q(a b) \\n "c"; width = "K * 2"; };
class Draw {
  /* lines */ LINE(A, 0.5)
  #include "a"
  delete A; // gone
};`;

it('reads, locates, merges and dumps a config however it is cut up', () => {
  const offset = fc.nat(SOUND_CONFIG.length);
  const mutation = fc.tuple(offset, fc.nat(12), offset, fc.nat(30));
  const mutate = (text, [at, removed, from, copied]) =>
    text.slice(0, at) + text.slice(from, from + copied) + text.slice(at + removed);
  const check = (mutations, includedMutations) => {
    const unit = read(mutations.reduce(mutate, SOUND_CONFIG), {
      a: includedMutations.reduce(mutate, 'LINE(B, K)'),
    });
    for (const { location } of describeUnit(unit).statements)
      expect(location.file).toMatch(/^(a|config.cpp)$/);
    const dump = dumpConfig(mergeConfigs([unit, unit], { report: () => {} }));
    expect(JSON.parse(JSON.stringify(dump))).toEqual(dump);
  };
  const mutations = fc.array(mutation, { maxLength: 4 });
  fc.assert(fc.property(mutations, mutations, check), { seed: 1, numRuns: runsOf(500) });
});
