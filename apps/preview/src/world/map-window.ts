import { clamp } from '@boresight/base';
import type { MapArea } from '@boresight/cockpit';
import type { Point } from '../view/camera.ts';
import type { Chart, MapPoint } from './chart.ts';

/** The square of the map that shows. */
export interface MapWindow {
  readonly centre: MapPoint;
  /** Its side, in metres. */
  readonly span: number;
}

const SPAN_RANGE = [200, 400_000] as const;
const MARGIN = 1.3;
const PICTURE_SIDE = 512;

/** From 0 to 1 across the window, and down it. */
export const inWindow = ({ centre, span }: MapWindow, { x, y }: MapPoint): Point => ({
  x: 0.5 + (x - centre.x) / span,
  y: 0.5 - (y - centre.y) / span,
});

export const onMap = ({ centre, span }: MapWindow, { x, y }: Point): MapPoint => ({
  x: centre.x + (x - 0.5) * span,
  y: centre.y - (y - 0.5) * span,
});

/** The window of a span in which a place of the map shows at a point. */
export function windowWith(place: MapPoint, at: Point, wantedSpan: number): MapWindow {
  const span = clamp(wantedSpan, ...SPAN_RANGE);
  return { span, centre: onMap({ centre: place, span }, { x: 1 - at.x, y: 1 - at.y }) };
}

/** Shows all that can be placed, and all of a terrain that is the user's own. */
export function windowAround({ terrain, aircraft, target, waypoint, runway }: Chart): MapWindow {
  const corners = terrain?.isFromFile ? [{ x: 0, y: 0 }, terrain.extent] : [];
  const places = [aircraft, target, waypoint, runway, ...corners].filter((place) => place !== undefined);
  const rangeOf = (axis: 'x' | 'y'): [number, number] => {
    const values = places.map((place) => place[axis]);
    return [Math.min(...values), Math.max(...values)];
  };
  const [[west, east], [south, north]] = [rangeOf('x'), rangeOf('y')];
  const span = clamp(MARGIN * Math.max(east - west, north - south), ...SPAN_RANGE);
  return { centre: { x: (west + east) / 2, y: (south + north) / 2 }, span };
}

export function areaOf(shown: MapWindow): MapArea {
  const halfPixel = 0.5 / PICTURE_SIDE;
  const { x: west, y: north } = onMap(shown, { x: halfPixel, y: halfPixel });
  return {
    west,
    north,
    metresPerPixel: shown.span / PICTURE_SIDE,
    width: PICTURE_SIDE,
    height: PICTURE_SIDE,
  };
}
