import { type Assets, type DrawList, pickItem } from '@boresight/graphics';
import { type Framing, Placement } from './placement.ts';

export interface PickedElement {
  /** The name of the display that it belongs to. */
  readonly display: string;
  /** The class path within that display, such as `Draw/Ladder/Zero`. */
  readonly path: string;
}

/** The point and the reach are in the framing's units. Of overlapping layers, the topmost counts. */
export function pickElement(
  lists: readonly DrawList[],
  assets: Assets,
  framing: Framing,
  x: number,
  y: number,
  reach: number,
): PickedElement | undefined {
  for (const list of lists.toReversed()) {
    const { bounds, ...area } = new Placement().fit(framing, list);
    const beyond = Math.max(bounds[0]! - x, bounds[1]! - y, x - bounds[2]!, y - bounds[3]!);
    if (beyond > reach) continue;
    const item = pickItem(
      list,
      assets,
      (x - area.x) / area.width,
      (y - area.y) / area.height,
      reach / area.height,
    );
    if (item) return { display: list.name, path: item.element };
  }
  return undefined;
}
