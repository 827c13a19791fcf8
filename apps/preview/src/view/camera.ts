import { clamp } from '@boresight/base';
import type { Bounds } from '@boresight/graphics';
import { type Camera, ZOOM_RANGE } from '../state/view-state.ts';

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Point {
  readonly x: number;
  readonly y: number;
}

export type Rect = Point & Size;

const MARGIN_PX = 22;
const CLOSE_UP_SHARE = 0.85;

/** Where the picture lies in the view, in CSS pixels. */
export function displayRect({ zoom, x, y }: Camera, view: Size, aspect: number): Rect {
  const fitted = Math.min(view.height - 2 * MARGIN_PX, (view.width - 2 * MARGIN_PX) / aspect);
  const height = Math.max(1, fitted) * zoom;
  const width = height * aspect;
  return { x: view.width / 2 - x * width, y: view.height / 2 - y * height, width, height };
}

export const toDisplay = (rect: Rect, { x, y }: Point): Point => ({
  x: (x - rect.x) / rect.width,
  y: (y - rect.y) / rect.height,
});

export const toView = (rect: Rect, { x, y }: Point): Point => ({
  x: rect.x + x * rect.width,
  y: rect.y + y * rect.height,
});

/** Where an area of the picture lies in the view. */
export const areaInView = (rect: Rect, area: Rect): Rect => ({
  ...toView(rect, area),
  width: area.width * rect.width,
  height: area.height * rect.height,
});

/** The point `about`, in the picture's coordinates, stays where it is in the view. */
export function zoomed(camera: Camera, factor: number, about: Point = camera): Camera {
  const zoom = clamp(camera.zoom * factor, ...ZOOM_RANGE);
  const shrink = camera.zoom / zoom;
  return { zoom, x: about.x + (camera.x - about.x) * shrink, y: about.y + (camera.y - about.y) * shrink };
}

/** The camera under which the box takes most of the view. */
export function closeUp([left, top, right, bottom]: Bounds, view: Size, aspect: number): Camera {
  const centre = { x: (left + right) / 2, y: (top + bottom) / 2 };
  const { width, height } = displayRect({ ...centre, zoom: 1 }, view, aspect);
  const fitting = Math.min(view.width / (width * (right - left)), view.height / (height * (bottom - top)));
  return { ...centre, zoom: clamp(CLOSE_UP_SHARE * fitting, ...ZOOM_RANGE) };
}

/** Moves the picture by an offset in its own coordinates. */
export const panned = ({ zoom, x, y }: Camera, by: Point): Camera => ({ zoom, x: x - by.x, y: y - by.y });

const LEAST_GRID_GAP_PX = 44;

/** Between two lines of the grid, along a side of the display that is this many pixels long. */
export const gridStep = (sidePixels: number): number => roundStep(LEAST_GRID_GAP_PX / sidePixels);

/** The smallest of 1, 2 and 5 times a power of ten that is at least `least`. */
export function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return [1, 2, 5, 10].map((digit) => digit * power).find((step) => step >= least)!;
}
