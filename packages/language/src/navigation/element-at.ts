import type { ConfigClass } from '@boresight/config';
import type { Display, ElementNode } from '@boresight/display';
import type { Cursor } from '../cursor/cursor.ts';
import type { Spot } from '../cursor/spot.ts';
import { isWithin } from '../edits/text/heirs.ts';

export interface ElementName {
  readonly display: string;
  /** Absent where the text is in the display, but in none of its elements. */
  readonly path: string | undefined;
}

export function elementsAt(cursor: Cursor): ElementName[] {
  return cursor.spots().flatMap((spot) => {
    const inner = classOf(spot);
    return cursor.project.displays
      .filter(({ configClass }) => isIn(inner, configClass) || isIn(inner, configClass.child('Draw')))
      .map((display) => ({ display: display.name, path: pathOf(inner, display) }));
  });
}

const isIn = (inner: ConfigClass, outer: ConfigClass | undefined): boolean =>
  outer !== undefined && isWithin(inner, outer);

/** A heading belongs to its class, and a call to the first class that it writes. */
function classOf({ holder, statement, neighbours, start, end }: Spot): ConfigClass {
  const isInHeading = statement?.kind === 'class' && start < (statement.bodyStart ?? 0);
  const named = isInHeading ? statement : neighbours.find((one) => one.start >= start && one.start < end);
  return (named?.kind === 'class' && holder.child(named.name)) || holder;
}

/** Of the innermost element that is this class, or holds it. */
function pathOf(inner: ConfigClass, display: Display): string | undefined {
  const search = (nodes: readonly ElementNode[]): string | undefined => {
    const node = nodes.find(({ path }) => isIn(inner, display.classAt(path)));
    return node && (search(node.children) ?? node.path);
  };
  return search(display.elements());
}
