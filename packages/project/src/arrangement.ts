import type { Display } from '@boresight/display';
import { type Bounds, heightOf, intersection, union, widthOf } from '@boresight/graphics';

/** How displays share one picture. */
export interface Arrangement {
  /** The picture's width over its height. */
  readonly aspect: number;
  /** Where each display lies in the picture, which runs from (0,0) to (1,1). It may reach beyond. */
  readonly areas: readonly Bounds[];
}

/** A display's area on its glass, and that glass's width over its height. */
interface Layer {
  readonly area: Bounds;
  readonly glassAspect: number;
}

const WHOLE: Bounds = [0, 0, 1, 1];
/** Aspects have four digits, so the layers of one glass disagree by this much about its shape. */
const ASPECT_TOLERANCE = 2e-3;
/** Borders such as 0.1 and 0.9 do not add up exactly. */
const HAIR = 1e-6;

/** Whether two areas have more than an edge in common. */
export const areasOverlap = (one: Bounds, other: Bounds): boolean =>
  Math.min(widthOf(intersection(one, other)), heightOf(intersection(one, other))) > HAIR;

/** Places each display by its own area. Those of different glasses lie as if on the first one's, in their own shape. */
export function arrange(displays: readonly Display[]): Arrangement {
  const layers = displays.map((display) => layerOf(display, displays));
  const glassAspect = layers[0]?.glassAspect ?? 1;
  const areas = layers.map((layer) => fitted(layer, glassAspect));
  const picture = areas.length > 0 ? shownPart(areas) : WHOLE;
  return {
    aspect: Number(((glassAspect * widthOf(picture)) / heightOf(picture)).toPrecision(12)),
    areas: areas.map((area) => relativeTo(area, picture)),
  };
}

function layerOf(display: Display, all: readonly Display[]): Layer {
  const area = display.kind === 'helmet' ? areaOnVisor(display, all) : areaOf(display);
  return { area, glassAspect: (display.aspect().ratio * heightOf(area)) / widthOf(area) };
}

const areaOf = (display: Display): Bounds => display.area?.() ?? WHOLE;

/** A visor has no edge, so its displays together stand for the glass. */
function areaOnVisor(display: Display, all: readonly Display[]): Bounds {
  const visor = all.filter(({ kind }) => kind === 'helmet').map(areaOf);
  return relativeTo(areaOf(display), visor.reduce(union));
}

/** Its glass goes in the middle of one of this aspect. */
function fitted({ area, glassAspect }: Layer, aspect: number): Bounds {
  const ratio = glassAspect / aspect;
  if (Math.abs(ratio - 1) < ASPECT_TOLERANCE) return area;
  const [scaleX, scaleY] = ratio < 1 ? [ratio, 1] : [1, 1 / ratio];
  const [left, top, right, bottom] = area;
  const about = (value: number, scale: number): number => 0.5 + (value - 0.5) * scale;
  return [about(left, scaleX), about(top, scaleY), about(right, scaleX), about(bottom, scaleY)];
}

/**
 * A layer that keeps within the glass shows that the glass is the screen, and the layers over it end there.
 * Others are screens of their own, which a mod has put beside the memory points.
 */
function shownPart(areas: readonly Bounds[]): Bounds {
  const within = areas.filter(
    ([left, top, right, bottom]) => Math.min(left, top, 1 - right, 1 - bottom) > -HAIR,
  );
  const isOnGlass = (area: Bounds): boolean => within.length > 0 && areasOverlap(area, WHOLE);
  return areas.map((area) => (isOnGlass(area) ? intersection(area, WHOLE) : area)).reduce(union);
}

function relativeTo([left, top, right, bottom]: Bounds, outer: Bounds): Bounds {
  const x = (value: number): number => (value - outer[0]) / widthOf(outer);
  const y = (value: number): number => (value - outer[1]) / heightOf(outer);
  return [x(left), y(top), x(right), y(bottom)];
}
