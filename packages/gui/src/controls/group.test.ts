import { expect, it } from 'vitest';
import { FILLED, one, sized } from '../../test/screens.ts';

const inner = (width, height, more = '') =>
  `class Controls { class In: RscText { x = "50 * pixelW"; y = "10 * pixelH"; ${sized(width, height)} ${FILLED} ${more} }; };`;

it('a group places its controls from its corner, cuts them to itself, and has no background', () => {
  expect(one('ControlsGroupNoScrollbars', `${FILLED} ${inner(900, 10)}`)).toMatchObject([
    { box: [150, 210, 1050, 220], clip: [100, 200, 400, 300] },
  ]);
});

it('groups in groups add their places and share their clips', () => {
  const nested = `class Controls { class Mid: RscControlsGroupNoScrollbars { x = "200 * pixelW"; y = "20 * pixelH"; ${sized(500, 50)} ${inner(10, 10)} }; };`;
  expect(one('ControlsGroupNoScrollbars', nested)).toMatchObject([
    { box: [350, 230, 360, 240], clip: [300, 220, 400, 270] },
  ]);
});

it('scrolling moves its controls up', () => {
  expect(one('ControlsGroupNoScrollbars', inner(10, 500), { 'It.scroll': '30 * pixelH' })[0].box).toEqual([
    150, 180, 160, 680,
  ]);
});

it.each([
  ['ControlsGroup', 10, 10, ''],
  ['ControlsGroup', 10, 500, 'vertical'],
  ['ControlsGroup', 900, 10, 'horizontal'],
  ['ControlsGroup', 900, 500, 'vertical horizontal'],
  ['ControlsGroupNoHScrollbars', 900, 500, 'vertical'],
  ['ControlsGroupNoVScrollbars', 900, 500, 'horizontal'],
  ['ControlsGroupNoScrollbars', 900, 500, ''],
])('Rsc%s round %i by %i pixels has the scrollbars "%s"', (base, width, height, bars) => {
  const thumbs = one(base, inner(width, height))
    .slice(1)
    .filter(({ kind }) => kind === 'polygon');
  // The bars are 0.021 wide and 0.028 tall, which is 21 pixels each.
  const sideOf = ({ box }) => (box[0] > 379 ? 'vertical' : box[1] > 279 && 'horizontal');
  expect(thumbs.map(sideOf).join(' ')).toBe(bars);
});

it('a hidden control needs no scrollbar', () => {
  expect(one('ControlsGroup', inner(900, 500, 'show = 0;'))).toEqual([]);
});
