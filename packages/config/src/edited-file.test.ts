import { locate } from '@boresight/base';
import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { runsOf } from '../../../testing/random-runs.ts';
import { describeUnit } from '../test/describe.ts';
import { plain, read } from '../test/reading.ts';
import { ConfigReader } from './config-reader.ts';
import { sizeOf } from './grammar/class-size.ts';
import { Cursor } from './grammar/cursor.ts';
import { Expander } from './preprocessor/expander.ts';

const SCREENS = `#define LINE(name, y) class name { points[] = {{0, __EVAL(y / 2)}, {}}; };
#define SIDE 1
class Left {
#include "page"
};
#define SIDE 2
class Right {
#include "page"
};`;

const PAGE = `#define GAP 0.25
class Frame {
  LINE(Top, GAP)
  LINE(Bottom,
    1 - GAP)
  class Base;
  class Label: Base { text = "a;} b"; align = 'left'; delete Old; };
};

class Gauge { /* a comment
  that runs on */
  class Dial { source = user; index = SIDE; };
  class Scale {
    steps[] += {1, 2,
      GAP};
    #include "ticks"
  };
  #ifdef GAP
  class Needle { width = 2; };
  #endif
};
class Lamp { on = 1; };
`;

const readPage = (page, reader) => read(SCREENS, { page, ticks: 'class Tick {};' }, reader);
const classAt = (unit, path) =>
  path
    .split('/')
    .reduce(({ body }, name) => body.find((one) => one.name === name), { body: unit.statements });

it('parses a class once for both screens, unless their macros make it differ', () => {
  const unit = readPage(PAGE);
  expect(classAt(unit, 'Right/Frame').original).toBe(classAt(unit, 'Left/Frame'));
  expect(classAt(unit, 'Right/Gauge/Needle').original).toBe(classAt(unit, 'Left/Gauge/Needle'));
  expect(plain(classAt(unit, 'Right/Gauge/Dial').body)).toEqual({ source: 'user', index: 2 });
});

it('keeps the classes that a save left alone, and leads to their new lines', () => {
  const reader = new ConfigReader();
  const before = classAt(readPage(PAGE, reader), 'Left/Frame');
  const after = classAt(readPage(`\n\n${PAGE.replace('on = 1', 'on = 0')}`, reader), 'Left/Frame');
  expect(after.original).toBe(before);
  expect([before, after].map(({ body }) => locate(body.at(-1).body[0].value).line)).toEqual([7, 9]);
});

it('lets go of the first text after many saves', () => {
  const reader = new ConfigReader();
  const frameAfter = (save) => classAt(readPage(`${PAGE}n = ${save};`, reader), 'Left/Frame');
  const first = frameAfter(0);
  const originals = Array.from({ length: 40 }, (_, save) => frameAfter(save + 1).original);
  expect(originals[0]).toBe(first);
  expect(originals.at(-1)).toBeDefined();
  expect(originals.at(-1)).not.toBe(first);
});

it('expands only the calls near an edit', () => {
  const lines = Array.from({ length: 200 }, (_, at) => `${' '.repeat(at % 5)}LINE(L${at}, ${at * at})\n`);
  const reader = new ConfigReader();
  readPage(lines.join(''), reader);
  const expand = vi.spyOn(Expander.prototype, 'expand');
  const unit = readPage(lines.with(100, 'LINE(New, 1)\n').join(''), reader);
  expect(plain(classAt(unit, 'Right/New').body)).toEqual({ points: [[0, 0.5], []] });
  expect(expand.mock.calls.length).toBeLessThan(20);
});

it('counts a repeated class towards the limits as if it were read', () => {
  const count = vi.spyOn(Cursor.prototype, 'count');
  const [outer] = read(
    'class A: B { a[] = {1, {"b"}}; class C; delete D; class E { class F {}; }; };',
  ).statements;
  expect(sizeOf(outer)).toEqual({ tokenCount: count.mock.calls.length, depth: 3 });
});

it('refuses a repeated class that is now nested too deeply, at the same place', () => {
  const page = 'class A { class B { class C {}; }; };';
  const deep = (depth) => `${'class N {\n'.repeat(depth)}${page}${'};'.repeat(depth)}`;
  const reader = new ConfigReader();
  read(deep(125), {}, reader);
  const tooDeep = `class Outer {\n}; ${deep(126)}`;
  expect(read(tooDeep, {}, reader).diagnostics).toEqual(read(tooDeep).diagnostics);
  expect(read(tooDeep).diagnostics[0].code).toBe('limit-exceeded');
});

const SCRAPS = [
  ...[
    '',
    '0',
    ' ',
    '\n',
    '\n\n',
    ';',
    '{',
    '}',
    '};',
    '(',
    ')',
    '"',
    "'",
    '/*',
    '*/',
    '//',
    '\\',
    'GAP',
    'SIDE',
  ],
  ...['__LINE__', '__COUNTER__', '\n#undef GAP\n', '\n#define GAP 3\n', '\n#if SIDE == 1\n', '\n#endif\n'],
  ...[
    '\n#include "ticks"\n',
    'class More {',
    'class Lamp {};',
    'LINE(X, 1)',
    'enum { on };',
    '__EXEC(_v = 1)',
  ],
];

it('gives what a cold read gives, after any slip and its undoing', () => {
  const slip = fc.tuple(fc.nat(PAGE.length), fc.nat(3), fc.constantFrom(...SCRAPS));
  const apply = (text, [at, removed, scrap]) => text.slice(0, at) + scrap + text.slice(at + removed);
  const check = (saves) => {
    const reader = new ConfigReader();
    for (const slips of [[], ...saves]) {
      const page = slips.reduce(apply, PAGE);
      expect(describeUnit(readPage(page, reader))).toEqual(describeUnit(readPage(page)));
    }
  };
  const saves = fc.array(fc.array(slip, { minLength: 1, maxLength: 2 }), { minLength: 4, maxLength: 6 });
  fc.assert(fc.property(saves, check), { seed: 1, numRuns: runsOf(100) });
});
