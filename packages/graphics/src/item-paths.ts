import type { DrawItem, DrawList } from './draw-list.ts';

export type Point = readonly [x: number, y: number];

export const itemsOf = (list: DrawList): DrawItem[] => list.items.slice(0, list.itemCount);

/** A copy of an item's paths, for readers that do not run on every frame. */
export function pathsOf({ pathStarts, points }: DrawList, item: DrawItem): Point[][] {
  const paths: Point[][] = [];
  for (let path = item.firstPath; path < item.firstPath + item.pathCount; path++) {
    const corners: Point[] = [];
    for (let at = pathStarts[path]!; at < pathStarts[path + 1]!; at++) {
      corners.push([points[2 * at]!, points[2 * at + 1]!]);
    }
    paths.push(corners);
  }
  return paths;
}
