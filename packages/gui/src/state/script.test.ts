import { expect, it } from 'vitest';
import { BLUE, control, dialogOf, FILLED, GREEN, one, RED, texts } from '../../test/screens.ts';

const holding = (name) =>
  control(
    'ControlsGroupNoScrollbars',
    `class Controls { class Name: RscText { idc = 7; text = "a"; shadow = 0; }; };`,
    name,
  );
const twins = dialogOf(holding('Left') + holding('Right'));

it.each([
  [{ 'Name.text': 'b' }, 'bb'],
  [{ '7.TEXT': 'b' }, 'bb'],
  [{ 'right/NAME.text': 'b' }, 'ab'],
  [{ 'Left/7.text': 'b' }, 'ba'],
  [{ '/Controls/Left/Controls/Name.text': 'b' }, 'ba'],
  [{ '/Left/Name.text': 'b' }, 'aa'],
  [{ 'Name/Left.text': 'b' }, 'aa'],
  [{ 'Left/Name.text': 'c', 'Name.text': 'b' }, 'cb'],
  [{ 'Left.show': 0 }, 'a'],
  [{ 'Dialog.show': 0 }, ''],
])('%j gives the texts "%s"', (set, shown) => {
  expect(texts(twins, set).join('')).toBe(shown);
});

it('a state sets place, size, font and colours, as numbers or as code', () => {
  const set = {
    'It.x': 0,
    'It.y': 'safeZoneY',
    'It.w': 0.5,
    'It.h': '40 * pixelH',
    'It.font': 'TahomaB',
    'It.color': '0,1,0,1',
    'It.colorBackground': '#0000ff',
  };
  expect(one('Text', 'text = "a";', set)).toMatchObject([
    { color: BLUE, box: [456, 0, 960, 40] },
    { color: GREEN, font: 'TahomaB' },
  ]);
});

it('a value that cannot be read leaves that of the config', () => {
  expect(
    one('Text', FILLED, { 'It.x': 'left', 'It.colorBackground': 'green', screen: 'wide' }),
  ).toMatchObject([{ color: RED, box: [100, 200, 400, 300] }]);
});

it('a scenario drives the screen and the controls, and the state wins over it', () => {
  const scenario = {
    name: '',
    duration: 1,
    set: { monitors: 3, 'Left/Name.text': 'b', 'Right/Name.text': 'c' },
    keyframes: [],
  };
  const situation = { set: { 'Right/Name.text': 'd' }, scenario, timeSeconds: 0 };
  expect(twins.screenSize(situation)).toEqual({ width: 5760, height: 1080 });
  expect(twins.read(situation)).toMatchObject({ 'Left/Name.text': 'b', 'Right/Name.text': 'd' });
});
