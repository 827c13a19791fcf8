import type { Assets } from './assets.ts';
import type { DrawItem, DrawList } from './draw-list.ts';
import { itemsOf } from './item-paths.ts';
import { type Bounds, itemBounds } from './pick.ts';

/** The box round what shows of the chosen items, or round all of them if their clips leave nothing. */
export function shownBounds(
  list: DrawList,
  assets: Assets,
  isChosen: (item: DrawItem) => boolean = () => true,
): Bounds | undefined {
  const items = itemsOf(list).filter(isChosen);
  const whole = items.map((item) => itemBounds(list, assets, item));
  const clipped = whole.flatMap((bounds, at) => overlap(bounds, items[at]!.clip));
  return whole.length === 0 ? undefined : (clipped.length > 0 ? clipped : whole).reduce(union);
}

function overlap(one: Bounds, other: ArrayLike<number>): Bounds[] {
  const [left, top] = [Math.max(one[0], other[0]!), Math.max(one[1], other[1]!)];
  const [right, bottom] = [Math.min(one[2], other[2]!), Math.min(one[3], other[3]!)];
  return left <= right && top <= bottom ? [[left, top, right, bottom]] : [];
}

const union = (one: Bounds, other: Bounds): Bounds => [
  Math.min(one[0], other[0]),
  Math.min(one[1], other[1]),
  Math.max(one[2], other[2]),
  Math.max(one[3], other[3]),
];
