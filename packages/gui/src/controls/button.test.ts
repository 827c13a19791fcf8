import { describe, expect, it } from 'vitest';
import { BLACK, BLUE, FILLED, GREEN, one, RED, WHITE } from '../../test/screens.ts';

const LOOK = `${FILLED} colorBackgroundActive[] = {0,1,0,1}; colorFocused[] = {0,0,1,1};
  colorBackgroundDisabled[] = {1,1,1,1}; offsetPressedX = "5 * pixelW";`;
const inState = (state) => ({ 'It.state': state });

describe('a button', () => {
  it.each([
    ['normal', RED, 100],
    ['hover', GREEN, 100],
    ['focused', BLUE, 100],
    ['hover+focused', GREEN, 100],
    ['pressed', GREEN, 105],
    ['disabled', WHITE, 100],
    ['disabled+pressed', WHITE, 100],
  ])('has a face for %s', (state, color, left) => {
    expect(one('Button', LOOK, inState(state))).toMatchObject([{ color, box: [left, 200, left + 300, 300] }]);
  });

  it('is half black with centred white text, which dims to a quarter while disabled', () => {
    expect(one('Button', 'text = "a";')).toMatchObject([
      { color: [0, 0, 0, 0.5] },
      { color: WHITE, align: 'center' },
    ]);
    expect(one('Button', 'text = "a";', inState('disabled'))[1].color).toEqual([1, 1, 1, 0.25]);
  });

  it('pulses in focus between its focused and its plain colour', () => {
    const colorAt = (seconds) => one('Button', LOOK, inState('focused'), seconds)[0].color;
    expect([0, 0.5, 1, 2].map(colorAt)).toEqual([BLUE, [0.5, 0, 0.5, 1], RED, BLUE]);
  });

  it('has a border on its left and a shadow at its offset, both behind it', () => {
    const body = `${FILLED} borderSize = "10 * pixelW"; colorBorder[] = {0,0,1,1};
      offsetX = "4 * pixelW"; offsetY = "6 * pixelH"; colorShadow[] = {0,1,0,1};`;
    const [border, shadow, face] = one('Button', body);
    expect([border.color, border.box[0], shadow.color, shadow.box, face.color]).toEqual([
      BLUE,
      90,
      GREEN,
      [104, 206, 404, 306],
      RED,
    ]);
  });

  it('shows a picture in the picture style', () => {
    expect(one('Button', 'style = 48; text = "a.paa";')[1]).toMatchObject({
      texture: 'a.paa',
      box: [100, 200, 400, 300],
    });
  });
});

describe('an active text', () => {
  const INKS = 'text = "ab"; color[] = {1,0,0,1}; colorActive[] = {0,1,0,1}; colorDisabled[] = {0,0,1,1};';

  it.each([
    ['normal', RED],
    ['hover', GREEN],
    ['pressed', GREEN],
    ['disabled+hover', BLUE],
  ])('has a colour for %s', (state, color) => {
    expect(one('ActiveText', INKS, inState(state))[0].color).toEqual(color);
    expect(one('ActivePicture', INKS, inState(state))).toMatchObject([{ color, texture: 'ab' }]);
  });

  it('is underlined in focus', () => {
    const [, { kind, box }] = one('ActiveText', INKS, inState('focused'));
    expect([kind, box[0], box[2]]).toEqual(['line', 240, 260]);
  });
});

describe('a shortcut button', () => {
  it.each([
    ['normal', [0, 0, 0, 0.8], WHITE],
    ['hover', WHITE, BLACK],
    ['focused', WHITE, BLACK],
    ['disabled', [0, 0, 0, 0.8], [1, 1, 1, 0.25]],
  ])('of the menus has colours for %s, and its text in capitals', (state, face, ink) => {
    expect(one('ButtonMenu', 'text = "Go";', inState(state))).toMatchObject([
      { color: face },
      { color: ink, text: 'GO', font: 'PuristaLight' },
    ]);
  });

  it('takes the texture of its state, and a plain face for one of the absent game', () => {
    const body = String.raw`animTextureNormal = "n.paa"; animTextureOver = "o.paa"; animTexturePressed = "\a3\p.paa";`;
    const textures = ['normal', 'hover', 'focused', 'pressed'].map(
      (state) => one('ButtonMenu', body, inState(state))[0].texture,
    );
    expect(textures).toEqual(['n.paa', 'o.paa', 'n.paa', null]);
  });

  it('places its icon by ShortcutPos and its text by TextPos', () => {
    const body = `text = "a"; textureNoShortcut = "i.paa";
      class ShortcutPos { left = "5 * pixelW"; top = "6 * pixelH"; w = "20 * pixelW"; h = "30 * pixelH"; };
      class TextPos { left = "40 * pixelW"; top = "10 * pixelH"; };`;
    expect(
      one('ButtonMenu', body)
        .slice(1)
        .map(({ box }) => box),
    ).toEqual([
      [105, 206, 125, 236],
      [140, 210, 140, 230],
    ]);
  });

  it('pulses to its second colour in half of periodFocus', () => {
    const body = 'periodFocus = 4; colorBackgroundFocused[] = {1,0,0,1}; colorBackground2[] = {0,0,1,1};';
    expect([0, 2].map((seconds) => one('ButtonMenu', body, inState('focused'), seconds)[0].color)).toEqual([
      RED,
      BLUE,
    ]);
  });
});
