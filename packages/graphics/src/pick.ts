import { clamp } from '@boresight/base';
import type { Assets } from './assets.ts';
import type { Bounds } from './bounds.ts';
import type { DrawItem, DrawList } from './draw-list.ts';
import { itemsOf, type Point, pathsOf } from './item-paths.ts';
import { TextLayout } from './text-layout.ts';

const layout = new TextLayout();

/** The box round an item, with the width of its lines, and not cut to its clip. */
export function itemBounds(list: DrawList, assets: Assets, item: DrawItem): Bounds {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [x, y] of shapesOf(list, assets, item).flat()) {
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x);
    bottom = Math.max(bottom, y);
  }
  const reachY = halfWidthOf(item);
  const reachX = reachY / list.aspect;
  return [left - reachX, top - reachY, right + reachX, bottom + reachY];
}

/**
 * The item that a click at (x, y) means: the nearest within `tolerance` display heights, and the
 * topmost of equals. A near miss of a line or text counts for more than the polygon behind it.
 */
export function pickItem(
  list: DrawList,
  assets: Assets,
  x: number,
  y: number,
  tolerance: number,
): DrawItem | undefined {
  let nearest: DrawItem | undefined;
  let nearestDistance = Infinity;
  for (const item of itemsOf(list).reverse()) {
    if (!isInClip(item, x, y)) continue;
    const distance = distanceTo(list, assets, item, [x, y]);
    if (distance === 0 && item.kind === 'polygon')
      return nearest && nearest.kind !== 'polygon' ? nearest : item;
    if (distance > tolerance || distance >= nearestDistance) continue;
    nearest = item;
    nearestDistance = distance;
  }
  return nearest;
}

const halfWidthOf = (item: DrawItem): number => (item.kind === 'line' ? item.width / 2000 : 0);

const isInClip = ({ clip }: DrawItem, x: number, y: number): boolean =>
  x >= clip[0]! && y >= clip[1]! && x <= clip[2]! && y <= clip[3]!;

/** A line's strokes, a polygon's faces, or the box that a text fills. */
function shapesOf(list: DrawList, assets: Assets, item: DrawItem): Point[][] {
  const paths = pathsOf(list, item);
  if (item.kind !== 'text') return paths;
  const [[x, y], [rightX, rightY], [downX, downY]] = paths[0] as [Point, Point, Point];
  const corner = (along: number, lines: number): Point => [
    x + along * (rightX - x) + lines * (downX - x),
    y + along * (rightY - y) + lines * (downY - y),
  ];
  const { left, right, lineCount } = layout.set(assets.font(item.font), item, assets);
  return [[corner(left, 0), corner(right, 0), corner(right, lineCount), corner(left, lineCount)]];
}

/** In display heights. */
function distanceTo(list: DrawList, assets: Assets, item: DrawItem, [x, y]: Point): number {
  const fromClick = ([pointX, pointY]: Point): Point => [(pointX - x) * list.aspect, pointY - y];
  let distance = Infinity;
  for (const shape of shapesOf(list, assets, item)) {
    const points = shape.map(fromClick);
    if (item.kind !== 'line') {
      points.push(points[0]!);
      if (enclosesOrigin(points)) return 0;
    }
    for (let at = 1; at < points.length; at++) {
      distance = Math.min(distance, distanceFromOrigin(points[at - 1]!, points[at]!));
    }
  }
  return Math.max(0, distance - halfWidthOf(item));
}

function distanceFromOrigin([fromX, fromY]: Point, [toX, toY]: Point): number {
  const [spanX, spanY] = [toX - fromX, toY - fromY];
  const along = -(fromX * spanX + fromY * spanY) / (spanX * spanX + spanY * spanY) || 0;
  const share = clamp(along, 0, 1);
  return Math.hypot(fromX + share * spanX, fromY + share * spanY);
}

/** A ray from a point inside a ring crosses it an odd number of times. */
function enclosesOrigin(ring: readonly Point[]): boolean {
  let isInside = false;
  for (let at = 1; at < ring.length; at++) {
    const [[fromX, fromY], [toX, toY]] = [ring[at - 1]!, ring[at]!];
    const crossesAxis = fromY > 0 !== toY > 0;
    if (crossesAxis && fromX - (fromY * (toX - fromX)) / (toY - fromY) > 0) isInside = !isInside;
  }
  return isInside;
}
