import { type Box, type Drawing, type Element, pointsOf, type Text } from '@boresight/parser';
import { offsetBetween, placementOf, reachOf } from './placement.ts';

/** Of a text that a source supplies. */
const MOST_CHARACTERS = 100;
const MOST_LINES = 4;

/** An empty text, which mods write to blank out one that they inherit or that a macro demands. */
export const isPlaceholder = ({ reading, text }: Text): boolean =>
  reading.source?.name === 'static' && text.trim() === '';

/** A box that holds all that a line, polygon or text draws in any state. Absent when none can be told. */
export function reachOfElement(element: Element, bones: Drawing['bones']): Box | undefined {
  if (element.type === 'text') return isPlaceholder(element) ? undefined : reachOfText(element, bones);
  if (element.type !== 'line' && element.type !== 'polygon') return undefined;
  let reach: Box | undefined;
  for (const point of pointsOf(element)) {
    if (point.length === 0) continue;
    const placement = placementOf(point, bones);
    const box = placement && reachOf(placement);
    if (!box) return undefined;
    reach = union(reach ?? box, box);
  }
  const halfWidth = element.type === 'line' ? element.width / 2000 : 0;
  return reach && union(moved(reach, -halfWidth, -halfWidth), moved(reach, halfWidth, halfWidth));
}

/** Generous: each character is taken to be as wide as the line is high. */
function reachOfText(
  { pos, right, down, reading, text, align }: Text,
  bones: Drawing['bones'],
): Box | undefined {
  const placement = placementOf(pos, bones);
  const start = placement && reachOf(placement);
  const along = offsetBetween(placement, placementOf(right, bones));
  const below = offsetBetween(placement, placementOf(down, bones));
  if (!start || !along || !below) return undefined;

  const isStatic = reading.source?.name === 'static';
  const length = isStatic ? text.length : MOST_CHARACTERS;
  const lines = isStatic ? text.split('\n').length : MOST_LINES;
  const before = align === 'right' ? 0 : -length;
  const after = align === 'left' ? 0 : length;
  const top = union(
    moved(start, before * along[0], before * along[1]),
    moved(start, after * along[0], after * along[1]),
  );
  return union(top, moved(top, lines * below[0], lines * below[1]));
}

const moved = ([left, top, right, bottom]: Box, x: number, y: number): Box => [
  left + x,
  top + y,
  right + x,
  bottom + y,
];

const union = (a: Box, b: Box): Box => [
  Math.min(a[0], b[0]),
  Math.min(a[1], b[1]),
  Math.max(a[2], b[2]),
  Math.max(a[3], b[3]),
];
