import { locate } from '@boresight/base';
import { mergeConfigs, parseConfig } from '@boresight/config';
import { describe, expect, it } from 'vitest';
import { configOf, displaysOf, drawn, texts } from '../../test/screens.ts';
import { findSubjects, subjectAt } from './find-subjects.ts';

const label = (name = 'Label') => `class ${name}: RscText { text = "${name}"; x = 0; y = 0; shadow = 0; };`;
const LIST = `class Controls { ${label()} };`;
const named = (subjects) => subjects.map(({ configClass, role }) => `${role} ${configClass.path}`);
const found = (text) => named(findSubjects(configOf(text), () => true));

describe('listed', () => {
  it.each([
    ['title RscTitles/A', `class RscTitles { class A { idd = -1; ${LIST} }; };`],
    ['title RscTitles/Empty', 'class RscTitles { class Empty { idd = -1; }; };'],
    ['title RscTitles/Heir', `class RscTitles { class Theirs; class Heir: Theirs { ${label()} }; };`],
    [
      'title RscInGameUI/Sight',
      `class RscInGameUI { class Sight { idd = 300; controls[] = {"Label"}; ${label()} }; };`,
    ],
    [
      'title RscInGameUI/Heir',
      `class RscInGameUI { class RscUnitInfo; class Heir: RscUnitInfo { controls[] = {"CA_Zeroing", "Label"}; ${label()} }; };`,
    ],
    [
      'title RscInGameUI/RscUnitInfo',
      'class RscInGameUI { class RscUnitInfo { class CA_Speed { x = 0.2; }; }; };',
    ],
    ['dialog Menu', `class Menu { idd = 3; ${LIST} };`],
    ['dialog CfgMenu', `class CfgMenu { idd = 3; ${LIST} };`],
    ['dialog Heir', `class their_menu; class Heir: their_menu { ${LIST} };`],
    ['dialog Relabelled', `class their_menu; class Relabelled: their_menu { idd = 4; ${label()} };`],
    ['dialog their_menu', `class their_menu { ${LIST} };`],
    [
      'dialog Display3DEN',
      'class Display3DEN { class Controls { class Mine: ctrlButton { text = "a"; }; }; };',
    ],
    ['dialog RscDisplayMain', `class RscDisplayMain: RscStandardDisplay { ${LIST} };`],
    ['dialog Menu', `class Template { ${LIST} }; class Menu: Template { idd = 3; };`],
    ['control Label', label()],
    ['control Tag', 'class their_label; class Tag: their_label { text = "a"; w = 1; h = 1; };'],
    ['control RscRow', `class their_group; class RscRow: their_group { w = 1; ${LIST} };`],
    [
      'control Cfg3DEN/Attributes/Mine',
      `class Cfg3DEN { class Attributes { class Title; class Mine: Title { ${LIST} }; }; };`,
    ],
  ])('%s', (subject, text) => {
    expect(found(text)).toEqual([subject]);
  });

  it('in the order overlays, dialogs, lone controls', () => {
    expect(
      found(
        `${label()} class Menu { idd = 3; class Controls {}; }; class RscTitles { class A { idd = 1; }; };`,
      ),
    ).toEqual(['title RscTitles/A', 'dialog Menu', 'control Label']);
  });
});

describe('not listed', () => {
  it.each([
    [
      'a bare restatement',
      'class RscDisplayMain: RscStandardDisplay { class Controls { class Logo: RscPicture {}; class Exit; }; };',
    ],
    [
      'one in RscInGameUI',
      'class RscInGameUI { class RscUnitInfo { class CA_Speed; }; class RscOptics: RscUnitInfo {}; };',
    ],
    ['one in RscTitles', 'class RscTitles { class Theirs { class Controls { class Logo; }; }; };'],
    [
      'a patch of an event handler',
      'class RscDisplayMain { onLoad = "a"; class Controls { class Logo: RscPicture {}; }; };',
    ],
    [
      "a choice of the game's controls",
      'class RscInGameUI { class RscUnitInfo; class Few: RscUnitInfo { controls[] = {"CA_Speed"}; }; };',
    ],
    ['a class that is only declared', 'class RscTitles { class Theirs; };'],
    ['objects that are no controls', 'class Camp { class Objects { class Tent { model = "tent"; }; }; };'],
    ['a class that gathers controls', `class Parts { ${label()} };`],
    ['a control that shows nothing', 'class Base: RscText { w = 1; };'],
    ["a mission's copy of a base class", 'class RscButtonMenuOK { type = 16; w = 1; text = "OK"; };'],
  ])('%s', (_, text) => {
    expect(found(text)).toEqual([]);
  });

  it('a control that a display uses, or what the project does not own', () => {
    const text = `${label()} class Menu { idd = 3; class Controls { class A: Label {}; }; };`;
    expect(found(text)).toEqual(['dialog Menu']);
    expect(findSubjects(configOf(text), () => false)).toEqual([]);
  });
});

describe('over the loaded game', () => {
  const game = parseConfig(
    'class RscDisplayMain { idd = 0; class Controls { class Logo { type = 0; w = 1; }; }; };',
  );
  function foundOver(patch) {
    const config = mergeConfigs([game, parseConfig(`\n${patch}`)]);
    return named(
      findSubjects(
        config,
        () => true,
        (span) => locate(span).line > 1,
      ),
    );
  }

  it('a restatement is not listed, but a patch and an heir are', () => {
    expect(foundOver('class RscDisplayMain { class Controls { class Logo; }; };')).toEqual([]);
    expect(foundOver('class RscDisplayMain { class Controls { class Logo { w = 2; }; }; };')).toEqual([
      'dialog RscDisplayMain',
    ]);
    expect(foundOver('class RscDisplayMain; class Mine: RscDisplayMain {};')).toEqual(['dialog Mine']);
  });
});

it('an heir of an unloaded overlay draws the controls that it restates, and does not fade with a sight', () => {
  const [sight] = displaysOf(
    `class RscInGameUI { class RscUnitInfo; class Sight: RscUnitInfo { ${label('Depth')} class Sounds {}; }; };`,
  );
  expect(texts(sight)).toEqual(['Depth']);
  expect(drawn(sight, {}, 0.25)[0].color[3]).toBe(1);
});

it('a group of an unknown base shows what it holds', () => {
  const [menu] = displaysOf(
    `class theirs; class Menu { idd = 1; class Controls { class Page: theirs { ${LIST} }; }; };`,
  );
  expect(texts(menu)).toEqual(['Label']);
});

it('any display or control is found by its whole path, in any case and with either slash', () => {
  const config = configOf(
    `class Menu { ${LIST} }; class RscTitles { class A { ${LIST} }; }; class Other {};`,
  );
  const roles = ['menu', 'RscTitles\\A', 'Menu/Controls/Label', 'Other', 'Nothing', ''].map(
    (path) => subjectAt(config, path)?.role,
  );
  expect(roles).toEqual(['dialog', 'title', 'control', undefined, undefined, undefined]);
});
