import { isAtOrUnder } from '@boresight/display';
import {
  type Assets,
  type DrawItem,
  type DrawList,
  intersection,
  itemBounds,
  itemsOf,
  pathsOf,
  union,
} from '@boresight/graphics';
import { boundsOfPoints, type SnapTargets } from '@boresight/language/geometry';
import type { Box, Vec2 } from '@boresight/parser';
import { areaInView, type Point, type Rect, roundStep, toDisplay, toView } from '../view/camera.ts';
import { areaOf } from '../view/layers.ts';

const isEmpty = ([left, top, right, bottom]: Box): boolean => right < left || bottom < top;

export const encloses = (outer: Box, inner: Box): boolean =>
  outer[0] <= inner[0] && outer[1] <= inner[1] && inner[2] <= outer[2] && inner[3] <= outer[3];

/** One display as it lies in the view just now. Vectors and boxes are in its own coordinates, and points in pixels. */
export class Layer {
  readonly rect: Rect;

  /** `boxes` stand in for what is drawn. */
  constructor(
    private readonly list: DrawList,
    private readonly assets: Assets,
    picture: Rect,
    private readonly boxes: ReadonlyMap<string, Box> = new Map(),
  ) {
    this.rect = areaInView(picture, areaOf(list));
  }

  get name(): string {
    return this.list.name;
  }

  get aspect(): number {
    return this.rect.width / this.rect.height;
  }

  toLayer(point: Point): Vec2 {
    const { x, y } = toDisplay(this.rect, point);
    return [x, y];
  }

  toView([x, y]: Vec2): Point {
    return toView(this.rect, { x, y });
  }

  /** How far some pixels go along x and y. */
  lengthOf(pixels: number): Vec2 {
    return [pixels / this.rect.width, pixels / this.rect.height];
  }

  /** To about a pixel, so that the numbers that get written are short. */
  rounded([x, y]: Vec2): Vec2 {
    const step = roundStep(0.5 / this.rect.height);
    return [Math.round(x / step) * step, Math.round(y / step) * step];
  }

  /** Round the middles of its lines, and cut to its clips unless they leave nothing. */
  boxOf(path: string): Box | undefined {
    return this.boxes.get(path) ?? this.boxAround(this.itemsUnder(path));
  }

  /** Whether all that it draws is one text. */
  isText(path: string): boolean {
    const items = this.itemsUnder(path);
    return items.length === 1 && items[0]!.kind === 'text';
  }

  /** Each corner once, if the element is one line or one polygon. */
  cornersOf(path: string): Vec2[] {
    const [item, ...others] = this.itemsUnder(path);
    if (item?.element !== path || item.kind === 'text' || others.length > 0 || this.boxes.has(path))
      return [];
    const points = pathsOf(this.list, item).flat();
    return [...new Map(points.map((point) => [point.map((part) => part.toFixed(5)).join(), point])).values()];
  }

  /** The points of all that lies at or under these paths. */
  pointsOf(paths: readonly string[]): Vec2[] {
    return this.pointsIn(paths.flatMap((path) => this.itemsUnder(path)));
  }

  snapTargets(without: readonly string[]): SnapTargets {
    const stays = (path: string): boolean => !without.some((gone) => isAtOrUnder(path, gone));
    const items = itemsOf(this.list).filter(({ element }) => stays(element));
    const boxes = [...this.leafBoxes()].filter(([path]) => stays(path)).map(([, box]) => box);
    return { points: this.pointsIn(items), boxes };
  }

  /** The outermost elements that lie wholly within a box. `Draw` itself is none. */
  enclosedBy(box: Box): string[] {
    const leaves = [...this.leafBoxes()];
    const outside = leaves.filter(([, own]) => !encloses(box, own)).map(([path]) => path);
    const outermost = leaves.flatMap(([leaf, own]) => {
      if (!encloses(box, own)) return [];
      const paths = leaf.split('/').map((_, at, names) => names.slice(0, at + 1).join('/'));
      const candidates = paths.filter((path, at) =>
        this.boxes.has(leaf) ? this.boxes.has(path) && encloses(box, this.boxes.get(path)!) : at > 0,
      );
      return candidates.find((path) => !outside.some((other) => isAtOrUnder(other, path))) ?? [];
    });
    return [...new Set(outermost)];
  }

  private leafBoxes(): Map<string, Box> {
    const boxes = new Map<string, Box>();
    for (const item of itemsOf(this.list)) {
      const box = this.boxes.get(item.element) ?? intersection(this.boxOfItem(item), item.clip);
      if (!isEmpty(box)) boxes.set(item.element, union(box, boxes.get(item.element) ?? box));
    }
    return boxes;
  }

  private itemsUnder(path: string): DrawItem[] {
    return itemsOf(this.list).filter(({ element }) => isAtOrUnder(element, path));
  }

  private pointsIn(items: readonly DrawItem[]): Vec2[] {
    return items.flatMap((item) => (item.kind === 'text' ? [] : pathsOf(this.list, item).flat()));
  }

  private boxAround(items: readonly DrawItem[]): Box | undefined {
    const whole = items.map((item) => this.boxOfItem(item));
    const shown = whole.map((box, at) => intersection(box, items[at]!.clip)).filter((box) => !isEmpty(box));
    return whole.length === 0 ? undefined : (shown.length > 0 ? shown : whole).reduce(union);
  }

  private boxOfItem(item: DrawItem): Box {
    return item.kind === 'text'
      ? itemBounds(this.list, this.assets, item)
      : boundsOfPoints(this.pointsIn([item]));
  }
}
