import { expect, it } from 'vitest';
import { at, control, dialogOf, displaysOf, drawn, texts } from '../test/screens.ts';

const button = (name, x, body) => `class ${name}: RscButton { ${at(x, 200, 100, 100)} ${body} };`;
const BUTTONS =
  button('Go', 100, 'tooltip = "tip"; action = "hint 1";') +
  button('Stop', 300, 'onButtonClick = "hint 2";') +
  button('Cancel', 500, 'idc = 2; action = "hint 3";');
const menu = dialogOf(BUTTONS);
const mouse = (type, x) => ({ type, x: x / 1920, y: 250 / 1080 });
const click = (x) => [mouse('press', x), mouse('release', x)];
const [next, previous, activate] = ['next', 'previous', 'activate'].map((type) => ({ type }));
const after = (events, display = menu, start = {}) =>
  events.reduce(({ set }, event) => display.respond(event, { set, timeSeconds: 0 }), { set: start });

it.each([
  ['hovers', [mouse('move', 150)], { 'Go.state': 'hover' }],
  ['moves on', [mouse('move', 150), mouse('move', 350)], { 'Stop.state': 'hover' }],
  ['moves off', [mouse('move', 150), mouse('move', 250)], {}],
  ['presses', [mouse('press', 150)], { 'Go.state': 'hover+focused+pressed' }],
  ['clicks', click(150), { 'Go.state': 'hover+focused' }],
  ['leaves while it presses', [mouse('press', 150), { type: 'leave' }], { 'Go.state': 'focused' }],
])('the mouse %s', (_, events, set) => {
  expect(after(events).set).toEqual(set);
});

it.each([
  [[next], 'Go'],
  [[next, next], 'Stop'],
  [[next, next, next, next], 'Go'],
  [[previous], 'Cancel'],
  [[next, previous], 'Cancel'],
])('the keys %j focus %s', (events, name) => {
  expect(after(events).set).toEqual({ [`${name}.state`]: 'focused' });
});

it('a click or a key gives the action as text', () => {
  expect(after(click(150)).action).toEqual({ element: 'Controls/Go', text: 'hint 1' });
  expect(after([next, next, activate]).action).toEqual({ element: 'Controls/Stop', text: 'hint 2' });
});

it('a release away from the press is no click', () => {
  expect(after([mouse('press', 150), mouse('release', 350)]).action).toBeUndefined();
});

it.each([{ 'Go.state': 'disabled' }, { 'Go.show': 0 }])(
  'with %j a button takes no click and no focus',
  (set) => {
    expect(after(click(150), menu, set).action).toBeUndefined();
    expect(after([next], menu, set).set).toEqual({ ...set, 'Stop.state': 'focused' });
  },
);

it('idc 2 and Escape close the dialog, and run nothing', () => {
  expect(after(click(550))).toEqual({
    set: { 'Cancel.state': 'focused', 'Dialog.show': 0 },
    clicked: 'Controls/Cancel',
  });
  expect(after([{ type: 'escape' }, ...click(150)])).toEqual({ set: { 'Dialog.show': 0 } });
});

it('the topmost button takes the mouse, through a plain label', () => {
  const stacked = dialogOf(button('Under', 100, '') + button('Over', 100, '') + control('Text'));
  expect(after([mouse('move', 150)], stacked).set).toEqual({ 'Over.state': 'hover' });
});

it('a shortcut button takes the mouse only in its HitZone', () => {
  const zoned = dialogOf(control('ButtonMenu', 'class HitZone { left = "100 * pixelW"; };'));
  expect([150, 250].map((x) => after([mouse('move', x)], zoned).set)).toEqual([{}, { 'It.state': 'hover' }]);
});

it('an overlay cannot be touched', () => {
  const [title] = displaysOf(`class RscTitles { class T { idd = 1; class Controls { ${BUTTONS} }; }; };`);
  expect(after([...click(150), next], title)).toEqual({ set: {} });
});

it('a tooltip shows below the hovered control, or above it at the bottom of the screen', () => {
  const tipTop = (set) =>
    drawn(menu, { 'Go.state': 'hover', ...set }).find(({ text }) => text === 'tip').box[1];
  expect(texts(menu)).toEqual([]);
  expect(tipTop({})).toBeGreaterThan(300);
  expect(tipTop({ 'Go.y': 'safeZoneY + 980 * pixelH' })).toBeLessThan(980 - 24);
});
