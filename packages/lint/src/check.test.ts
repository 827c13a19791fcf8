import { join } from 'node:path';
import { Project } from '@boresight/project';
import { WorkspaceLoader } from '@boresight/workspace';
import { absolutePath, nodeFileSystem } from '@boresight/workspace/node';
import { describe, expect, test, vi } from 'vitest';
import { check, drawing, line, open, TEXT_BOX, verdicts } from '../test/checking.ts';
import { checkDisplays, checkProject, findSlots } from './index.ts';

const jet = (displays: string, more = '', heirs = '') =>
  `class CfgVehicles { class Jet { ${more} class MFD { ${displays} }; }; ${heirs} };`;
const hud = (draw: string, bones = '', name = 'HUD') => `class ${name} { ${drawing(draw, bones)} };`;
const text = (properties: string) => `class Label { type = text; ${TEXT_BOX} ${properties} };`;
const panel = (controls: string) =>
  `class RscText { type = 0; x = 0; y = 0; w = 0.4; h = 0.1; }; class Panel { idd = 1; class Controls { ${controls} }; };`;
const icon = (pylon: number) =>
  `class Icon { type = pylonIcon; pylon = ${pylon}; name = "Stores"; pos[] = {{0.5, 0.5}, 1}; };`;
const magazine = (draw = '') =>
  `class CfgMagazines { class Pod { class mfdElements { ${hud(draw, '', 'Stores')} }; }; };`;
const pylons = (...names: string[]) =>
  `class Components { class TransportPylonsComponent { class Pylons { ${names.map((name) => `class ${name} {};`).join('')} }; }; };`;
const on = (chain: string) => line('Bar', `{${chain}, {0, 0}, 1}, {${chain}, {0.01, 0}, 1}`);
const slider = (ends: string) => `class Slide { type = linear; source = speed; ${ends} };`;
const vector = (name: string, source: string) =>
  `class ${name} { type = vector; source = ${source}; pos10[] = {0.2, 0.2}; };`;
const NOSE = 'class Nose { type = fixed; pos[] = {0.5, 0.5}; };';
const NEVER = 'class Never { condition = "mgun * (1 - mgun)"; };';

test('a missing header comes before the faults that it causes', () => {
  expect(verdicts(`#include "shapes.hpp"\n${drawing(line('Ring', 'RING(0.1)'))}`)).toEqual([
    'error missing-include',
    'note malformed-point',
  ]);
});

test("an unknown key is found in a control's text and in its tooltip", () => {
  const faults = check(panel('class Label: RscText { text = "$STR_a"; tooltip = $STR_b; };'));
  expect(faults.map(({ message }) => message)).toEqual([
    'No stringtable has the key STR_a.',
    'No stringtable has the key STR_b.',
  ]);
});

test('the examples that come with Boresight are clean', () => {
  const folder = absolutePath(join(import.meta.dirname, '../../../fixtures'));
  const project = new Project(new WorkspaceLoader(nodeFileSystem, folder).load());
  expect(project.displays.length).toBeGreaterThan(4);
  expect(checkProject(project)).toEqual([]);
});

test.each([
  [
    'an unknown macro in __EVAL',
    drawing(text('source = user; sourceIndex = __EVAL(SLOT + 1);')),
    'eval-failed',
  ],
  [
    'the same in a macro that is used in sums',
    `#define X __EVAL(LEFT + 1)\n${drawing(`${line('A', '{{0, 0}, 1}, {{0.1 + X, 0}, 1}')}\n${line('B', '{{0, 0}, 1}, {{0.2 + X, 0}, 1}')}`)}`,
    'eval-failed',
  ],
  [
    'the same as the argument of a macro',
    `#define N(n) __EVAL(1 + n)\n${drawing(`${text('source = user; sourceIndex = N(SLOT);')}\nclass B { alpha = N(SLOT); };`)}`,
    'eval-failed',
  ],
  ['the same in a control', panel('class A: RscText { x = __EVAL(LEFT); };'), 'eval-failed'],
  [
    'a macro that expands three times',
    `#define L(n) ${line('n', undefined, 'widht = 2;')}\n${drawing('L(A) L(B) L(C)')}`,
    'unknown-property',
  ],
  [
    'a header in two displays',
    jet(`#define D ${NEVER}\n${hud('D')} ${hud('D', '', 'Twin')}`.replace(/^/, '\n')),
    'impossible-condition',
  ],
  [
    'a parent with two heirs',
    drawing(`${line('A', undefined, 'widht = 2;')} class B: A {}; class C: A {};`),
    'unknown-property',
  ],
  ['a misspelt bone, which leaves the real one unused', drawing(on('Noze'), NOSE), 'unknown-bone'],
  ['a misspelt property that is required', drawing(text('sorce = speed;')), 'unknown-source'],
  ['a misspelt type', drawing('class A { tpye = line; width = 2; points[] = {}; };'), 'unknown-property'],
  [
    'a text without its type',
    drawing(`class A { source = speed; align = left; ${TEXT_BOX} };`),
    'unknown-property',
  ],
  [
    'a faulty condition, which never holds',
    drawing('class A { condition = "mgun && on"; };'),
    'unsupported-operator',
  ],
  [
    'a faulty bound',
    drawing(on('Slide'), slider('min = 1; max = "high"; minPos[] = {1, 1};')),
    'malformed-value',
  ],
  [
    'a group that never shows, and those in it',
    drawing(`class A { condition = "(user1 > 2) * (user1 < 1)"; ${NEVER} };`),
    'impossible-condition',
  ],
  [
    'a clip turned inside out',
    drawing(`class A { clipTL[] = {1, 1}; clipBR[] = {0, 0}; ${line('B')} };`),
    'outside-clip',
  ],
  [
    'both corners of a clip on a line',
    drawing(line('A', undefined, 'clipTL[] = {0, 0}; clipBR[] = {1, 1};')),
    'group-property-on-leaf',
  ],
  ['an array without brackets', drawing('class A { color[] = GREEN; };'), 'array-brackets'],
  [
    'a faulty pos0, beside a sound pos10',
    drawing(on('V'), 'class V { type = vector; source = target; pos0[] = {1}; pos10[] = {0.7, 0.7}; };'),
    'malformed-value',
  ],
  [
    'a faulty label position on a scale',
    drawing(
      'class S { type = scale; source = speed; pos[] = {0}; right[] = {0.1, 0}; down[] = {0, 0.1}; top = 0; bottom = 1; lineYright = 0.1; };',
    ),
    'malformed-value',
  ],
])('one mistake gives one diagnostic: %s', (_, config, code) => {
  expect(check(config).map((found) => found.code)).toEqual([code]);
});

test.each([
  [
    'two faults in one value',
    drawing('class A { condition = "speeed + usr1"; };'),
    ['error unknown-name', 'error unknown-name'],
  ],
  [
    'two kinds of fault in one array',
    drawing(line('A', '{{LEFT, 0}, 1}, {Noze, 1}')),
    ['error unexpanded-macro', 'error unknown-bone'],
  ],
  [
    'a slip for an inherited property',
    drawing(`${line('A', undefined, 'width = 2;')} class B: A { widht = 4; };`),
    ['warning unknown-property'],
  ],
  [
    'a slip at the root of a fragment',
    `mfdMaxUserValues = 60; colr[] = {0, 1, 0}; ${drawing('')}`,
    ['warning unknown-property'],
  ],
  [
    'a property of another type',
    drawing(line('A', undefined, 'sourceScale = 2;')),
    ['note unknown-property'],
  ],
  [
    'a bone that inherits from a template',
    `class T { pos0[] = {0, 0}; }; ${drawing(on('N'), 'class N: T { type = fixed; };')}`,
    [],
  ],
  [
    'a derived Draw that only adds',
    jet(`${hud(line('A'))} class Night: HUD { class Draw: Draw { ${line('B')} }; };`),
    ['warning lost-children'],
  ],
  [
    'a group that borrows a colour',
    drawing(`class A { ${line('B')} }; class C: A { ${line('D')} };`),
    ['note lost-children'],
  ],
  [
    'a group that restates one of two',
    drawing(`class A { ${line('B')} ${line('C')} }; class D: A { class B: B {}; };`),
    [],
  ],
  ['a group that is switched off', drawing('class A { condition = 0; };'), ['note impossible-condition']],
  [
    'conditions that contradict each other',
    drawing('class A { condition = "user1 > 3"; class B { condition = "user1 < 2"; }; };'),
    ['warning impossible-condition'],
  ],
  [
    'a line that slides into view',
    drawing(on('Slide'), slider('minPos[] = {2, 0.5}; maxPos[] = {0.9, 0.5};')),
    [],
  ],
  [
    'a line that never slides into view',
    drawing(on('Slide'), slider('minPos[] = {2, 0.5}; maxPos[] = {1.1, 0.5};')),
    ['note outside-clip'],
  ],
  ['a line that crosses the display', drawing(line('A', '{{-1, 0.5}, 1}, {{2, 0.5}, 1}')), []],
  [
    'a line that parallax brings in',
    `enableParallax = 1; ${drawing(line('A', '{{1.1, 0}, 1}, {{1.2, 0}, 1}'))}`,
    [],
  ],
  [
    'a text that grows into view',
    drawing(
      'class A { type = text; source = speed; align = left; pos[] = {{1.1, 0}, 1}; right[] = {{1.2, 0}, 1}; down[] = {{1.1, 0.1}, 1}; };',
    ),
    [],
  ],
  [
    'a text that grows out of view',
    drawing(
      'class A { type = text; source = speed; align = right; pos[] = {{1.1, 0}, 1}; right[] = {{1.2, 0}, 1}; down[] = {{1.1, 0.1}, 1}; };',
    ),
    ['warning outside-clip'],
  ],
  [
    'a text without height on a bone that turns',
    drawing(
      'class A { type = text; source = speed; pos[] = {R, 1}; right[] = {R, {0.1, 0}, 1}; down[] = {R, 1}; };',
      'class R { type = rotational; source = heading; };',
    ),
    ['warning zero-size-text'],
  ],
  [
    'a blank text without a size',
    drawing(
      'class A { type = text; source = static; text = ""; pos[] = {{0, 0}, 1}; right[] = {{0, 0}, 1}; down[] = {{0, 0}, 1}; };',
    ),
    [],
  ],
  ['a bone that stands still on purpose', drawing(on('Slide'), slider('min = 0; max = 0;')), []],
  [
    'a bone that only an heir uses',
    jet(`${hud('', NOSE)} class Night: HUD { class Draw { ${on('Nose')} }; };`),
    [],
  ],
  [
    'a bone whose namesake is used',
    jet(`${hud('', NOSE)} ${hud(on('Nose'), NOSE, 'Twin')}`),
    ['note unused-bone'],
  ],
  ['a bone that is only a parent', drawing(on('Tail'), `${NOSE} class Tail: Nose {};`), []],
  [
    'forward taken away from a view',
    drawing(on('F, -1, V'), vector('F', 'forward') + vector('V', 'targetToView')),
    [],
  ],
  ['the last user slot', jet(hud(text('source = userText; sourceIndex = 49;'))), []],
  ['one past it', jet(hud(text('source = userText; sourceIndex = 50;'))), ['warning user-slot-range']],
  [
    'a slot that only an heir has',
    jet(hud('class A { alpha = user60; };'), '', 'class Late: Jet { mfdMaxUserValues = 64; };'),
    [],
  ],
  ['a high slot in a fragment', drawing('class A { alpha = user60; };'), ['note user-slot-range']],
  ['the last pylon', magazine() + jet(hud(icon(2)), pylons('L', 'R')), []],
  ['one past it', magazine() + jet(hud(icon(3)), pylons('L', 'R')), ['warning pylon-range']],
  ['an icon that the game may have', jet(hud(icon(1))), ['note unknown-pylon-icon']],
  ['an icon that no display shows', magazine(on('Noze')), ['error unknown-bone']],
  [
    'a character beyond a stand-in font',
    drawing(text('source = static; text = "燃料";')),
    ['note missing-glyph'],
  ],
  [
    "one of the game's textures",
    drawing('class A { type = polygon; texture = "\\A3\\ui_f\\x.paa"; points[] = {}; };'),
    [],
  ],
  [
    'a procedural texture',
    drawing('class A { type = polygon; texture = "#(rgb,8,8,3)color(1,1,1,1)"; points[] = {}; };'),
    [],
  ],
  ['a class declared and then defined', drawing(`class A; ${line('A')}`), ['error duplicate-class']],
  [
    'a bone defined twice, in another case',
    drawing(on('Nose'), NOSE + NOSE.replace('Nose', 'NOSE')),
    ['error duplicate-class'],
  ],
  ['a display defined twice', jet(hud('') + hud('')), ['error duplicate-class']],
  ['a control defined twice', panel('class A: RscText {}; class A: RscText {};'), ['error duplicate-class']],
  [
    "a control's font",
    panel('class A: RscText { text = "A"; font = "Purista"; };'),
    ['warning unknown-font'],
  ],
  [
    "a control's picture",
    panel('class A: RscText { style = 48; text = "arow.paa"; };'),
    ['warning missing-texture'],
  ],
  ['a parked control', panel('class A: RscText { x = -5; };'), ['note off-screen-control']],
  ['a backdrop larger than the screen', panel('class A: RscText { x = -2; y = -2; w = 5; h = 5; };'), []],
  [
    'a control that a script lays out',
    panel('class A: RscText { text = "FUEL"; w = 0.001; h = 0.001; };'),
    [],
  ],
  [
    'one idc in two groups',
    panel(
      ['A', 'B']
        .map(
          (name) =>
            `class ${name}: RscText { type = 15; class Controls { class C: RscText { idc = 7; }; }; };`,
        )
        .join(''),
    ),
    [],
  ],
  [
    'a base control of the game',
    'class RscText; class Panel { idd = 1; class Controls { class A: RscText {}; }; };',
    [],
  ],
])('%s', (_, config, expected) => {
  expect(verdicts(config)).toEqual(expected);
});

test('a patch from another addon is no duplicate', () => {
  expect(check({ 'a/config.cpp': jet(hud(line('A'))), 'b/config.cpp': jet(hud(line('A'))) })).toEqual([]);
});

test('a slip is named, at its place in the macro', () => {
  const [found] = check(`#define THIN \\\n  widht = 1;\n${drawing(line('A', undefined, 'THIN'))}`);
  expect(found).toMatchObject({
    help: 'Did you mean width?',
    location: { line: 5, macros: [{ name: 'THIN', line: 2, column: 3 }] },
  });
  expect(check(drawing(text('sorce = speed;')))[0]?.help).toBe('Is sorce a slip for source?');
});

describe('the project file', () => {
  const withSettings = (config: string, toml: string) =>
    verdicts({ 'config.cpp': config, 'boresight.toml': toml });

  test.each([
    ['impossible-condition = "error"', drawing(NEVER), ['error impossible-condition']],
    ['unused-bone = "warning"', drawing('', NOSE), ['warning unused-bone']],
    ['unknown-bone = "note"', drawing(on('Noze')), ['note unknown-bone']],
    ['stray-brace = "off"', '};', []],
    ['eval-failed = "off"', drawing('class A { alpha = __EVAL(DIM); };'), []],
    ['impossible-condition = "error"', drawing('class A { condition = 0; };'), ['note impossible-condition']],
    ['unused-bones = "off"', '', ['warning invalid-setting']],
  ])('sets %s', (setting, config, expected) => {
    expect(withSettings(config, `[lint]\n${setting}`)).toEqual(expected);
  });

  const paged = drawing(`class Menu { condition = "user0 < 0.5"; ${line('A')} };
    class Fuel { condition = "user0 > 0.5"; ${line('A')} ${text('source = fuel;')}
      class Tank { type = polygon; texture = "arrow.paa"; points[] = {{{{0, 0}, 1}, {{1, 0}, 1}, {{1, 1}, 1}}}; };
    };`);

  test.each([
    ['conditions', 2],
    ['points', 8],
    ['texts', 1],
    ['textures', 1],
  ])('holds the busiest page to its budget of %s', (counted, count) => {
    expect(withSettings(paged, `[budget]\n${counted} = ${count}`)).toEqual([]);
    expect(withSettings(paged, `[budget]\n${counted} = ${count - 1}`)).toEqual(['error over-budget']);
  });
});

test.each([
  [`${NEVER} // boresight-ignore impossible-condition`, 0],
  [`  // boresight-ignore unused-bone, impossible-condition: until the gun is modelled\r\n${NEVER}`, 0],
  [`#define N \\\n/* boresight-ignore impossible-condition */ \\\n${NEVER}\nN`, 0],
  [`#define N ${NEVER}\nN // boresight-ignore impossible-condition`, 0],
  [`// boresight-ignore unused-bone\n${NEVER}`, 1],
  [`// boresight-ignore\n${NEVER}`, 1],
  [`// boresight-ignore impossible-condition\n\n${NEVER}`, 1],
  [`class A {}; // boresight-ignore impossible-condition\n${NEVER}`, 1],
])('a comment silences its code on its line or the next: %j', (draw, count) => {
  expect(check(drawing(draw))).toHaveLength(count);
});

test('one display gets the same diagnostics as in the whole project, and no other is read', async () => {
  const config = magazine(on('Noze')) + jet(hud(NEVER + icon(1)) + hud(on('Tail'), '', 'Other'));
  const project = open(config);
  const [shown, other] = project.displays;
  const readsOther = vi.spyOn(other!, 'diagnostics');
  const giveWay = vi.fn(async () => {});

  const found = await checkDisplays(project, [shown!], giveWay);
  expect(found).toEqual(check(config).filter(({ message }) => !message.includes('Tail')));
  expect(found).toHaveLength(2);
  expect(readsOther).not.toHaveBeenCalled();
  expect(giveWay).toHaveBeenCalled();

  giveWay.mockClear();
  expect(await checkDisplays(project, [shown!], giveWay)).toEqual(found);
  expect(giveWay).not.toHaveBeenCalled();
});

test('a rule stops at its limit, and says so', () => {
  const found = check(
    drawing(Array.from({ length: 2100 }, (_, at) => NEVER.replace('Never', `N${at}`)).join('\n')),
  );
  expect(found).toHaveLength(2001);
  expect(found.at(-1)?.message).toContain('limit of 2000');
});

test('slots lead to the displays, elements and bones that read them', () => {
  const label = text('source = userText; sourceIndex = 2;');
  const bone = 'class Slide { type = linear; source = user; sourceIndex = FUEL; };';
  const config = `#define FUEL 10\n${jet(hud(label + on('Slide'), bone) + hud('class A { condition = "user10 * user9"; };', '', 'Twin'))}`;
  const [main, twin] = ['CfgVehicles/Jet/MFD/HUD', 'CfgVehicles/Jet/MFD/Twin'];
  expect(findSlots(open(config).displays)).toEqual([
    { key: 'user9', kind: 'value', index: 9, macros: [], displays: [{ name: twin, elements: ['Draw/A'] }] },
    {
      key: 'user10',
      kind: 'value',
      index: 10,
      macros: ['FUEL'],
      displays: [
        { name: main, elements: ['Bones/Slide'] },
        { name: twin, elements: ['Draw/A'] },
      ],
    },
    {
      key: 'userText2',
      kind: 'text',
      index: 2,
      macros: [],
      displays: [{ name: main, elements: ['Draw/Label'] }],
    },
  ]);
});

test('a damaged font file of the project is found, although no text needs it', () => {
  const files = { 'boresight.toml': 'fonts = "extra.ttf"', 'extra.ttf': 'no font' };
  expect(verdicts(files)).toEqual(['warning unreadable-asset']);
});
