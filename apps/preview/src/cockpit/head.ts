import { asTurn, clamp, RADIANS_PER_DEGREE } from '@boresight/base';
import { along, ORIGIN, type Point3 } from '@boresight/graphics';
import { pin } from '../state/view.ts';
import type { Point } from '../view/camera.ts';
import { HEAD_OFFSET_KEYS, pinnedNumber } from './mode.ts';
import { lens, scene } from './seen.ts';

/** Is told, again and again, how many pixels the pointer has come since it was pressed. */
export type HeadDrag = (offset: Point) => void;

/** What lies this far away follows the pointer as the head moves. */
const PANEL_METRES = 0.7;
const FARTHEST_HEAD_METRES = 3;

const rounded = (value: number, decimals: number): number => Number(value.toFixed(decimals));

/** The world follows the pointer, as a map does. */
export function turnHead(): HeadDrag {
  const [yaw, pitch] = [pinnedNumber('headYaw'), pinnedNumber('headPitch')];
  const degreesPerPixel = 1 / (lens.value?.focalLength ?? Infinity) / RADIANS_PER_DEGREE;
  return ({ x, y }) =>
    pin({
      headYaw: rounded(asTurn(yaw - x * degreesPerPixel), 2),
      headPitch: rounded(clamp(pitch + y * degreesPerPixel, -90, 90), 2),
    });
}

export function moveHead(): HeadDrag {
  const from = headOffset();
  const { right = ORIGIN, up = ORIGIN } = scene.value?.camera.inAircraft ?? {};
  const metresPerPixel = PANEL_METRES / (lens.value?.focalLength ?? Infinity);
  return ({ x, y }) => placeHead(along(along(from, right, -x * metresPerPixel), up, y * metresPerPixel));
}

export function leanHead(metres: number): void {
  placeHead(along(headOffset(), scene.value?.camera.inAircraft.forward ?? ORIGIN, metres));
}

export function headOffset(): Point3 {
  const [right, up, forward] = HEAD_OFFSET_KEYS;
  return [pinnedNumber(right), pinnedNumber(up), pinnedNumber(forward)];
}

function placeHead(offset: Point3): void {
  const parts = offset.map((part) => rounded(clamp(part, -FARTHEST_HEAD_METRES, FARTHEST_HEAD_METRES), 3));
  pin(Object.fromEntries(HEAD_OFFSET_KEYS.map((key, axis) => [key, parts[axis]!])));
}
