import { describe, expect, it } from 'vitest';
import {
  BLACK,
  BLUE,
  codesOf,
  control,
  dialogOf,
  drawn,
  FILLED,
  GREEN,
  one,
  RED,
  WHITE,
} from '../../test/screens.ts';

const BOX = [100, 200, 400, 300];

describe('a line of text', () => {
  it.each([
    [0, 108, 'right'],
    [1, 392, 'left'],
    [2, 250, 'center'],
    [0x0c + 2, 250, 'center'],
  ])('of style %i starts at %i, and is centred in the height', (style, x, align) => {
    expect(one('Text', `text = "a"; style = ${style};`)).toMatchObject([
      { align, box: [x, 240, x, 260], clip: BOX },
    ]);
  });

  it('is sizeEx of the 4:3 box tall, in its font and colour, over its background', () => {
    const body = `text = "a"; sizeEx = 0.05; font = "TahomaB"; colorText[] = {0,1,0,1}; ${FILLED}`;
    expect(one('Text', body)).toMatchObject([
      { color: RED, box: BOX },
      { color: GREEN, font: 'TahomaB', box: [108, 231, 108, 269] },
    ]);
  });

  it.each([
    [0xc0, 'MIXED'],
    [0xd0, 'mixed'],
    [0, 'Mixed'],
  ])('of style %i reads %s', (style, text) => {
    expect(one('Text', `text = "Mixed"; style = ${style};`)).toMatchObject([{ text }]);
  });

  it('has a drop shadow 0.06 of its height away, in colorShadow', () => {
    const big = 'text = "a"; sizeEx = "100 * pixelH";';
    const [shadow, text] = one('Text', `${big} shadow = 1; colorShadow[] = {0,0,1,1};`);
    expect([shadow.color, shadow.box[0] - text.box[0], shadow.box[1] - text.box[1]]).toEqual([BLUE, 6, 6]);
    expect(one('Text', `${big} style = 0x100;`).map(({ color }) => color)).toEqual([[0, 0, 0, 0.5], WHITE]);
  });

  it('has a black outline on all sides with shadow 2', () => {
    const items = one('Text', 'text = "a"; shadow = 2;');
    expect(items.map(({ color }) => color)).toEqual([BLACK, BLACK, BLACK, BLACK, WHITE]);
    expect(items.map(({ box }) => box.slice(0, 2).join()).sort()).toEqual([
      '107,239',
      '107,241',
      '108,240',
      '109,239',
      '109,241',
    ]);
  });

  it('is not drawn when it is blank, clear or of no size', () => {
    for (const body of ['text = " ";', 'text = "a"; colorText[] = {1,1,1,0};', 'text = "a"; sizeEx = 0;'])
      expect(one('Text', body)).toEqual([]);
  });
});

describe('several lines', () => {
  it('start at the top, and lie sizeEx times lineSpacing apart', () => {
    const tops = (spacing) =>
      one('Text', String.raw`style = 0x210; text = "a\n\nb"; ${spacing}`).map(({ box }) => box[1]);
    expect([tops(''), tops('lineSpacing = 1.5;')]).toEqual([
      [200, 240],
      [200, 260],
    ]);
  });

  it('are each aligned within the side insets', () => {
    const lefts = (align) =>
      one('Text', String.raw`style = 0x210 + ${align}; text = "abcd\nab";`).map(({ box }) => box[0]);
    expect([0, 1, 2].map(lefts)).toEqual([
      [108, 108],
      [352, 372],
      [230, 240],
    ]);
  });

  it('have a border unless ST_NO_RECT is set', () => {
    expect(one('TextMulti').map(({ kind }) => kind)).toEqual(['line']);
    expect(one('TextMulti', 'style = 0x210;')).toEqual([]);
  });
});

describe('a picture', () => {
  const PICTURE = 'text = "a.paa";';

  it('is stretched, multiplied by colorText, and has no background', () => {
    expect(one('Picture', `${PICTURE} colorText[] = {0,1,0,1}; ${FILLED}`)).toMatchObject([
      { texture: 'a.paa', color: GREEN, box: BOX },
    ]);
    expect(one('Picture', FILLED)).toEqual([]);
  });

  it('keeps its aspect in the middle, where its size is known', () => {
    expect(one('PictureKeepAspect', PICTURE)[0].box).toEqual([150, 200, 350, 300]);
    expect(one('PictureKeepAspect', `${PICTURE} w = "100 * pixelW";`)[0].box).toEqual([100, 225, 200, 275]);
    expect(one('PictureKeepAspect', String.raw`text = "\a3\b.paa";`)[0].box).toEqual(BOX);
  });

  it('turns clockwise about its middle, or about centerU and centerV', () => {
    expect(one('Picture', `${PICTURE} angle = 90;`)[0].box).toEqual([200, 100, 300, 400]);
    expect(one('Picture', `${PICTURE} angle = 90; centerU = 0; centerV = 0;`)[0].box).toEqual([
      0, 200, 100, 500,
    ]);
  });

  it('repeats tileW by tileH times, and a part of a tile is cut off', () => {
    const [whole] = one('Picture', `${PICTURE} style = 0x90; tileW = 3; tileH = 2;`);
    expect([whole.faces.length, whole.box]).toEqual([6, BOX]);
    expect(one('Picture', `${PICTURE} style = 0x90; tileW = 1.5;`)).toMatchObject([
      { box: [100, 200, 500, 300], clip: BOX },
    ]);
  });

  it('is refused with too many tiles', () => {
    const dialog = dialogOf(control('Picture', `${PICTURE} style = 0x90; tileW = 101; tileH = 100;`));
    expect([drawn(dialog), codesOf(dialog)]).toEqual([[], ['limit-exceeded']]);
  });
});

const pixelsOf = (stroke) =>
  stroke.map(([x, y]) => [x * 1920, y * 1080].map((value) => Math.round(value * 2) / 2));

describe('a frame', () => {
  it('is an outline one pixel wide in colorText, and is not filled', () => {
    const [frame, ...rest] = one('Frame', `${FILLED} colorText[] = {0,1,0,1};`);
    expect([frame.color, frame.width * 1.08, rest]).toEqual([GREEN, expect.closeTo(1, 2), []]);
    expect(pixelsOf(frame.strokes[0])).toEqual([
      [100.5, 200.5],
      [399.5, 200.5],
      [399.5, 299.5],
      [100.5, 299.5],
      [100.5, 200.5],
    ]);
  });

  it('has its caption 0.01 from the left, in a gap of a top edge at half its height', () => {
    const [frame, caption] = one('Frame', 'text = "abcd";');
    const points = pixelsOf(frame.strokes[0]);
    expect([points.at(-1), points[0], caption.box]).toEqual([
      [110, 210.5],
      [150, 210.5],
      [110, 200, 110, 220],
    ]);
  });
});

it('a line runs from x, y to x + w, y + h, also upwards', () => {
  expect(pixelsOf(one('Line')[0].strokes[0])).toEqual([
    [100, 200],
    [400, 300],
  ]);
  expect(pixelsOf(one('Line', 'h = "-100 * pixelH";')[0].strokes[0])).toEqual([
    [100, 200],
    [400, 100],
  ]);
});
