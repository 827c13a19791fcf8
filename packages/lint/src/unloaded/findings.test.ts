import { Project } from '@boresight/project';
import { MemoryFileSystem, WorkspaceLoader } from '@boresight/workspace';
import { describe, expect, test } from 'vitest';
import { check, drawing, type Files, line, TEXT_BOX } from '../../test/checking.ts';
import { checkProject } from '../index.ts';
import { findRule } from '../rules/index.ts';

const addon = (name: string, required = '') =>
  `class CfgPatches { class ${name} { requiredAddons[] = {${required}}; }; };\n`;
const jet = (hud: string, heading = 'Jet', more = '') =>
  `class CfgVehicles { class Plane; class ${heading} { ${more} class MFD { class HUD { ${hud} }; }; }; };`;
const whole = (draw: string, bones = '') => `topLeft = "tl"; enableParallax = 0; ${drawing(draw, bones)}`;
const polygon = (texture: string) => `class A { type = polygon; texture = ${texture}; points[] = {}; };`;
const ON_NOSE = line('A', '{Nose, 1}, {Nose, {0.1, 0}, 1}');
const THEIRS = addon('mine', '"theirs"');

/** Without the notes that only say what is not loaded. */
const told = (found) =>
  found
    .filter(({ code }) => code !== 'missing-addon' && code !== 'missing-parent')
    .map(({ severity, code }) => `${severity} ${code}`);

describe('a patch of a display that is not loaded', () => {
  const patch = jet('class Bones { class Needle { sourceScale = 2; }; };', 'Jet: Plane');

  test.each([
    ['itself', THEIRS + patch],
    ['through another addon', { 'a/config.cpp': addon('a', '"mine"') + patch, 'b/config.cpp': THEIRS }],
  ])('gives notes that name the addon, when it requires that %s', (_, files) => {
    const found = check(files).filter(({ restsOn }) => restsOn);
    expect(told(check(files))).toEqual(['note missing-section', 'note unknown-type']);
    expect(found.map(({ help }) => help)).toEqual(
      Array(2).fill(expect.stringMatching(/^This rests on .* theirs\./)),
    );
  });

  test('gives errors when nothing is required', () => {
    expect(told(check(addon('mine') + patch))).toEqual(['error missing-section', 'error unknown-type']);
  });

  test('stays a note at any level', () => {
    const files = { 'config.cpp': THEIRS + patch, 'boresight.toml': '[lint]\nunknown-type = "error"' };
    expect(told(check(files))).toContain('note unknown-type');
  });

  test('does not excuse the same header in a whole display', () => {
    const include = '\n#include "draw.hpp"\n';
    const displays = `class Patch { class Bones {}; ${include} }; class Own { topLeft = "tl"; class Bones {}; ${include} };`;
    const config = `${THEIRS}class CfgVehicles { class Jet { class MFD { ${displays} }; }; };`;
    expect(told(check({ 'config.cpp': config, 'draw.hpp': `class Draw { ${ON_NOSE} };` }))).toEqual([
      'error unknown-bone',
    ]);
  });
});

const heir = (body: string) => `class Base; ${drawing(`class A: Base { ${body} };`)}`;
const MISSING = '#include "gone.hpp"\n';
const CBA = '#include "\\x\\cba\\addons\\main\\script_macros_common.hpp"\n';

test.each<[string, Files | string, string[]]>([
  [
    'a bone that a parent may have',
    `class Bones; class HUD { class Bones: Bones {}; class Draw { ${ON_NOSE} }; };`,
    ['note unknown-bone'],
  ],
  [
    'a Draw that a parent may have',
    'class Base; class MFD { class HUD: Base { class Bones {}; }; };',
    ['note missing-section'],
  ],
  ['a type that a parent may have', heir('points[] = {};'), ['note unknown-property']],
  [
    'the ends of a scale that a parent may have',
    heir('type = scale; source = speed;'),
    ['note draws-nothing'],
  ],
  [
    'a bound that a parent may have',
    `class B; ${drawing(ON_NOSE, 'class Nose: B { type = linear; source = speed; max = 0; maxPos[] = {1, 1}; };')}`,
    ['note empty-range'],
  ],
  [
    'a place that a parent may have',
    `class B; enableParallax = 0; ${drawing(line('A', '{N, {-2, 0}, 1}, {N, {-3, 0}, 1}'), 'class N: B { type = fixed; };')}`,
    ['note outside-clip'],
  ],
  [
    'slots that a parent may have',
    jet(whole('class A { alpha = user60; };'), 'Jet: Plane'),
    ['note user-slot-range'],
  ],
  [
    'a slot that no vehicle has',
    jet(whole('class A { alpha = user300; };'), 'Jet: Plane'),
    ['warning user-slot-range'],
  ],
  ["a required mod's font", THEIRS + jet(`font = "Their_Mono"; ${whole('')}`), ['note unknown-font']],
  [
    "a slip for one of the game's fonts",
    THEIRS + jet(`font = "PuristaMedum"; ${whole('')}`),
    ['warning unknown-font'],
  ],
  [
    'a font, where only the game is required',
    addon('mine', '"A3_Air_F"') + jet(`font = "Their_Mono"; ${whole('')}`),
    ['warning unknown-font'],
  ],
  [
    "a required mod's texture",
    { 'a/config.cpp': THEIRS + jet(whole(polygon('"\\theirs\\x.paa"'))), 'a/$PBOPREFIX$': 'mine' },
    ['note missing-texture'],
  ],
  [
    "the addon's own texture",
    { 'a/config.cpp': THEIRS + jet(whole(polygon('"\\mine\\x.paa"'))), 'a/$PBOPREFIX$': 'mine' },
    ['warning missing-texture'],
  ],
  ['a bone of a whole display', THEIRS + jet(whole(ON_NOSE), 'Jet: Plane'), ['error unknown-bone']],
  [
    "a bone of a vehicle with the addon's tag",
    addon('abc_main', '"theirs"') + jet(drawing(ON_NOSE), 'abc_jet: Plane'),
    ['error unknown-bone'],
  ],
  [
    'the same, where the required addon has the tag too',
    addon('abc_fix', '"abc_air"') + jet(drawing(ON_NOSE), 'abc_jet: Plane'),
    ['note unknown-bone'],
  ],
  [
    'a source in a patch',
    THEIRS + jet(drawing(`class A { type = text; source = sped; ${TEXT_BOX} };`)),
    ['error unknown-source'],
  ],
])('%s', (_, files, expected) => {
  expect(told(check(files))).toEqual(expected);
});

describe('after a missing header', () => {
  test.each([
    ['a call', drawing('RING(A, 0.1)'), 'note undefined-macro'],
    ['a call in lower case', drawing('ring(A, 0.1);'), 'note undefined-macro'],
    ['a number', drawing(line('A', undefined, 'width = THIN;')), 'note unexpanded-macro'],
    ['one in mixed case', drawing(line('A', undefined, 'width = ThinLine;')), 'note malformed-value'],
    [
      'one passed to a macro',
      `#define W(w) width = w;\n${drawing(line('A', undefined, 'W(THIN)'))}`,
      'note unexpanded-macro',
    ],
    ['one in __EVAL', drawing('class A { alpha = __EVAL(DIM / 2); };'), 'note eval-failed'],
    ['an array', drawing('class A { color[] = GREEN; };'), 'note array-brackets'],
    ['a texture', drawing(polygon('QPATHTOF(x.paa)')), 'note missing-texture'],
    ['a parent', drawing('class A: Base {};'), 'note undeclared-parent'],
    ['a macro in quotes', drawing(line('A', undefined, 'width = "THIN";')), 'error unexpanded-macro'],
    [
      "a slip for the project's macro",
      `#define THICKNESS 2\n${drawing(line('A', undefined, 'width = THIKNESS;'))}`,
      'error unexpanded-macro',
    ],
    ['a misspelt source', drawing('class A { condition = "sped > 1"; };'), 'error unknown-name'],
    [
      'a bone that is simply not there',
      `class HUD { ${drawing(ON_NOSE.replaceAll('Nose', '"Nose"'))} };`,
      'error unknown-bone',
    ],
  ])('%s', (_, config, expected) => {
    const isErrorExcused = expected.startsWith('note') && findRule(expected.slice(5)).level === 'error';
    const ofHeader = `${isErrorExcused ? 'error' : 'warning'} missing-include`;
    expect(told(check(MISSING + config))).toEqual(expect.arrayContaining([ofHeader, expected]));
    expect(check(MISSING + config)).toHaveLength(2);
  });

  test('the class that includes it may hold anything', () => {
    const config = drawing(ON_NOSE.replaceAll('Nose', '"Nose"'), `\n${MISSING}`);
    expect(told(check(config))).toEqual(['error missing-include', 'note unknown-bone']);
  });

  test("another addon's macros are still certain", () => {
    const files = { 'a/config.cpp': MISSING, 'b/config.cpp': drawing('RING(A)') };
    expect(told(check(files))).toEqual(['warning missing-include', 'error undefined-macro']);
  });

  test("a required mod's header is a warning only if something follows from it", () => {
    const config = `${THEIRS}#include "\\z\\theirs\\macros.hpp"\n`;
    const files = (more: string) => ({ 'a/config.cpp': config + more, 'a/$PBOPREFIX$': 'mine' });
    expect(told(check(files('')))).toEqual(['note missing-include']);
    expect(told(check(files('THEIR(x);')))).toEqual(['warning missing-include', 'note undefined-macro']);
  });
});

test('a stand-in may lack a macro that is called, but excuses no plain word', () => {
  expect(told(check(CBA + drawing('RARE_THING(A);')))).toEqual([
    'note missing-include',
    'note undefined-macro',
  ]);
  expect(told(check(CBA + drawing('class A { alpha = DIM; };')))).toContain('error unexpanded-macro');
});

describe('a part of a project', () => {
  const files = new MemoryFileSystem({
    '/mod/boresight.toml': '[lint]\nunreadable-asset = "off"',
    '/mod/addons/fonts/config.cpp': `${addon('fonts')}class CfgFontFamilies { class Segments { fonts[] = {"segments"}; }; };`,
    '/mod/addons/jet/config.cpp': addon('jet') + jet(`font = "Segments"; ${whole('')}`),
    '/mod/addons/jet/spare.hpp': drawing('class A: Base { alpha = DIM; };'),
  });
  const checkAt = (path: string) => told(checkProject(new Project(new WorkspaceLoader(files, path).load())));

  test('may take a font from an addon beside it', () => {
    expect([checkAt('/mod'), checkAt('/mod/addons/jet')]).toEqual([[], ['note unknown-font']]);
  });

  test('may take macros and parents from whatever is to include it', () => {
    expect(checkAt('/mod/addons/jet/spare.hpp')).toEqual(['note undeclared-parent', 'note unexpanded-macro']);
  });
});
