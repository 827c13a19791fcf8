import { describe, expect, test } from 'vitest';
import { check } from '../../../test/checking.ts';
import { SCREEN_RULES } from './index.ts';

const CODES = new Set(SCREEN_RULES.map(({ code }) => code));
const BASES = `class RscText; class RscPicture; class RscStructuredText; class RscControlsGroupNoScrollbars;
  class RscButtonMenuCancel; class theirs; class CfgFontFamilies { class Capitals { fonts[] = {"capitals"}; }; };`;
const found = (text: string) =>
  check(BASES + text)
    .flatMap(({ severity, code }) => (CODES.has(code) ? `${severity} ${code}` : []))
    .join();
const levelOf = (code: string, base: string, body: string) =>
  found(`class Panel { idd = 1; class Controls { class It: ${base} { ${body} }; }; };`).replace(
    ` ${code}`,
    '',
  );

describe('text-overflow', () => {
  const BOX = 'x = 0; y = 0; w = 0.08; h = 0.04;';
  const LONG = 'text = "FUEL REMAINING";';
  // In the font Capitals, a letter is as wide as the line is tall.
  const THREE = 'text = "WWW"; sizeEx = 0.04;';

  test.each([
    ['warning', 'far too wide in any font', 'RscText', `${BOX} ${LONG} sizeEx = 0.04;`],
    ['warning', 'a little too wide in a loaded font', 'RscText', `${BOX} ${THREE} font = "Capitals";`],
    ['note', 'a little too wide in a stand-in font', 'RscText', `${BOX} text = "WWWWW"; sizeEx = 0.04;`],
    ['note', 'sized by a stand-in', 'RscText', `${BOX} ${LONG}`],
    ['note', 'in a box from a stand-in', 'RscPicture', `style = 0; ${LONG} sizeEx = 0.1;`],
    ['note', "a stand-in's own", 'RscButtonMenuCancel', 'w = 0.03; h = 0.04; size = 0.04;'],
    ['warning', 'wrapped past the bottom', 'RscStructuredText', `${BOX} ${LONG} size = 0.04;`],
    [
      'note',
      'wrapped round an image of the game',
      'RscStructuredText',
      String.raw`${BOX} text = "<img image='\a3\a.paa'/>FUEL REMAINING"; size = 0.04;`,
    ],
    ['', 'a key that has no text', 'RscText', `${BOX} text = "$STR_DISP_YES"; sizeEx = 0.04;`],
    ['', 'such a key, wrapped', 'RscStructuredText', `${BOX} text = $STR_DISP_YES; size = 0.04;`],
    ['', 'hidden', 'RscText', `${BOX} ${LONG} sizeEx = 0.04; show = 0;`],
    [
      '',
      'in a box read from a config that is not loaded',
      'RscText',
      `w = "0.05 + getNumber (configFile >> 'A' >> 'w')"; h = 1; ${LONG} sizeEx = 0.04;`,
    ],
  ])('is "%s" for text that is %s', (level, _, base, body) => {
    expect(levelOf('text-overflow', base, body)).toBe(level);
  });

  test('measures a key that has a text', () => {
    const faults = check({
      'config.cpp': `class RscText; class Panel { idd = 1; class Controls { class It: RscText { ${BOX} text = "$STR_a"; sizeEx = 0.04; }; }; };`,
      'stringtable.xml': '<Project><Key ID="STR_a"><English>FUEL REMAINING</English></Key></Project>',
    });
    expect(faults).toMatchObject([{ severity: 'warning', code: 'text-overflow' }]);
  });
});

describe('off-screen-control', () => {
  const LEFT = 'x = "safeZoneX + safeZoneW - 0.2"; y = 0.4; h = 0.04;';
  const OUT = `${LEFT} w = 0.5;`;
  const FILLED = 'colorBackground[] = {1,0,0,1};';
  const holding = (x: number) =>
    `${OUT} class Controls { class In: RscText { x = ${x}; y = 0; w = 0.1; h = 0.04; ${FILLED} }; };`;

  test.each([
    ['', 'the empty part of a label', 'RscText', `${OUT} text = "Left";`],
    ['', 'a clear box', 'RscText', OUT],
    ['', 'the empty part of a group', 'RscControlsGroupNoScrollbars', holding(0)],
    ['', 'an empty group as wide as a stand-in', 'RscControlsGroupNoScrollbars', LEFT],
    [
      '',
      'the margin of a fitted picture',
      'RscPicture',
      'x = "safeZoneX - 0.1"; y = 0; w = 0.5; h = 0.04; style = 2096; text = "arrow.paa";',
    ],
    ['', 'a key that has no text', 'RscText', `${OUT} text = "$STR_A_VERY_LONG_KEY_OF_THE_GAME";`],
    ['', 'a cover of the whole screen', 'RscText', `x = -5; y = -5; w = 10; h = 10; ${FILLED}`],
    ['warning', 'a background', 'RscText', `${OUT} ${FILLED}`],
    ['warning', 'a whole word', 'RscText', `${OUT} text = "Right"; style = 1;`],
    ['warning', 'a control in a group', 'RscControlsGroupNoScrollbars', holding(0.15)],
    [
      'warning',
      'the top of a background',
      'RscText',
      `x = 0; y = "safeZoneY - 0.02"; w = 1; h = 0.04; ${FILLED}`,
    ],
    ['note', 'a last letter in a stand-in font', 'RscText', `${OUT} text = "WWWWWWWWWWWW"; sizeEx = 0.04;`],
    ['note', 'a background as wide as a stand-in', 'RscText', `${LEFT} ${FILLED}`],
    ['note', 'the rim of a picture', 'RscPicture', `${OUT} text = "arrow.paa";`],
    ['note', 'all of a parked control', 'RscText', `x = 5; y = 0; w = 0.1; h = 0.1; ${FILLED}`],
  ])('is "%s" for the loss of %s', (level, _, base, body) => {
    expect(levelOf('off-screen-control', base, body)).toBe(level);
  });

  test('is a note for a control that a script places', () => {
    expect(found(`class Row: RscText { ${OUT} ${FILLED} text = "a"; };`)).toBe('note off-screen-control');
  });

  test('does not follow from a place that cannot be worked out', () => {
    const body = `x = "LEFT"; y = 0; w = 1.6; h = 0.1; ${FILLED}`;
    expect(levelOf('invalid-control-value', 'RscText', body)).toBe('warning');
  });
});

test.each([
  ['error unknown-control', 'class Panel { idd = 1; controls[] = {"Lost"}; };'],
  ['note unknown-control', 'class Panel: theirs { idd = 1; controls[] = {"Lost"}; };'],
  [
    'note unknown-control',
    'class RscInGameUI { class RscUnitInfo { controls[] = {"CA_Speed", "Mine"}; class Mine: RscText { x = 0; }; }; };',
  ],
  ['warning control-not-drawn', 'class Panel { idd = 1; class Controls { class Logo { x = 0; }; }; };'],
  ['note control-not-drawn', 'class RscDisplayMain { class Controls { class Logo { x = 0; }; }; };'],
  ['note control-not-drawn', 'class Panel { idd = 1; class Controls { class Logo: theirs { x = 0; }; }; };'],
  [
    '',
    'class Panel { idd = 1; class Controls { class A: RscButtonMenuCancel {}; class B: RscButtonMenuCancel {}; }; };',
  ],
])('"%s" for %s', (finding, text) => {
  expect(found(text)).toBe(finding);
});
