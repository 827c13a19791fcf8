import { describe, expect, test } from 'vitest';
import { type Files, open } from '../../test/checking.ts';
import { unloadedIn } from './unloaded.ts';

const addon = (name: string, required = '', units = '') =>
  `class CfgPatches { class ${name} { units[] = {${units}}; requiredAddons[] = {${required}}; }; };\n`;

function ask(files: Files | string, path: string) {
  const { workspace } = open(files);
  const found = path.split('/').reduce((outer, name) => outer.child(name)!, workspace.config);
  return [unloadedIn(workspace), found] as const;
}

function contentOf(files: Files | string, path: string) {
  const [unloaded, found] = ask(files, path);
  return unloaded.contentOf(found)?.what;
}

describe('what a class holds', () => {
  const jet = (hud = '') => `class CfgVehicles { class Jet { class MFD { class HUD { ${hud} }; }; }; };`;
  const HUD = 'CfgVehicles/Jet/MFD/HUD';

  test('rests on an ancestor that is only declared', () => {
    expect(contentOf('class A; class B: A {}; class C: B {};', 'C')).toContain('the class A');
    expect(contentOf('class A {}; class B: A {};', 'B')).toBeUndefined();
  });

  test('rests on a required addon that it may patch, also through another addon', () => {
    expect(contentOf(addon('a', '"their_jet"') + jet(), HUD)).toContain('their_jet');
    const files = { 'a/config.cpp': addon('a', '"b"') + jet(), 'b/config.cpp': addon('b', '"their_jet"') };
    expect(contentOf(files, HUD)).toContain('their_jet');
  });

  test('does not rest on what an unrelated addon requires', () => {
    const files = { 'a/config.cpp': addon('a') + jet(), 'b/config.cpp': addon('b', '"their_jet"') };
    expect(contentOf(files, HUD)).toBeUndefined();
  });

  test("is certain in the addon's own vehicle, and in a whole display", () => {
    expect(contentOf(addon('a', '"their_jet"', '"jet"') + jet(), HUD)).toBeUndefined();
    const whole = jet('topLeft = "tl"; class Bones {}; class Draw {};');
    expect(contentOf(addon('a', '"their_jet"') + whole, `${HUD}/Bones`)).toBeUndefined();
  });
});

test('a value is certain if it is written, unless it is a key without a text', () => {
  const [unloaded, label] = ask('class Base; class Label: Base { w = 1; text = "$STR_yes"; };', 'Label');
  expect(unloaded.valuesOf(label, 'w')).toBeUndefined();
  expect(unloaded.valuesOf(label, 'w', 'h')?.what).toContain('the class Base');
  expect(unloaded.valuesOf(label, 'text')?.what).toContain('$STR_yes');
});

test('a file is certainly missing only from an addon that is loaded', () => {
  const files = { 'a/config.cpp': `${addon('a', '"theirs"')}class A {};`, 'a/$PBOPREFIX$': 'z\\mod\\a' };
  const [unloaded, holder] = ask(files, 'A');
  expect(unloaded.file('\\z\\mod\\a\\data\\x.paa', holder)).toBeUndefined();
  expect(unloaded.file('\\z\\theirs\\x.paa', holder)?.what).toContain('theirs');
  expect(unloaded.file('\\a3\\ui_f\\x.paa', holder)?.what).toContain('the game');
});
