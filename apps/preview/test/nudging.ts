import type { Display, Situation } from '@boresight/display';
import { frameToJson } from '@boresight/graphics';

/** The coordinates of everything that an element or a group draws: x, y, x, y and so on. */
export function drawnCoordinates(display: Display, path: string, situation: Situation): number[] {
  const { items } = frameToJson([display.draw(situation)]).displays[0]!;
  return items
    .filter(({ element }) => element === path || element.startsWith(`${path}/`))
    .flatMap((item) => {
      if (item.kind === 'text') return [item.pos, item.right, item.down].flat();
      return (item.kind === 'line' ? item.strokes : item.faces).flat(2);
    });
}

/** How far the coordinate that strayed most is from having moved by the offset. */
export function worstMiss(before: number[], after: number[], offset: readonly [number, number]): number {
  if (before.length !== after.length) return Number.POSITIVE_INFINITY;
  return Math.max(...before.map((value, at) => Math.abs(after[at]! - value - offset[at % 2]!)));
}
