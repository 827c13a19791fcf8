import { expect, test } from 'vitest';
import { read } from '../../test/reading.ts';

const faultsIn = (text, files?) =>
  read(text, files).diagnostics.map(
    ({ severity, code, location }) => `${severity} ${code} ${location.file}:${location.line}`,
  );

test.each([
  ['class RscText;\nclass RscText;', 'class'],
  ['class A;\nclass A {};', 'class'],
  ['class A {};\nclass a;', 'class'],
  ['class CfgSounds { class Deep { class A {};\nclass A {}; }; };', 'class'],
  ['a = 1;\nclass A {};', 'class'],
  ['class A {};\na = 1;', 'class'],
  ['class CfgAmmo { class B { hit = 1;\nHIT = 1; }; };', 'property'],
  ['a[] = {1};\na[] += {2};', 'property'],
])('%j is refused at the second', (text, kind) => {
  expect(faultsIn(text)).toEqual([`error duplicate-${kind} config.cpp:2`]);
});

test.each([
  'class A { a = 1; class B { a = 1; }; }; class B: A { a = 2; };',
  'class A; delete A; class A {};',
  '#ifdef X\na = 1;\n#else\na = 2;\n#endif',
])('%j is sound', (text) => {
  expect(faultsIn(text)).toEqual([]);
});

test('a duplicate is found across includes, and one inside an include is listed once', () => {
  const text = 'class A {\nx = 1;\n#include "a"\n};\nclass B {\n#include "a"\n};';
  expect(faultsIn(text, { a: 'x = 2;\ny = 1;\ny = 2;' })).toEqual([
    'error duplicate-property a:1',
    'error duplicate-property a:3',
  ]);
});
