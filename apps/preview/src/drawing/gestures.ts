import { asTurn, once } from '@boresight/base';
import {
  boundsOfPoints,
  centreOf,
  type Matrix,
  rectanglePoints,
  rotation,
  scaling,
  transformed,
  translation,
} from '@boresight/language/geometry';
import type { Box, Vec2 } from '@boresight/parser';
import type { Point } from '../view/camera.ts';
import type { Drawing, Sketch } from './drawing.ts';
import type { Handle } from './handles.ts';
import type { Layer } from './layer.ts';
import { type Keys, minus, plus, Snapping } from './snapping.ts';
import { bearing } from './tools.ts';

/** What one press of the pointer does. Points are in the pixels of the view. */
export interface Gesture {
  /** Once the pointer has gone further than a click does. */
  drag(to: Point, keys: Keys): void;
  end(at: Point, keys: Keys, hasMoved: boolean): void;
  cancel(): void;
}

/** What a drag does to the selection, given how far the pointer has come on the layer. */
type Transform = (offset: Vec2, keys: Keys) => Sketch & { readonly matrix: Matrix; readonly only?: Vec2 };

interface Start {
  readonly drawing: Drawing;
  readonly layer: Layer;
  readonly box: Box;
  readonly at: Vec2;
}

const SMALLEST_FACTOR = 0.02;
const ROUND_DEGREES = 15;

const shown = (...numbers: number[]): string => numbers.map((number) => number.toFixed(3)).join(', ');

/** Drags a handle, or without one the whole selection. `onClick` is for a press that goes nowhere. */
export function transforming(
  drawing: Drawing,
  from: Point,
  handle: Handle | undefined,
  onClick?: () => void,
): Gesture {
  const begun = once(() => {
    const [layer, box] = [drawing.layer.peek(), drawing.box.peek()];
    if (!layer || !box) return undefined;
    const start = { drawing, layer, box, at: layer.toLayer(from) };
    return { ...start, transform: transformOf(start, handle), edit: drawing.beginEdit() };
  });
  let isDragged = false;
  return {
    drag(to, keys) {
      isDragged = true;
      const { layer, box, at, transform, edit } = begun() ?? {};
      if (!transform) return;
      const { matrix, only, ...sketch } = transform(minus(layer!.toLayer(to), at!), keys);
      const outline = only ? [] : rectanglePoints(box!).map((corner) => transformed(corner, matrix));
      drawing.sketch.value = { outline, ...sketch };
      edit!.update(drawing.moveAction(matrix, only));
    },
    end() {
      drawing.sketch.value = undefined;
      const edit = isDragged && begun()?.edit;
      if (edit) drawing.endEdit(edit);
      else onClick?.();
    },
    cancel() {
      drawing.sketch.value = undefined;
      if (isDragged) begun()?.edit.cancel();
    },
  };
}

function transformOf(start: Start, handle: Handle | undefined): Transform {
  if (!handle) return moving(start);
  if (handle.kind === 'turn') return turning(start);
  return handle.kind === 'size' ? resizing(start, handle.side) : movingCorner(start, handle.corner);
}

function moving({ drawing, layer, box, at }: Start): Transform {
  const paths = drawing.paths.peek();
  const snapping = new Snapping(drawing, layer, paths);
  const probes: Vec2[] = [centreOf(box), [box[0], box[1]], [box[2], box[3]]];
  const away = (point: Vec2): number => Math.hypot(...minus(point, at));
  const held = layer
    .pointsOf(paths)
    .reduce((near, point) => (away(point) < away(near) ? point : near), centreOf(box));
  return ([x, y], keys) => {
    const isLevel = Math.abs(x) * layer.aspect > Math.abs(y);
    const isFree = keys.shiftKey ? [isLevel, !isLevel] : [true, true];
    const { offset, guides } = snapping.offset(
      [isFree[0] ? x : 0, isFree[1] ? y : 0],
      held,
      probes,
      keys,
      isFree,
    );
    return { matrix: translation(offset), guides, note: [shown(...offset), plus([box[2], box[3]], offset)] };
  };
}

function movingCorner({ drawing, layer }: Start, corner: Vec2): Transform {
  const paths = drawing.paths.peek();
  const others = layer.cornersOf(paths[0]!).filter((other) => other.join() !== corner.join());
  const snapping = new Snapping(drawing, layer, paths, others);
  return (offset, keys) => {
    const { at, guides } = snapping.point(plus(corner, offset), keys);
    return { matrix: translation(minus(at, corner)), only: corner, guides, note: [shown(...at), at] };
  };
}

/** A corner keeps the proportions of a text, or with Shift of anything else. */
function resizing({ drawing, layer, box }: Start, side: Vec2): Transform {
  const paths = drawing.paths.peek();
  const snapping = new Snapping(drawing, layer, paths);
  const size = minus([box[2], box[3]], [box[0], box[1]]);
  const placeAt = ([x, y]: Vec2): Vec2 => [box[0] + x * size[0], box[1] + y * size[1]];
  const isFree = side.map((share) => share !== 0.5);
  const isText = paths.length === 1 && layer.isText(paths[0]!) && drawing.isMfd.peek();
  return (offset, keys) => {
    const [held, anchor] = [placeAt(side), placeAt(keys.altKey ? [0.5, 0.5] : [1 - side[0], 1 - side[1]])];
    const { at, guides } = snapping.point(plus(held, offset), keys, isFree);
    const factorOn = (axis: 0 | 1): number =>
      isFree[axis] ? Math.max(SMALLEST_FACTOR, (at[axis] - anchor[axis]) / (held[axis] - anchor[axis])) : 1;
    const [x, y] = [factorOn(0), factorOn(1)];
    const isUniform = isFree.every(Boolean) && keys.shiftKey !== isText;
    const factors: Vec2 = isUniform ? [Math.max(x, y), Math.max(x, y)] : [x, y];
    const matrix = scaling(factors, anchor);
    const note = [
      shown(size[0] * factors[0], size[1] * factors[1]).replace(',', ' ×'),
      transformed(held, matrix),
    ] as const;
    return { matrix, guides: isUniform ? [] : guides, note };
  };
}

function turning({ layer, box, at }: Start): Transform {
  const centre = centreOf(box);
  return (offset, { shiftKey }) => {
    const turn = asTurn(bearing(centre, plus(at, offset), layer.aspect) - bearing(centre, at, layer.aspect));
    const step = shiftKey ? ROUND_DEGREES : 1;
    const degrees = Math.round(turn / step) * step;
    return { matrix: rotation(degrees, centre, layer.aspect), note: [`${degrees}°`, plus(at, offset)] };
  };
}

/** Selects what a box encloses, in the layer where that is most. */
export function boxSelecting(drawing: Drawing, from: Point, adds: boolean, onClick: () => void): Gesture {
  const boxOn = (layer: Layer, to: Point): Box => boundsOfPoints([layer.toLayer(from), layer.toLayer(to)]);
  const cancel = (): void => {
    drawing.sketch.value = undefined;
  };
  return {
    drag(to) {
      const layer = drawing.layer.peek();
      if (layer) drawing.sketch.value = { outline: rectanglePoints(boxOn(layer, to)) };
    },
    end(to, _, hasMoved) {
      cancel();
      if (!hasMoved) return onClick();
      const kept = adds ? drawing.paths.peek() : [];
      const layers = kept.length > 0 ? [drawing.layer.peek()!] : drawing.layers.peek();
      const [best] = layers
        .map((layer) => ({ name: layer.name, paths: layer.enclosedBy(boxOn(layer, to)) }))
        .sort((a, b) => b.paths.length - a.paths.length);
      if (best) drawing.select(best.name, [...new Set([...kept, ...best.paths])]);
    },
    cancel,
  };
}
