import { fromModelAxes, type SeatSurface } from '@boresight/cockpit';
import type { Display } from '@boresight/display';
import {
  type Bounds,
  cross,
  heightOf,
  lengthOf,
  minus,
  partOf,
  type Quad,
  widthOf,
} from '@boresight/graphics';
import { type Projection, readGlass, type Vec2 } from '@boresight/parser';
import { arrange } from '../arrangement.ts';
import type { Model } from '../aspect/models.ts';
import { isLookedThrough } from '../surfaces/main-surface.ts';

/** Where the layers of one surface are. Only a HUD is parsed for this. */
export function seatSurfaceOf(layers: readonly Display[], model: Model | undefined): SeatSurface {
  const first = layers[0]!;
  const { aspect, areas } = arrange(layers);
  const bounds = pictureAround(first.area!(), areas[0]!);
  const common = { name: first.name, layerCount: layers.length, aspect };
  if (first.kind === 'helmet') return { ...common, visor: bounds, isHud: false };
  const glass = glassOf(first, model);
  const isHud = layers.some(isLookedThrough);
  return {
    ...common,
    isHud,
    glass: glass && partOf(glass, bounds),
    claimedOptics: isHud ? opticsInPicture(layers, areas) : undefined,
  };
}

/** What lies between a display's memory points, before its borders. */
export function glassOf(
  { configClass }: Display,
  model: Pick<Model, 'memoryPoints'> | undefined,
): Quad | undefined {
  const glass = readGlass(configClass);
  if (glass.kind !== 'fixed') return undefined;
  const [topLeft, topRight, bottomLeft] = [glass.topLeft, glass.topRight, glass.bottomLeft].map((name) => {
    const point = model?.memoryPoints.get(name.toLowerCase());
    return point && fromModelAxes(point);
  });
  if (!topLeft || !topRight || !bottomLeft) return undefined;
  const [right, down] = [minus(topRight, topLeft), minus(bottomLeft, topLeft)];
  return lengthOf(cross(right, down)) > 0 ? { topLeft, right, down } : undefined;
}

/** Those of the first layer that has any, carried from its own coordinates to the picture's. */
export function opticsInPicture(
  layers: readonly Display[],
  areas: readonly Bounds[],
): Projection | undefined {
  for (const [at, layer] of layers.entries()) {
    const optics = layer.optics?.();
    if (!optics) continue;
    const [left, top, right, bottom] = areas[at]!;
    const inPicture = ([x, y]: Vec2): Vec2 => [left + x * (right - left), top + y * (bottom - top)];
    return { pos0: inPicture(optics.pos0), pos10: inPicture(optics.pos10) };
  }
  return undefined;
}

/** Where a picture lies on the glass, from where one layer lies on each. */
function pictureAround(onGlass: Bounds, inPicture: Bounds): Bounds {
  const [width, height] = [widthOf(onGlass) / widthOf(inPicture), heightOf(onGlass) / heightOf(inPicture)];
  const [left, top] = [onGlass[0] - inPicture[0] * width, onGlass[1] - inPicture[1] * height];
  return [left, top, left + width, top + height];
}
