import { describe, expect, it } from 'vitest';
import { control, dialogOf, displaysOf, drawn, FILLED, one, sized } from '../../test/screens.ts';

const group = (body, inner = '') =>
  control(
    'ControlsGroupNoScrollbars',
    `${body} class Controls { class In: RscText { ${FILLED} ${inner} }; };`,
  );

describe('fade', () => {
  it.each([
    [0, 1],
    [0.25, 0.75],
    [0.9, 0.1],
    [-1, 1],
    [1, undefined],
    [2, undefined],
  ])('of %f leaves an opacity of %s', (fade, opacity) => {
    expect(one('Text', `${FILLED} fade = ${fade};`)[0]?.color[3]).toBe(opacity);
    expect(one('Text', FILLED, { 'It.fade': fade })[0]?.color[3]).toBe(opacity);
  });

  it("multiplies with the colour's own alpha and with the group's fade", () => {
    expect(one('Text', 'colorBackground[] = {1,0,0,0.5}; fade = 0.2;')[0].color[3]).toBe(0.4);
    expect(drawn(dialogOf(group('fade = 0.5;', 'fade = 0.25;')))[0].color[3]).toBe(0.375);
  });

  it('dims the shadow with its text', () => {
    expect(one('Text', 'text = "a"; shadow = 1; fade = 0.5;').map(({ color }) => color[3])).toEqual([
      0.25, 0.5,
    ]);
  });
});

it('show = 0 hides a control, and a group with all that it holds', () => {
  expect(one('Text', `${FILLED} show = 0;`)).toEqual([]);
  expect(drawn(dialogOf(group('show = 0;', 'show = 1;')))).toEqual([]);
});

it('a control blinks once in its blinkingPeriod', () => {
  const opacityAt = (seconds) => one('Text', `${FILLED} blinkingPeriod = 4;`, {}, seconds)[0]?.color[3];
  expect([0, 1, 2, 4].map(opacityAt)).toEqual([1, 0.5, undefined, 1]);
});

it('a control is cut to the screen', () => {
  expect(one('Text', `${FILLED} x = "safeZoneX - 50 * pixelW";`)).toMatchObject([
    { box: [-50, 200, 250, 300], clip: [0, 0, 1920, 1080] },
  ]);
});

it('a lone control at 0, 0 lies in the corner of the screen, and any other at its own place', () => {
  const cornerOf = (x) =>
    drawn(displaysOf(`class Row: RscText { x = ${x}; y = 0; text = "a"; ${FILLED} };`)[0])[0].box.slice(0, 2);
  expect([0, 0.5].map(cornerOf)).toEqual([
    [0, 0],
    [960, 162],
  ]);
});

describe('copies', () => {
  const row = `class Row: RscText { x = 0; y = 0; ${sized(100, 20)} text = "row"; };`;
  const list = dialogOf(control('ControlsGroupNoScrollbars'), {}, row);
  const rowsWith = (set) =>
    drawn(list, { 'Row.copies': 2, 'Row.in': 'It', ...set }).map(
      ({ text, box }) => `${text} ${box[0]} ${box[1]}`,
    );

  it.each([
    [{}, ['row 108 200', 'row 108 220']],
    [{ 'Row.stepY': '30 * pixelH', 'Row#2.text': 'last' }, ['row 108 200', 'last 108 230']],
    [{ 'Row.stepX': '100 * pixelW' }, ['row 108 200', 'row 208 200']],
    [{ 'Row#2.y': '50 * pixelH' }, ['row 108 200', 'row 108 250']],
    [{ 'Row.copies': 0 }, []],
  ])('of a root class with %j', (set, rows) => {
    expect(rowsWith(set)).toEqual(rows);
  });

  it('of a control follow the original', () => {
    expect(one('Text', FILLED, { 'It.copies': 2 }).map(({ element, box }) => [element, box[1]])).toEqual([
      ['Controls/It', 200],
      ['Controls/It#1', 300],
      ['Controls/It#2', 400],
    ]);
  });
});
