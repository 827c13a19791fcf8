import { expect, it } from 'vitest';
import { aligned, arcPoints, distributed, mirrored, rotation, Snapper, transformed } from './index.ts';

const BOXES = [
  { path: 'a', box: [0, 0, 1, 1] },
  { path: 'c', box: [8, 2, 10, 3] },
  { path: 'b', box: [2, 4, 3, 8] },
] as const;
const shifts = (moves) => Object.fromEntries(moves.map(({ path, matrix }) => [path, matrix.slice(4)]));
const near = (point) => point.map((value) => expect.closeTo(value, 9));

it('aligns several with each other and one with the display, distributes and mirrors', () => {
  expect(shifts(aligned(BOXES, { axis: 0, share: 1 }))).toEqual({ a: [9, 0], b: [7, 0], c: [0, 0] });
  expect(shifts(aligned([BOXES[1]], { axis: 1, share: 0.5 }))).toEqual({ c: [0, -2] });
  expect(shifts(distributed(BOXES, 0))).toEqual({ a: [0, 0], b: [2, 0], c: [0, 0] });
  expect(transformed([0.2, 0.3], mirrored(BOXES, 0, 'display')[0].matrix)).toEqual([0.8, 0.3]);
});

it('keeps circles round on a wide display', () => {
  const arc = arcPoints([0.5, 0.5], 0.2, 2, 0, 90);
  expect([arc[0], arc.at(-1)]).toEqual([near([0.5, 0.3]), near([0.6, 0.5])]);
  expect(transformed(arc[0], rotation(90, [0.5, 0.5], 2))).toEqual(near([0.6, 0.5]));
});

it('snaps to a point, else to the centre, an edge or the grid', () => {
  const targets = { points: [[0.3, 0.3]], boxes: [[0.72, 0.72, 0.94, 0.94]], grid: [0.1, 0.1] } as const;
  const snap = (point) => new Snapper(targets, [0.01, 0.01]).snap(point);
  expect(snap([0.305, 0.296]).shift).toEqual(near([-0.005, 0.004]));
  expect(snap([0.504, 0.25])).toEqual({
    shift: near([-0.004, 0]),
    guides: [
      [
        [0.5, 0],
        [0.5, 1],
      ],
    ],
  });
  expect(snap([0.195, 0.725])).toEqual({
    shift: near([0.005, -0.005]),
    guides: [[near([0.2, 0.72]), [0.94, 0.72]]],
  });
});
