import { expect, it } from 'vitest';
import { one } from '../../test/screens.ts';

// Each arrow is a square as large as the slider is thick.
const LYING = 'h = "40 * pixelH"; sliderRange[] = {10, 20};';
const UPRIGHT = 'w = "40 * pixelW"; h = "300 * pixelH"; style = 0; sliderRange[] = {10, 20};';
const markOf = (base, body, value) =>
  one(base, body, value === undefined ? {} : { 'It.value': value }).at(-1).box;

it.each([
  [10, 140],
  [15, 250],
  [20, 360],
  [99, 360],
])('a slider at %i has its mark at %i', (value, x) => {
  expect(markOf('Slider', LYING, value)).toEqual([x, 200, x, 240]);
});

it('a slider starts at sliderPosition, or else at the start of its range', () => {
  expect([markOf('Slider', `${LYING} sliderPosition = 15;`)[0], markOf('Slider', LYING)[0]]).toEqual([
    250, 140,
  ]);
});

it('an upright slider grows upwards', () => {
  expect([10, 20].map((value) => markOf('Slider', UPRIGHT, value)[1])).toEqual([460, 240]);
});

it('a slider whose range is one value stays at its start', () => {
  expect(markOf('Slider', 'h = "40 * pixelH"; sliderRange[] = {5, 5};', 5)[0]).toBe(140);
});

it('an X slider fills from the left, or upright from the bottom', () => {
  expect(markOf('XSliderH', LYING, 15)).toEqual([145, 200, 250, 240]);
  expect(markOf('XSliderH', UPRIGHT, 15)).toEqual([100, 350, 140, 455]);
});
