import { InputError } from '@boresight/base';
import type { Color } from '@boresight/graphics';
import type { Framing } from './geometry/placement.ts';

/** Each display keeps its aspect, centred within the picture. */
export interface RenderOptions extends Framing {
  /** In sRGB. It may be transparent. */
  readonly background: Color;
  /** A gain on linear light. The default is 1. */
  readonly brightness?: number | undefined;
}

export const LARGEST_SIDE = 16_384;
export const MOST_PIXELS = 8192 * 8192;

/** Called before anything of that size is allocated. */
export function checkPictureSize(width: number, height: number): void {
  const subject = `A picture of ${width} x ${height}`;
  if (![width, height].every((side) => Number.isInteger(side) && side > 0)) {
    throw new InputError(`${subject} cannot be drawn`, { help: 'Give its sides in whole pixels, from 1.' });
  }
  if (Math.max(width, height) > LARGEST_SIDE || width * height > MOST_PIXELS) {
    throw new InputError(`${subject} exceeds the limit on image size`, {
      help: `The limit is ${LARGEST_SIDE} pixels a side, and the area of 8192 x 8192.`,
    });
  }
}
