import { expect, it } from 'vitest';
import { faultsOf, plain, read } from '../test/reading.ts';

const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('\n');
const files = (count, text) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`f${index}`, text(index)]));
const doubling = (seed, times) =>
  `#define M0 ${seed}\n${lines(times, (n) => `#define M${n + 1} M${n}##M${n}`)}\n`;

it.each(
  [
    ['characters from one macro call', `${doubling('text'.repeat(10), 40)}a = M40;`],
    ['characters from one macro call', `#define D(x) x x\na = ${'D('.repeat(40)}1${')'.repeat(40)};`],
    ['steps to expand one macro call', `${doubling('', 40)}M40`],
    ['nested macro calls', `#define F(x) x\n${'F('.repeat(100_000)}${')'.repeat(100_000)}`],
    ['nested macro calls', `${lines(10_000, (n) => `#define M${n} M${n + 1}`)}\nM0`],
    ['nested classes', `${'class A {'.repeat(100_000)}${'};'.repeat(100_000)}`],
    ['nested classes', 'class A {\n'.repeat(100_000)],
    [
      'nested classes',
      '#include "f0"',
      files(50, (n) => `class A { class B { class C {\n#include "f${n + 1}"\n};};};`),
    ],
    ['nested arrays', `a[] = ${'{'.repeat(100_000)}`],
    ['nested includes', '#include "f0"', files(100, (n) => `#include "f${n + 1}"`)],
    ['includes in one config', '#include "f0"', files(40, (n) => `#include "f${n + 1}"\n`.repeat(2))],
    ['characters in one config', '#include "f"\n'.repeat(200), { f: ' '.repeat(1_000_000) }],
    ['braces in one config.', '#include "f"\n'.repeat(250), { f: `a[] = {${'1,'.repeat(100_000)}};` }],
    ['steps of SQF loops', lines(3000, (n) => `a = __EVAL(while {true} do {${n}});`)],
  ].map(([limit, text, included]) => ({ limit, text, included })),
)('refuses too many $limit', ({ limit, text, included }) => {
  expect(read(text, included)).toMatchObject({
    statements: [],
    diagnostics: [
      {
        code: 'limit-exceeded',
        message: expect.stringContaining(limit),
        location: { line: expect.any(Number) },
      },
    ],
  });
});

it('names the files of an include cycle, and reads the rest', () => {
  const unit = read('#include "a"\nz = 1;', { a: 'a = 1;\n#include "b"', b: '#include "a"' });
  expect(faultsOf(unit)).toEqual(['include-cycle b:1']);
  expect(unit.diagnostics[0].message).toContain('a includes b includes a');
  expect(plain(unit.statements)).toEqual({ a: 1, z: 1 });
});

it('reads on after any number of unclosed calls', () => {
  const unit = read(`#define F(x) x\n${'F(\n'.repeat(20_000)}z = F(1);`);
  expect(plain(unit.statements)).toEqual({ z: 1 });
});

it('stops listing faults, and says so', () => {
  const { diagnostics } = read('?;\n'.repeat(1000));
  expect(diagnostics).toHaveLength(201);
  expect(diagnostics.at(-1).code).toBe('too-many-faults');
});
