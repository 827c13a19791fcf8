import { describe, expect, test } from 'vitest';
import { ask, BONES, dialog, JET } from '../../test/asking.ts';

test.each([
  ['DOT(A,Ta|il)', 'bones.hpp:2 Tail'],
  ['class A {};\nclass B: |A {};', 'draw.hpp:1 A'],
  ['D|OT(A,Tail)', 'macros.hpp:3 DOT'],
  [{ 'draw.hpp': '#include "mo|re.hpp"', 'more.hpp': '' }, 'more.hpp:1'],
  ['class A { type = text; text = "$STR_JET_|FUEL"; };', 'stringtable.xml:2 <Key ID="STR_jet_Fuel">'],
])('goes from %j', (files, wanted) => {
  const { service, at, shown } = ask(files);
  expect(shown(service.definitions(...at))).toEqual([wanted]);
});

function references(files) {
  const { service, at, shown } = ask(files);
  return shown(service.references(...at));
}

test('finds what uses a bone', () => {
  const draw =
    'DOT(A,no|se)\nclass B { type = line; points[] = {{"Nose", 1}, {{Nose, 0, 1}, 1}}; };\nclass Nose {};';
  expect(references(draw)).toEqual([
    'bones.hpp:1 Nose',
    'bones.hpp:2 Nose',
    'draw.hpp:1 nose',
    'draw.hpp:2 Nose',
    'draw.hpp:2 Nose',
  ]);
});

describe('finds what reads a slot', () => {
  const draw = `class A { condition = "on * user3 + user30"; };
class B { type = text; source = user; sourceIndex = SLOT; };
class C { type = text; source = userText; sourceIndex = 3; };
class D { alpha = __EVAL("user" + str SLOT); };`;
  const wanted = ['draw.hpp:1 user3', 'draw.hpp:2 SLOT', 'draw.hpp:4 __EVAL("user" + str SLOT)'];

  test.each(['user3 ', '= SLOT', 'str SLOT'])('from %s', (text) => {
    expect(references(draw.replace(text, `${text.slice(0, -2)}|${text.slice(-2)}`))).toEqual(wanted);
  });
  test('from the definition of its macro', () => {
    expect(references({ 'draw.hpp': draw, 'macros.hpp': '#define SL|OT 3' })).toEqual(wanted);
  });
});

test('finds the scripts that write a slot, by its number or by its macro', () => {
  const script = `#include "macros.hpp"
_jet setUserMFDValue [1 + 2, 1];
_jet setUserMFDValue [_offset + SLOT, 1];
_jet setUserMFDValue [_other, 1];
_jet setUserMFDText [3, "A"];`;
  const found = references({
    'draw.hpp': 'class A { alpha = __EVAL("user" + str SL|OT); };',
    'fn_fill.sqf': script,
  });
  expect(found.map((place) => place.split(' ')[0])).toEqual(['draw.hpp:1', 'fn_fill.sqf:2', 'fn_fill.sqf:3']);
});

function renamed(files, name = 'Tip') {
  const { service, at, applied } = ask(files);
  return applied(service.rename(...at, name));
}

test('renames a bone in includes, arguments and parents', () => {
  expect(renamed('DOT(Nose,No|se) // Nose')).toEqual({
    'bones.hpp': BONES.replaceAll('Nose', 'Tip'),
    'draw.hpp': 'DOT(Nose,Tip) // Nose',
  });
});

test('renames in the displays that share the text, and in no other', () => {
  const display = (name, draw) =>
    `class ${name} { class Bones { class Nose { type = fixed; }; }; class Draw {\n${draw}\n}; };`;
  const config = (shared) => `#include "macros.hpp"
class MFD { ${display('A', shared)} ${display('B', shared)} ${display('C', 'DOT(X,Nose)')} };`;
  const after = renamed({ 'config.cpp': config('#include "draw.hpp"'), 'draw.hpp': 'DOT(X,No|se)' });
  expect(after['config.cpp'].match(/Tip|Nose/g)).toEqual(['Tip', 'Tip', 'Nose', 'Nose']);
});

test.each([
  ['DOT(A,No|se)', 'tail', 'already has a bone called tail'],
  ['DOT(A,No|se)', '2 b', 'only letters'],
  ['DOT(A,No|se)', 'HALF', 'HALF is a macro'],
  ['DOT(|A,Nose)', 'Tip', 'Only a bone'],
  ['#define P(end) DOT(B,No##end)\nDOT(A,No|se) P(se)', 'Tip', 'draw.hpp:1, a macro puts the name together'],
  [
    '#define L(b) class L { type = text; text = #b; pos[] = {b, 1}; };\nL(No|se)',
    'Tip',
    'something else too',
  ],
])('refuses to rename %j to %s', (text, name, reason) => expect(() => renamed(text, name)).toThrow(reason));

test('outlines the classes of a file, with those that macros write', () => {
  const { service, at, shown } = ask('|class G {\n  DOT(A,Nose)\n};');
  const [group] = service.outline(at[0]);
  expect([group.name, group.type, group.children[0].name, group.children[0].type]).toEqual([
    'G',
    'group',
    'A',
    'line',
  ]);
  expect(shown([group.wholePlace, group.children[0].wholePlace])).toEqual([
    'draw.hpp:1 class G {\n  DOT(A,Nose)\n}',
    'draw.hpp:2 DOT(A,Nose)',
  ]);
  expect(service.outline('/mod/config.cpp').map(({ name }) => name)).toEqual(['CfgPatches', 'CfgVehicles']);
});

test.each([
  ['class G { DO|T(A,Nose) };', 'Draw/G/A'],
  ['class G { DOT(A,No|se) };', 'Draw/G/A'],
  ['cla|ss G { DOT(A,Nose) };', 'Draw/G'],
  [dialog('class A: RscText { te|xt = "A"; };'), expect.stringMatching(/A$/)],
])('tells what %j draws', (files, path) => {
  const { service, at } = ask(files);
  expect(service.elements(...at)[0].path).toEqual(path);
});

describe('swatches', () => {
  const GREY = [0.5, 0.5, 0.5, 1];

  test.each([
    ['|class A { color[] = {0.214, 0.214, 0.214}; };', '{0.214, 0.214, 0.214}'],
    [dialog('|class A: RscText { colorText[] = {0.5, 0.5, 1 / 2, 1}; };'), '{0.5, 0.5, 0.5, 1}'],
    [
      {
        'macros.hpp': `|${JET['macros.hpp']}\n#define GREY 0.214, 0.214, 0.214 // dim`,
        'draw.hpp': 'color[] = {GREY, 1};',
      },
      '0.214, 0.214, 0.214',
    ],
  ])('show and write grey in %j', (files, written) => {
    const { service, at } = ask(files);
    const [swatch] = service.swatches(at[0]);
    expect(swatch.color).toEqual(GREY.map((part) => expect.closeTo(part, 3)));
    expect(service.recolor(at[0], swatch.place.offset, GREY)).toBe(written);
  });

  test('leave out a colour that follows a source', () => {
    const { service, at } = ask('|class A { color[] = {"user0", 1, 1}; };');
    expect(service.swatches(at[0])).toEqual([]);
  });
});
