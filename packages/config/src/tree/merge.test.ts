import { locate } from '@boresight/base';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseConfig } from '../config-reader.ts';
import { configFromText } from '../testing.ts';
import { dumpConfig } from './dump.ts';
import { mergeConfigs } from './merge.ts';

function merge(...texts) {
  const codes = [];
  const units = texts.map((text, index) => parseConfig(text, `${index}.cpp`));
  const root = mergeConfigs(units, { report: ({ code }) => codes.push(code) });
  const at = (path) => path.split('/').reduce((outer, name) => outer.child(name), root);
  return { root, at, codes };
}

const names = (entries) => entries.map(({ name }) => name);

describe('inheritance', () => {
  test('reads parents and never the enclosing class, ignoring case', () => {
    const { at } = merge('z = 9; class A { x = 1; y = 1; class In {}; }; class B: a { Y = 2; };');
    expect(['X', 'y', 'z'].map((name) => at('b').number(name))).toEqual([1, 2, undefined]);
    expect([at('B/in').path, at('B').ownClasses()]).toEqual(['A/In', []]);
  });

  test.each([
    ['an earlier sibling', 'class B {}; class P { class B {}; class C: B {}; };', 'P/B'],
    ['an outer class before a later sibling', 'class B {}; class P { class C: B {}; class B {}; };', 'B'],
    [
      'an inherited class',
      'class B {}; class Q { class B {}; }; class P: Q { class C: B {}; class B {}; };',
      'Q/B',
    ],
    ['its inherited namesake', 'class Q { class C {}; }; class P: Q { class C: C {}; };', 'Q/C'],
    ['through a declaration', 'class Q { class B {}; }; class P: Q { class B; class C: B {}; };', 'Q/B'],
    ['nothing to restate', 'class P { class C: C {}; };', undefined],
  ])('finds %s', (_name, text, path) => {
    const { at, codes } = merge(text);
    expect([at('P/C').parent?.path, codes]).toEqual([path, []]);
  });

  test('goes on without a parent of the base game, and says so once', () => {
    const { at, codes } = merge(
      'class Air; class A: Air { class MFD: MFD { class X: X { x = 1; }; }; }; class B: Air {};',
    );
    expect([at('A/MFD/X').number('x'), at('A/MFD/X').parent, at('B').parent.isDefined]).toEqual([
      1,
      undefined,
      false,
    ]);
    expect(codes).toEqual(['missing-parent']);
  });

  test('uses a parent that comes too late, with a warning', () => {
    const { at, codes } = merge('class A: B {}; class B { x = 1; };');
    expect([at('A').number('x'), codes]).toEqual([1, ['undeclared-parent']]);
  });

  test('cuts a cycle', () => {
    const { at, codes } = merge('class A { x = 1; }; class B: A {}; class C: A {};', 'class A: B {};');
    expect([at('C').number('x'), at('C').number('y'), at('B').parent]).toEqual([1, undefined, undefined]);
    expect(codes).toEqual(['inheritance-cycle']);
  });

  test('a class that inherits from an enclosing one does not hold itself', () => {
    const { at } = merge(
      'class V { x = 1; class Early {}; class T { class M: V {}; }; class B: V {}; class C: V {}; };',
    );
    const held = (path) => ['Early', 'T', 'B', 'C'].filter((name) => at(path).child(name));
    expect(['V/T/M', 'V/B', 'V/C'].map(held)).toEqual([['Early'], ['Early', 'T'], ['Early', 'T', 'B']]);
    expect([at('V/T/M').number('x'), dumpConfig(at('V/T'))]).toEqual([1, { M: { $parent: 'V' } }]);
  });

  test('cuts a very long chain at the limit', () => {
    const chain = Array.from({ length: 20_000 }, (_, index) => `class C${index + 1}: C${index} {};`);
    const { at, codes } = merge(`class C0 { x = 1; }; ${chain.join('\n')}`);
    expect([at('C20000').number('x'), at('C1000').number('x'), codes[0]]).toEqual([
      undefined,
      1,
      'limit-exceeded',
    ]);
  });

  test('parents do not depend on the order of asking', () => {
    const name = fc.constantFrom('A', 'B', 'C');
    const { body } = fc.letrec((tie) => ({
      body: fc.array(tie('item'), { maxLength: 4 }).map((items) => items.join('')),
      item: fc.oneof(
        { maxDepth: 3 },
        fc.tuple(fc.constantFrom('class', 'class', 'delete'), name).map((words) => `${words.join(' ')};`),
        {
          weight: 4,
          arbitrary: fc.tuple(name, name, tie('body')).map(([a, b, inner]) => `class ${a}: ${b} {${inner}};`),
        },
      ),
    }));
    const all = (outer) => outer.ownClasses().flatMap((inner) => [inner, ...all(inner)]);
    const parents = (classes) => classes.map(({ parent }) => parent?.path);
    const property = fc.property(body, (text) => {
      expect(parents(all(configFromText(text)).reverse()).reverse()).toEqual(
        parents(all(configFromText(text))),
      );
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });
});

describe('patches', () => {
  test('merge in place, and set the parent even to none', () => {
    const { at } = merge(
      'class P {}; class A: P { x = 1; y = 1; };',
      'class A { z = 2; X = 2; };',
      'class A;',
    );
    expect(JSON.stringify(dumpConfig(at('A')))).toBe('{"X":2,"y":1,"z":2}');
    expect([locate(at('A')).file, at('A').declarations.length]).toEqual(['1.cpp', 3]);
  });

  test('delete only what no class inherits from', () => {
    const base = 'class A {}; class B: A {}; class C {};';
    expect(names(merge(base, 'delete A; delete C;').root.ownClasses())).toEqual(['A', 'B']);
    expect(names(merge(base, 'delete B; delete A;').root.ownClasses())).toEqual(['C']);
  });

  test('append to the own array, or else the inherited one', () => {
    const { root, codes } = merge(
      'class A { a[] = {1}; }; class B: A { a[] += {3}; }; class C: B { a[] += {5}; };',
      'class A { a[] += {2}; }; class B: A { a[] += {4}; };',
    );
    expect([dumpConfig(root).C.a, codes]).toEqual([[1, 2, 3, 4, 5], ['indirect-append']]);
  });

  test('leave the bodies of a binary config unopened until an entry is read', () => {
    const opened = [];
    const lazily = ({ body, ...declaration }) => {
      const prototype = {
        get body() {
          opened.push(declaration.name);
          return body;
        },
      };
      return Object.assign(Object.create(prototype), declaration);
    };
    const binary = (text) => ({ statements: parseConfig(text).statements.map(lazily), enums: new Map() });
    const root = mergeConfigs([
      parseConfig('class A; class D;'),
      binary('class A { x = 1; }; class B: A {}; class C {};'),
      binary('class A { y = 2; }; class C {};'),
    ]);
    expect(root.ownClasses().map(({ isDefined }) => isDefined)).toEqual([true, false, true, true]);
    expect([root.child('B').parent.name, opened]).toEqual(['A', []]);
    expect([root.child('A').number('y'), opened]).toEqual([2, ['A', 'A']]);
  });

  test('append any number of times, and leave the syntax nodes as they were', () => {
    const unit = parseConfig(`a[] = {0}; ${'a[] += {1};'.repeat(50_000)}`);
    expect(mergeConfigs([unit]).value('a').items).toHaveLength(50_001);
    expect(unit.statements[0].value.items).toHaveLength(1);
  });
});

describe('values', () => {
  test('text is read as a number', () => {
    const root = configFromText(
      'enum { K = 7 }; a = "0x30 + 0x800"; b = db-20; c = true; d = "k/2"; e = ""; f = safeZoneX;',
    );
    expect([...'abcdef'].map((name) => root.number(name))).toEqual([2096, 0.1, 1, 3.5, undefined, undefined]);
  });

  test('a shared value follows the enums of each config', () => {
    const shared = parseConfig('a = "K + 1";');
    const read = (text) => mergeConfigs([parseConfig(text), shared]).number('a');
    expect(['', 'enum { K = 1 };', 'enum { K = 2 };'].map(read)).toEqual([undefined, 2, 3]);
  });

  test('numbers are printed and keys translated', () => {
    const unit = parseConfig('a = $STR_Alt; b = "$STR_none"; c = 0.12345678; d = 12345678;');
    const root = mergeConfigs([unit], { translate: (key) => (key === 'str_alt' ? 'ALT' : undefined) });
    expect([...'abcd'].map((name) => root.text(name))).toEqual(['ALT', '$STR_none', '0.123457', '12345678']);
  });
});

test('a dump keeps source order and odd names', () => {
  const root = configFromText('class b; x = 1; class 10: b { __proto__ = "p"; }; class 2 {};');
  expect(JSON.stringify(dumpConfig(root))).toBe(
    '{"b":{"$external":true},"x":1,"10":{"$parent":"b","__proto__":"p"},"2":{}}',
  );
});
