import { expect, it } from 'vitest';
import { control, displaysOf, drawn, FILLED, one } from '../../test/screens.ts';

const title = (times) =>
  displaysOf(
    `class RscTitles { class Note { idd = -1; ${times} class Controls { ${control('Text', FILLED)} }; }; };`,
  )[0];
const opacities = (times, seconds, shownAt = 0) =>
  seconds.map((second) => drawn(title(times), { 'Note.shownAt': shownAt }, second)[0]?.color[3] ?? 0);
const TIMES = 'fadeIn = 2; duration = 3; fadeOut = 1;';

it('an overlay fades in, stays and fades out', () => {
  expect(opacities(TIMES, [0, 0.5, 2, 5, 5.25, 6, 99])).toEqual([0, 0.25, 1, 1, 0.75, 0, 0]);
});

it('it starts at shownAt', () => {
  expect(opacities(TIMES, [9, 11, 14], 10)).toEqual([0, 0.5, 1]);
});

it('with fades of 0 it comes and goes at once', () => {
  expect(opacities('fadeIn = 0; duration = 3; fadeOut = 0;', [0, 3, 3.01])).toEqual([1, 1, 0]);
});

it('a still picture has it faded in, and a dialog never fades', () => {
  expect(drawn(title(TIMES))[0].color[3]).toBe(1);
  expect(one('Text', FILLED, {}, 0.25)[0].color[3]).toBe(1);
});
