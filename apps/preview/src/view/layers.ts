import { type Bounds, type DrawList, heightOf, widthOf } from '@boresight/graphics';
import { computed } from '@preact/signals';
import { selection } from '../state/shown.ts';
import type { Rect } from './camera.ts';
import { picture } from './frame.ts';

// The camera and the pointer work in the picture's coordinates. Each layer has its own, as its config has them.

const WHOLE: Bounds = [0, 0, 1, 1];

export const layerNamed = (name: string | undefined): DrawList | undefined =>
  picture.value?.lists.find((list) => list.name === name);

/** Where a layer lies in the picture. `toView` and `toDisplay` lead out of it and into it. */
export function areaOf(layer: DrawList | undefined): Rect {
  const area = layer ? ([...layer.area] as unknown as Bounds) : WHOLE;
  return { x: area[0], y: area[1], width: widthOf(area), height: heightOf(area) };
}

export const fillsPicture = ({ area }: DrawList): boolean =>
  WHOLE.every((side, at) => Math.abs(area[at]! - side) < 1e-6);

/** The layer whose coordinates the grid and the toolbar give: the selection's, else one that fills the picture. */
export const measuredLayer = computed((): string | undefined => {
  const lists = picture.value?.lists ?? [];
  return selection.value?.display ?? (lists.find(fillsPicture) ?? lists[0])?.name;
});
