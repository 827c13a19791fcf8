import { locate } from '@boresight/base';
import { mergeConfigs, parseConfig } from '@boresight/config';
import { configFromText } from '@boresight/config/testing';
import { expect, it } from 'vitest';
import { findDisplays } from './index.ts';

const BODY = 'class Bones {}; class Draw {};';
const MFD = `class MFD { class HUD { ${BODY} }; };`;
const find = (text) => findDisplays(configFromText(text), () => true);
const inVehicles = (text) => `class CfgVehicles { ${text} };`;

it.each([
  ['a vehicle', inVehicles(`class Jet { ${MFD} }; class Heir: Jet {};`), ['CfgVehicles/Jet/MFD/HUD']],
  [
    'the old form',
    inVehicles(`class Jet { class MFD { ${BODY} class Pos10Vector {}; }; };`),
    ['CfgVehicles/Jet/MFD'],
  ],
  ['a whole MFD', MFD, ['MFD/HUD']],
  ['an MFD by another name', `class Spare { class HUD { ${BODY} }; };`, ['Spare/HUD']],
  ['some displays', `class A { ${BODY} }; class B: A {}; class Other {};`, ['A', 'B']],
  ['just Bones and Draw', BODY, ['MFD']],
  ['a lone vehicle', `class Jet { ${MFD} };`, ['Jet/MFD/HUD']],
  ['lone turrets', `class Turrets { class Gun { ${MFD} }; };`, ['Turrets/Gun/MFD/HUD']],
  ['a template', `class Base { ${BODY} }; class MFD { class HUD: Base {}; };`, ['MFD/HUD']],
  ['a display that lacks its Draw', 'class MFD { class HUD { color[] = {0,1,0}; }; };', ['MFD/HUD']],
  [
    'shells',
    'class MFD { class A; class B: A {}; class C { class Draw; }; class V { type = vector; }; };',
    [],
  ],
  [
    'a controls group called MFD',
    'class G; class MFD: G { idc = 3; class VScrollbar { color[] = {1,1,1,1}; }; class Controls {}; };',
    [],
  ],
  [
    'a control called MFD',
    'class Slate { idd = 1; class MFD { class ListScrollBar { color[] = {1,1,1,1}; }; }; };',
    [],
  ],
  ['an overlay called MFD', 'class RscTitles { class MFD { idd = 1; class Controls {}; }; };', []],
  ['sounds called MFD', 'class Sounds { class MFD { class Click { volume = 1; }; }; };', []],
  [
    'a button called Draw',
    'class RscButton; class Draw: RscButton {}; class Pad { idd = 1; class Draw { idc = 1; }; };',
    [],
  ],
  ['icons', `class CfgMagazines { class M { class mfdElements { class I { ${BODY} }; }; }; };`, []],
])('in %s', (_, text, names) => {
  expect(find(text).map(({ name }) => name)).toEqual(names);
});

it('places a bare fragment at its Draw', () => {
  expect(locate(find('class Bones {};\nclass Draw {};')[0].span)).toMatchObject({
    file: 'config.cpp',
    line: 2,
  });
});

it('counts turrets, and finds who inherits', () => {
  const displays = find(
    inVehicles(`class Tank { ${MFD} class NewTurret { ${MFD} };
        class Turrets { class Patched; class Main { class Turrets { class Top { ${MFD} }; }; }; class Rear: NewTurret {}; }; };
      class Heir: Tank {}; class Blind: Heir { class MFD {}; }; class Unarmed: Tank { class Turrets {}; }; class Car {};`),
  );
  expect(displays.map((found) => [found.vehicleClass.name, found.turretPath, found.inheritedBy()])).toEqual([
    ['Tank', [], ['Heir', 'Unarmed']],
    ['Tank', [1, 0], ['Heir', 'Blind']],
    ['Tank', [2], ['Heir', 'Blind']],
  ]);
});

it('leaves out what is not owned, and does not open its vehicles', () => {
  const game = parseConfig(
    inVehicles(`class Car {}; class Jet { class MFD { class Old { ${BODY} }; }; };`),
    'game',
  );
  const [car] = game.statements[0].body;
  // As a binarised class has it.
  delete car.body;
  Object.setPrototypeOf(car, {
    get body() {
      return expect.unreachable();
    },
  });
  const root = mergeConfigs([game, parseConfig(inVehicles(`class Jet { ${MFD} };`), 'mod')]);
  const owns = ({ declarations }) => declarations.some((declaration) => locate(declaration).file === 'mod');
  expect(findDisplays(root, owns).map(({ name }) => name)).toEqual(['CfgVehicles/Jet/MFD/HUD']);
});

it('raises no notes about the parents of other classes', () => {
  const notes = [];
  const unit = parseConfig(
    `class RscText; class Label: RscText {}; ${inVehicles(`class Plane; class Jet: Plane { ${MFD} };`)}`,
  );
  findDisplays(mergeConfigs([unit], { report: (note) => notes.push(note) }), () => true);
  expect(notes).toEqual([]);
});
