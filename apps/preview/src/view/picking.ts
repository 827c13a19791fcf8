import { isAtOrUnder } from '@boresight/display';
import {
  type Bounds,
  type DrawItem,
  type DrawList,
  type Frame,
  intersection,
  pickItem,
  shownBounds,
  union,
} from '@boresight/graphics';
import { signal } from '@preact/signals';
import { selection } from '../state/shown.ts';
import { view } from '../state/view.ts';
import type { ElementRef } from '../worker/protocol.ts';
import { closeUp, type Point, type Size, toDisplay, toView } from './camera.ts';
import { aspect, picture } from './frame.ts';
import { areaOf, layerNamed } from './layers.ts';
import { rect, viewport } from './viewport.ts';

const REACH_PX = 6;

/** What the pointer is over, in the picture or in the tree. */
export const hovered = signal<ElementRef | undefined>(undefined);

/** Takes the picture's coordinates. Of overlapping layers, the topmost counts. */
export function elementIn({ lists, assets }: Frame, { height }: Size, point: Point): ElementRef | undefined {
  const reach = REACH_PX / height;
  const isBeyond = Math.max(Math.abs(point.x - 0.5), Math.abs(point.y - 0.5)) > 0.5 + reach;
  if (isBeyond) return undefined;
  for (const list of lists.toReversed()) {
    const area = areaOf(list);
    const { x, y } = toDisplay(area, point);
    const item = pickItem(list, assets, x, y, reach / area.height);
    if (item) return { display: list.name, path: item.element };
  }
  return undefined;
}

export const elementAt = (point: Point): ElementRef | undefined =>
  picture.value && elementIn(picture.value, rect.value, point);

/** Of an element or a group, in the picture's coordinates. */
export function boundsOf({ display, path }: ElementRef): Bounds | undefined {
  const list = layerNamed(display);
  return list && boundsIn(list, ({ element }) => isAtOrUnder(element, path));
}

function boundsIn(list: DrawList, isChosen?: (item: DrawItem) => boolean): Bounds | undefined {
  const own = shownBounds(list, picture.value!.assets, isChosen);
  if (!own) return undefined;
  const from = toView(areaOf(list), { x: own[0], y: own[1] });
  const to = toView(areaOf(list), { x: own[2], y: own[3] });
  return [from.x, from.y, to.x, to.y];
}

/** The box round what all layers draw within the picture. */
function contentBounds(): Bounds | undefined {
  const each = picture.value?.lists.map((list) => boundsIn(list)).filter((bounds) => bounds !== undefined);
  return each?.length ? intersection(each.reduce(union), [0, 0, 1, 1]) : undefined;
}

/** Fills the view with the selection, or else with whatever is drawn. */
export function zoomToSubject(): void {
  const bounds = selection.value ? boundsOf(selection.value) : contentBounds();
  if (bounds) view.camera.value = closeUp(bounds, viewport.value, aspect.value);
}
