import { expect, it } from 'vitest';
import { BLUE, GREEN, one, RED } from '../../test/screens.ts';

it.each([
  [0.1, [[100, 200, 130, 300]]],
  [1, [[100, 200, 400, 300]]],
  [7, [[100, 200, 400, 300]]],
  [0, []],
  [-1, []],
])('a bar at %f is filled from the left', (value, boxes) => {
  expect(one('Progress', '', { 'It.value': value }).map(({ box }) => box)).toEqual(boxes);
});

it('a vertical bar is filled from the bottom', () => {
  expect(one('Progress', 'style = 1;', { 'It.value': 0.25 })[0].box).toEqual([100, 275, 400, 300]);
});

it('a bar is half full until a state fills it, in colorBar within colorFrame', () => {
  expect(one('Progress', 'colorBar[] = {1,0,0,1}; colorFrame[] = {0,1,0,1};')).toMatchObject([
    { kind: 'polygon', color: RED, box: [100, 200, 250, 300] },
    { kind: 'line', color: GREEN },
  ]);
});

it("a bar has the player's menu colour, unless a state gives another", () => {
  expect(one('Progress', '', { 'profileNamespace.GUI_BCG_RGB_B': 1 })[0].color).toEqual([0.77, 0.51, 1, 0.8]);
  expect(one('Progress', '', { 'It.color': '#0000ff' })[0].color).toEqual(BLUE);
});
