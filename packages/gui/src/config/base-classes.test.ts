import { parseConfig } from '@boresight/config';
import { describe, expect, it } from 'vitest';
import { BLACK, codesOf, control, dialogOf, drawn, one, texts } from '../../test/screens.ts';
import { standInFor } from './base-classes.ts';
import { BASIC_CLASSES } from './stand-ins/basic.ts';
import { EDITOR_CLASSES } from './stand-ins/editor.ts';
import { VARIANT_CLASSES } from './stand-ins/variants.ts';

const ALL = BASIC_CLASSES + VARIANT_CLASSES + EDITOR_CLASSES;

it.each([
  ['RscText', 0, 0, 0.3, 0.037],
  ['RscTextMulti', 0, 16, 0.3, 0.037],
  ['RscLine', 0, 176, 0.66, 0],
  ['RscFrame', 0, 64, 0.3, 0.3],
  ['RscPicture', 0, 48, 0.2, 0.15],
  ['RscPictureKeepAspect', 0, 2096, 0.2, 0.15],
  ['RscButton', 1, 2, 0.095589, 0.039216],
  ['RscProgress', 8, 0, 0.313726, 0.0261438],
  ['RscHTML', 9, 0, 0.1, 0.1],
  ['RscStructuredText', 13, 0, 0.1, 0.035],
  ['RscControlsGroup', 15, 16, 1, 1],
  ['RscEdit', 2, 64, 0.2, 0.04],
  ['RscCombo', 4, 528, 0.12, 0.035],
  ['RscListBox', 5, 16, 0.3, 0.3],
  ['RscXSliderH', 43, 1040, 0.4, 0.029412],
  ['RscButtonMenu', 16, 194, 0.095589, 0.039216],
])('%s has the type %i, the style %i and the size of the game’s', (name, ...values) => {
  const numbers = ['type', 'style', 'w', 'h'].map((property) => standInFor(name).number(property));
  expect(numbers).toEqual(values.map((value) => expect.closeTo(value, 6)));
});

it('the text of RscText is one grid row tall', () => {
  const sizeOn = (screen) => {
    const { pos, down } = drawn(dialogOf('class It: RscText { text = "a"; };'), { screen }).at(-1);
    return (down[1] - pos[1]) * Number(screen.split('x')[1]);
  };
  expect(['1920x1080', '1600x1200'].map(sizeOn)).toEqual([expect.closeTo(30.24, 1), expect.closeTo(28, 1)]);
});

it('every stand-in parses, and every value of it can be worked out', () => {
  expect(parseConfig(ALL).diagnostics).toEqual([]);
  const names = [...ALL.matchAll(/^class ((?:Rsc|ctrl)(?!Default)\w+)/gm)].map(([, name]) => name);
  const all = dialogOf(names.map((name) => `class My${name}: ${name} {};`).join(''));
  expect(names.length).toBeGreaterThan(100);
  expect(all.diagnostics().filter(({ message }) => !message.includes('which is not drawn'))).toEqual([]);
});

describe("the editor's controls", () => {
  it.each([
    ['ctrlStatic', 'static'],
    ['ctrlButton', 'button'],
    ['ctrlEdit', 'edit box'],
    ['ctrlCombo', 'combo box'],
    ['ctrlListbox', 'list box'],
    ['ctrlCheckbox', 'checkbox'],
    ['ctrlProgress', 'progress bar'],
    ['ctrlXSliderH', 'slider'],
    ['ctrlStructuredText', 'structured text'],
    ['ctrlControlsGroupNoScrollbars', 'group'],
  ])('%s is a %s', (base, type) => {
    const dialog = dialogOf(control(base));
    expect([dialog.elements()[0].type, codesOf(dialog)]).toEqual([type, []]);
  });

  it('draw their text, a button in capitals on black', () => {
    expect(texts(dialogOf(control('ctrlStatic', 'text = "Row";')))).toEqual(['Row']);
    expect(one('ctrlButton', 'text = "Row";')).toMatchObject([
      { color: BLACK },
      { text: 'ROW', align: 'center' },
    ]);
  });
});

it("a mod's own base class is not mixed with the stand-in, but a patch of the game's is", () => {
  const itemsWith = (base) => drawn(dialogOf('class It: RscText { text = "a"; w = 1; h = 1; };', {}, base));
  expect(itemsWith('class RscText { type = 0; };')).toHaveLength(1);
  expect(itemsWith('class RscText { font = "Mine"; };').map(({ font }) => font)).toEqual(['Mine', 'Mine']);
});

it('names ignore case, and other names have no stand-in', () => {
  expect(['rsctext', 'CTRLSTATIC', 'Control', 'RscMine'].map((name) => standInFor(name)?.name)).toEqual([
    'RscText',
    'ctrlStatic',
    undefined,
    undefined,
  ]);
});
