import { clamp } from '@boresight/base';
import { type Rect, toDisplay, toView } from '../view/camera.ts';
import { rect, viewport } from '../view/viewport.ts';
import { PINS_AT_CORNERS, type Pins } from './capture.ts';

const WHOLE: Rect = { x: 0, y: 0, width: 1, height: 1 };

/** The part of the display that is in the view, widened to hold the pins that have been placed. */
export function partInView(pins: Pins): Rect {
  const { width, height } = viewport.value;
  const points = [
    toDisplay(rect.value, { x: 0, y: 0 }),
    toDisplay(rect.value, { x: width, y: height }),
    ...(pins === PINS_AT_CORNERS ? [] : pins.display),
  ];
  const [xs, ys] = [points.map(({ x }) => clamp(x, 0, 1)), points.map(({ y }) => clamp(y, 0, 1))];
  const [x, y] = [Math.min(...xs), Math.min(...ys)];
  const part = { x, y, width: Math.max(...xs) - x, height: Math.max(...ys) - y };
  return part.width > 0 && part.height > 0 ? part : WHOLE;
}

/** Pins that nobody has moved are at the corners of whatever is shown. */
export const pinsOnPart = (pins: Pins, part: Rect): Pins =>
  pins === PINS_AT_CORNERS ? pins : { ...pins, display: pins.display.map((pin) => toDisplay(part, pin)) };

export const pinsOnWhole = (pins: Pins, part: Rect): Pins =>
  pins === PINS_AT_CORNERS ? pins : { ...pins, display: pins.display.map((pin) => toView(part, pin)) };
