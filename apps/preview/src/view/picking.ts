import { type Bounds, itemBounds, pickItem } from '@boresight/graphics';
import { signal } from '@preact/signals';
import { isAtOrUnder } from '../state/shown.ts';
import type { ElementRef } from '../worker/protocol.ts';
import type { Point } from './camera.ts';
import { itemsOf, picture } from './frame.ts';
import { rect } from './viewport.ts';

const REACH_PX = 6;

/** What the pointer is over, in the picture or in the tree. */
export const hovered = signal<ElementRef | undefined>(undefined);

/** Takes display coordinates. Of overlapping displays, the topmost counts. */
export function elementAt({ x, y }: Point): ElementRef | undefined {
  if (!picture.value) return undefined;
  const { lists, assets } = picture.value;
  for (const list of lists.toReversed()) {
    const item = pickItem(list, assets, x, y, REACH_PX / rect.value.height);
    if (item) return { display: list.name, path: item.element };
  }
  return undefined;
}

/** The box round what shows of an element or a group, or round all of it if its clip leaves nothing. */
export function boundsOf({ display, path }: ElementRef): Bounds | undefined {
  const list = picture.value?.lists.find(({ name }) => name === display);
  if (!list) return undefined;
  const items = itemsOf(list).filter((item) => isAtOrUnder(item.element, path));
  const whole = items.map((item) => itemBounds(list, picture.value!.assets, item));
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
