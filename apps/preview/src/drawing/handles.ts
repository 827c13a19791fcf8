import type { Box, Vec2 } from '@boresight/parser';
import type { Point, Rect } from '../view/camera.ts';
import type { Drawing } from './drawing.ts';
import type { Layer } from './layer.ts';

export type Handle = { readonly at: Point; readonly cursor: string } & (
  | { readonly kind: 'corner'; readonly corner: Vec2 }
  /** `side` is 0 at the left or the top, 1 at the right or the bottom, and 0.5 for an axis that stays. */
  | { readonly kind: 'size'; readonly side: Vec2 }
  | { readonly kind: 'turn' }
);

/** The frame stands off from the shape, so that its handles are apart from the shape's own corners. */
const FRAME_GAP_PX = 8;
const TURN_GAP_PX = 20;
const REACH_PX = 5.5;
const LEAST_SIDE_PX = 20;
/** Corners that lie closer would leave no outline to drag the whole by. Zooming in brings them. */
const LEAST_CORNER_GAP_PX = 16;
const MOST_CORNERS = 400;
const SIDES = [0, 0.5, 1];

export function frameOf(layer: Layer, [left, top, right, bottom]: Box, gap = FRAME_GAP_PX): Rect {
  const [from, to] = [layer.toView([left, top]), layer.toView([right, bottom])];
  return {
    x: from.x - gap,
    y: from.y - gap,
    width: to.x - from.x + 2 * gap,
    height: to.y - from.y + 2 * gap,
  };
}

export function handlesOf({ layer: { value: layer }, box: { value: box }, paths, isMfd }: Drawing): Handle[] {
  if (!layer || !box) return [];
  const corners = paths.value.length === 1 ? cornerHandles(layer, paths.value[0]!) : [];
  const frame = frameOf(layer, box);
  const lengths = [frame.width - 2 * FRAME_GAP_PX, frame.height - 2 * FRAME_GAP_PX] as const;
  if (Math.max(...lengths) < 1) return [];
  const turn: Handle = {
    kind: 'turn',
    at: { x: frame.x + frame.width / 2, y: frame.y - TURN_GAP_PX },
    cursor: 'grab',
  };
  return [
    ...corners,
    ...(corners.length === 2 ? [] : sizeHandles(frame, lengths)),
    ...(isMfd.value ? [turn] : []),
  ];
}

function cornerHandles(layer: Layer, path: string): Handle[] {
  const corners = layer.cornersOf(path);
  if (corners.length > MOST_CORNERS) return [];
  const places = corners.map((corner) => layer.toView(corner));
  const isCrowded = (one: Point): boolean =>
    places.some((other) => other !== one && distance(one, other) < LEAST_CORNER_GAP_PX);
  if (places.filter(isCrowded).length > places.length / 2) return [];
  return corners.map((corner, at) => ({ kind: 'corner', corner, at: places[at]!, cursor: 'default' }));
}

function sizeHandles(frame: Rect, [width, height]: Vec2): Handle[] {
  return SIDES.flatMap((x) =>
    SIDES.flatMap((y): Handle[] => {
      const [changesX, changesY] = [x !== 0.5, y !== 0.5];
      if ((!changesX && !changesY) || (changesX && width < 1) || (changesY && height < 1)) return [];
      if (
        width >= 1 &&
        height >= 1 &&
        ((!changesX && width < LEAST_SIDE_PX) || (!changesY && height < LEAST_SIDE_PX / 2))
      )
        return [];
      const way = changesX && changesY ? (x === y ? 'nwse' : 'nesw') : changesX ? 'ew' : 'ns';
      const at = { x: frame.x + x * frame.width, y: frame.y + y * frame.height };
      return [{ kind: 'size', side: [x, y], at, cursor: `${way}-resize` }];
    }),
  );
}

const distance = (one: Point, other: Point): number => Math.hypot(one.x - other.x, one.y - other.y);

export const handleAt = (handles: readonly Handle[], point: Point): Handle | undefined =>
  handles
    .filter(({ at }) => distance(at, point) <= REACH_PX)
    .sort((a, b) => distance(a.at, point) - distance(b.at, point))[0];
