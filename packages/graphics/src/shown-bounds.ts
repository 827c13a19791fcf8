import type { Assets } from './assets.ts';
import { type Bounds, heightOf, intersection, union, widthOf } from './bounds.ts';
import type { DrawItem, DrawList } from './draw-list.ts';
import { itemsOf } from './item-paths.ts';
import { itemBounds } from './pick.ts';

/** The box round what shows of the chosen items, or round all of them if their clips leave nothing. */
export function shownBounds(
  list: DrawList,
  assets: Assets,
  isChosen: (item: DrawItem) => boolean = () => true,
): Bounds | undefined {
  const items = itemsOf(list).filter(isChosen);
  const whole = items.map((item) => itemBounds(list, assets, item));
  const clipped = whole
    .map((bounds, at) => intersection(bounds, items[at]!.clip))
    .filter((bounds) => widthOf(bounds) >= 0 && heightOf(bounds) >= 0);
  return whole.length === 0 ? undefined : (clipped.length > 0 ? clipped : whole).reduce(union);
}
