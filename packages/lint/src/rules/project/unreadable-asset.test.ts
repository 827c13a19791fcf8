import { expect, test } from 'vitest';
import { check, drawing, TEXT_BOX } from '../../../test/checking.ts';

const POINTER = 'version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 9\n';
const FAMILY = '\nclass CfgFontFamilies { class Stencil { fonts[] = {"capitals"}; }; };\n';
const LABEL = `class Label { type = text; source = static; text = "A"; ${TEXT_BOX} };`;
const LETTERED = `${FAMILY}class HUD { font = "Stencil"; ${drawing(LABEL)} };`;

const polygon = (texture, name = 'Face') =>
  `class ${name} { type = polygon; texture = "${texture}"; points[] = {{{{0,0},1},{{1,0},1},{{1,1},1}}}; };`;
const dialog = (body, base = 'RscPicture') =>
  `class ${base};\nclass Card { idd = 1; class Controls { class It: ${base} { x = 0; y = 0; w = 1; h = 1;\n${body} }; }; };`;

const faultsIn = (files) => check(files).filter(({ code }) => code === 'unreadable-asset');

test.each([
  ['a polygon', drawing(polygon('arrow.paa')), 'arrow.paa', 3],
  ['a polygon, without its extension', drawing(polygon('Arrow')), 'arrow.paa', 3],
  ['a picture control', dialog('text = "arrow.paa";'), 'arrow.paa', 3],
  ['structured text', dialog(`text = "a <img image='arrow.paa'/>";`, 'RscStructuredText'), 'arrow.paa', 3],
  ["a font's table", LETTERED, 'capitals.fxy', 2],
  ["a font's page", LETTERED, 'capitals-01.paa', 2],
  [
    "a page of a control's font",
    FAMILY + dialog('font = "Stencil"; text = "A";', 'RscText'),
    'capitals-01.paa',
    2,
  ],
])('damage or a pointer in %s is reported at the line that names it', (_, config, file, line) => {
  const place = { file: '/mod/config.cpp', line };
  expect(faultsIn({ 'config.cpp': config, [file]: 'BIFo!' })).toMatchObject([{ location: place }]);
  expect(faultsIn({ 'config.cpp': config, [file]: POINTER })).toMatchObject([
    { location: place, message: expect.stringContaining('Git LFS pointer') },
  ]);
});

test("an HTML page's picture is reported at the line that names the page", () => {
  const files = {
    'config.cpp': dialog(String.raw`filename = "help\page.html";`, 'RscHTML'),
    'help/page.html': '<p><img src="map.paa" width="9" height="9"></p>',
    'help/map.paa': 'damaged',
  };
  expect(faultsIn(files)).toMatchObject([{ location: { file: '/mod/config.cpp', line: 3 } }]);
});

test('all pointers, a model among them, are one fault that says how to pull them', () => {
  const names = ['a', 'b', 'c', 'd'];
  const faces = names.map((name) => polygon(`${name}.paa`, name)).join('');
  const faults = faultsIn({
    'config.cpp': `class CfgVehicles { class Jet { model = "jet.p3d"; class MFD { class HUD {
      topLeft = "hud_tl"; topRight = "hud_tr"; bottomLeft = "hud_bl"; ${drawing(faces)} }; }; }; };`,
    'jet.p3d': POINTER,
    ...Object.fromEntries(names.map((name) => [`${name}.paa`, POINTER])),
  });
  expect(faults).toMatchObject([
    {
      message: 'a.paa is a Git LFS pointer, not the file itself. So are b.paa, c.paa, d.paa and 1 more.',
      help: expect.stringContaining('git lfs pull'),
    },
  ]);
});
