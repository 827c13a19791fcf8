import { describe, expect, it } from 'vitest';
import { control, dialogOf, texts } from '../../test/screens.ts';

const still = (set = {}) => ({ set, timeSeconds: 0 });
const SCREEN = { screen: '1920x1080', interfaceSize: 'normal', monitors: 1 };

it.each([
  ['Text', 'text = "a";', {}],
  ['Text', 'idc = 7; text = "a";', { 'It.text': 'a', 'It.show': 1 }],
  ['Button', 'text = "a";', { 'It.text': 'a', 'It.state': 'normal', 'It.show': 1 }],
  ['CheckBox', 'checked = 1;', { 'It.checked': 1, 'It.show': 1 }],
  ['Slider', 'sliderRange[] = {2, 8};', { 'It.value': 2, 'It.show': 1 }],
  ['Combo', 'class Items { class A { text = "a"; }; };', { 'It.rows': 'a', 'It.selected': -1, 'It.show': 1 }],
])('Rsc%s { %s } offers %j', (base, body, state) => {
  expect(dialogOf(control(base, body)).read(still())).toEqual({ ...SCREEN, 'Dialog.show': 1, ...state });
});

it('a variable is offered, with the controls that read it', () => {
  const dialog = dialogOf(control('Text', `x = "profileNamespace getVariable ['My_X', 0]";`));
  expect(dialog.inputs().filter(({ group }) => group === 'Variables')).toMatchObject([
    { key: 'profileNamespace.my_x', readers: ['Controls/It'] },
  ]);
});

describe('a hidden control in a faded group', () => {
  const dialog = dialogOf(
    control(
      'ControlsGroup',
      'fade = 1; class Controls { class In: RscText { text = "a"; shadow = 0; show = 0; }; };',
    ),
  );

  it('has a page that shows both', () => {
    const pages = dialog.pages();
    expect(pages.map(({ name, set }) => [name, set])).toEqual([
      ['Default', {}],
      ['Default/It', { 'It.fade': 0 }],
      ['Default/In', { 'It.fade': 0, 'In.show': 1 }],
    ]);
    expect(pages.map(({ set }) => texts(dialog, set))).toEqual([[], [], ['a']]);
  });

  it('is revealed through the key that hides it', () => {
    expect(dialog.reveal('Controls/It/Controls/In', { 'It/In.show': 0 })).toEqual({
      'It.fade': 0,
      'It/In.show': 1,
    });
  });

  it('is offered only once its group shows', () => {
    const offers = (set) => dialog.inputs(still(set)).some(({ key }) => key === 'In.show');
    expect([{}, { 'It.fade': 0 }].map(offers)).toEqual([false, true]);
  });
});
