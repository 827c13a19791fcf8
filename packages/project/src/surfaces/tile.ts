import type { Display } from '@boresight/display';
import { type Assets, type DrawList, heightOf, shownBounds, widthOf } from '@boresight/graphics';
import { type PictureSize, pictureSize } from '../picture-size.ts';

/** Overlays are often translucent black, which would not show on black. Users' baselines hold this colour. */
export const OVERLAY_BACKDROP = '#46525e';

const CLOSE_UP_SHARE = 0.9;
const SMALLEST_PART = 0.02;

export interface Framing extends PictureSize {
  readonly zoom?: number;
  readonly panX?: number;
  readonly panY?: number;
}

export const isOverlay = (displays: readonly Display[]): boolean => displays[0]?.screenSize !== undefined;

/** The CSS colour behind a sheet's tile, a thumbnail or a test's picture, unless another is asked for. */
export const backdropOf = (displays: readonly Display[]): string =>
  isOverlay(displays) ? OVERLAY_BACKDROP : 'black';

/** A small picture of displays. An overlay covers little of its screen, so only that part is shown. */
export function tileFraming(
  displays: readonly Display[],
  [first]: readonly DrawList[],
  assets: Assets,
  side: number,
): Framing {
  if (first && isOverlay(displays)) return closeUpFraming(first, assets, side);
  return pictureSize(side, first?.pictureAspect ?? 1);
}

/** A square picture of only what a list draws, and of no less than `smallestPart` of its height. */
export function closeUpFraming(
  list: DrawList,
  assets: Assets,
  side: number,
  smallestPart = SMALLEST_PART,
): Framing {
  const aspect = list.pictureAspect;
  const bounds = shownBounds(list, assets);
  if (!bounds) return pictureSize(side, aspect);
  const [left, top, right, bottom] = bounds;
  const screenHeight =
    (CLOSE_UP_SHARE * side) / Math.max(widthOf(bounds) * aspect, heightOf(bounds), smallestPart);
  return {
    width: side,
    height: side,
    zoom: screenHeight / Math.min(side, side / aspect),
    panX: ((1 - left - right) / 2) * screenHeight * aspect,
    panY: ((1 - top - bottom) / 2) * screenHeight,
  };
}
