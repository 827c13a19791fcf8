import type { State } from '@boresight/engine';
import { type Bounds, type Picture, shownBounds } from '@boresight/graphics';
import { pictureSize, Shot } from '@boresight/project';
import type { RenderOptions } from '@boresight/renderer';
import { contactSheet, encodePng, renderPixels } from '@boresight/renderer/browser';
import type { Cell } from './protocol.ts';
import type { Studio } from './studio.ts';

const BLACK = [0, 0, 0, 1] as const;
/** Overlays are often translucent black. */
const SLATE = [0.2, 0.24, 0.28, 1] as const;
const CLOSE_UP_SHARE = 0.9;
const SMALLEST_PART = 0.02;
const CELL_SIDE = 512;

export function thumbnail(
  studio: Studio,
  displays: readonly string[],
  set: State,
  side: number,
): Promise<Picture> {
  const shot = new Shot(studio.displays(displays), { set });
  const lists = shot.draw();
  const { assets } = studio.project;
  const [first] = lists;
  const bounds = first && shot.displays[0]!.screenSize && shownBounds(first, assets);
  const framing = bounds ? framingOf(bounds, first.aspect, side) : pictureSize(side, first?.aspect ?? 1);
  return renderPixels(lists, assets, { ...framing, background: bounds ? SLATE : BLACK });
}

/** An overlay covers little of its screen, so its thumbnail shows only that part. */
function framingOf(
  [left, top, right, bottom]: Bounds,
  aspect: number,
  side: number,
): Omit<RenderOptions, 'background'> {
  const screenHeight =
    (CLOSE_UP_SHARE * side) / Math.max((right - left) * aspect, bottom - top, SMALLEST_PART);
  return {
    width: side,
    height: side,
    zoom: screenHeight / Math.min(side, side / aspect),
    panX: ((1 - left - right) / 2) * screenHeight * aspect,
    panY: ((1 - top - bottom) / 2) * screenHeight,
  };
}

export async function sheetOf(
  studio: Studio,
  displays: readonly string[],
  cells: readonly Cell[],
): Promise<Blob> {
  const drawn = [];
  for (const { label, set } of cells)
    drawn.push({ label, picture: await thumbnail(studio, displays, set, CELL_SIDE) });
  return encodePng(await contactSheet(drawn));
}
