import { clamp } from '@boresight/base';
import type { Rect } from '@boresight/display';
import type { Color } from '../color.ts';
import type { Control, ControlKind } from '../layout/control.ts';
import { paintArrow, splitBar } from '../paint/furniture.ts';
import type { Pen } from '../paint/pen.ts';
import { inset, pointIn } from '../rect.ts';
import { inkOf } from './button.ts';
import { HORIZONTAL_SLIDER, hasFlag } from './style-bits.ts';

const WELL: Color = [0, 0, 0, 0.6];
const SETTINGS = ['value', 'color', 'colorText'] as const;

/** A line with a mark on it. */
export const SLIDER: ControlKind = {
  name: 'slider',
  settings: SETTINGS,
  paint(control, pen) {
    const isVertical = !hasFlag(control, HORIZONTAL_SLIDER);
    const color = inkOf(control, 'color');
    const track = paintEnds(control, pen, isVertical);
    const at = (along: number, aside: number): readonly [number, number] =>
      isVertical ? pointIn(track, aside, 1 - along) : pointIn(track, along, aside);
    const share = shareOf(control);
    pen.stroke([at(0, 0.5), at(1, 0.5)], color);
    pen.stroke([at(share, 0), at(share, 1)], color, 3);
  },
};

/** A bar that fills from the left or, standing upright, from the bottom. */
export const X_SLIDER: ControlKind = {
  name: 'slider',
  settings: SETTINGS,
  paint(control, pen) {
    const { width, height } = control.rect;
    const isVertical = !hasFlag(control, HORIZONTAL_SLIDER) && height > width;
    const between = paintEnds(control, pen, isVertical, WELL);
    const track = isVertical ? inset(between, 0, width / 8) : inset(between, height / 8, 0);
    const rest = 1 - shareOf(control);
    const bar = isVertical
      ? inset(track, 0, rest * track.height, 0, 0)
      : inset(track, 0, 0, rest * track.width, 0);
    pen.fill(track, WELL);
    pen.fill(bar, inkOf(control, 'color'));
  },
};

export function sliderRangeOf({ properties }: Control): [min: number, max: number] {
  const [min = 0, max = 10] = properties.numbers('sliderRange');
  return [min, max];
}

export const sliderValueOf = (control: Control): number =>
  control.properties.number('value', control.properties.number('sliderPosition', sliderRangeOf(control)[0]));

function shareOf(control: Control): number {
  const [min, max] = sliderRangeOf(control);
  return min === max ? 0 : clamp((sliderValueOf(control) - min) / (max - min), 0, 1);
}

/** Gives the track between the two arrows. */
function paintEnds(control: Control, pen: Pen, isVertical: boolean, background?: Color): Rect {
  const { start, track, end } = splitBar(control.rect, isVertical);
  const color = inkOf(control, 'color');
  if (background) for (const rect of [start, end]) pen.fill(rect, background);
  paintArrow(pen, start, isVertical ? 'up' : 'left', color);
  paintArrow(pen, end, isVertical ? 'down' : 'right', color);
  return track;
}
