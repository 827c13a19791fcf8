import { describe, expect, it } from 'vitest';
import { control, dialogOf, FILLED, one, RED, texts } from '../../test/screens.ts';

const kindsOf = (items) => items.map(({ kind }) => kind);

describe('an edit box', () => {
  it('has a frame unless ST_NO_RECT is set, and its text at the side inset', () => {
    expect(one('Edit', `text = "a"; ${FILLED}`)).toMatchObject([
      { color: RED },
      { kind: 'line' },
      { text: 'a', color: [0.95, 0.95, 0.95, 1], box: [108, 240, 108, 260] },
    ]);
    expect(kindsOf(one('Edit', 'text = "a"; style = 0x200;'))).toEqual(['text']);
  });

  it('breaks its lines in the multi-line style', () => {
    expect(texts(dialogOf(control('Edit', String.raw`style = 16; text = "a\nb";`)))).toEqual(['a', 'b']);
  });
});

describe('a checkbox', () => {
  it('is a box, with a tick if the config or the state checks it', () => {
    expect(one('CheckBox')).toMatchObject([{ kind: 'line', color: [1, 1, 1, 0.7] }]);
    expect(kindsOf(one('CheckBox', 'checked = 1;'))).toEqual(['line', 'line']);
    expect(kindsOf(one('CheckBox', 'checked = 1;', { 'It.checked': 0 }))).toEqual(['line']);
  });

  it('shows its own textures where they are at hand', () => {
    const body = 'textureChecked = "on.paa"; textureUnchecked = "off.paa";';
    expect([0, 1].map((checked) => one('CheckBox', body, { 'It.checked': checked })[0].texture)).toEqual([
      'off.paa',
      'on.paa',
    ]);
  });
});
