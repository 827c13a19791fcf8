import { type Bounds, pickItem, shownBounds } from '@boresight/graphics';
import { signal } from '@preact/signals';
import { isAtOrUnder, selection } from '../state/shown.ts';
import { view } from '../state/view.ts';
import type { ElementRef } from '../worker/protocol.ts';
import { closeUp, type Point } from './camera.ts';
import { aspect, picture } from './frame.ts';
import { rect, viewport } from './viewport.ts';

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

/** Of an element or a group. */
export function boundsOf({ display, path }: ElementRef): Bounds | undefined {
  const list = picture.value?.lists.find(({ name }) => name === display);
  return list && shownBounds(list, picture.value!.assets, ({ element }) => isAtOrUnder(element, path));
}

/** Fills the view with the selection, or else with whatever the first display draws. */
export function zoomToSubject(): void {
  const list = picture.value?.lists[0];
  const bounds = selection.value
    ? boundsOf(selection.value)
    : list && shownBounds(list, picture.value!.assets);
  if (bounds) view.camera.value = closeUp(bounds, viewport.value, aspect.value);
}
