import { asBearing, RADIANS_PER_DEGREE } from '@boresight/base';
import type { State } from '@boresight/display';
import type { Chart, MapPoint } from './chart.ts';

const PLACES = ['target', 'waypoint', 'runway'] as const;

/** What can be dragged on the map. A heading has a handle of its own. */
export type Handle = (typeof PLACES)[number] | 'aircraft' | 'heading' | 'runwayHeading';

/** Sources that would hold a thing where it is, if they stayed pinned. */
export const HOLDING_KEYS: Readonly<Partial<Record<Handle, readonly string[]>>> = {
  target: ['target', 'targetToView', 'targetDist'],
  waypoint: ['wpPoint', 'wpPointToView'],
};

/** To within a metre at 10 km. */
function bearingBetween(from: MapPoint, to: MapPoint): number {
  const degrees = Math.atan2(to.x - from.x, to.y - from.y) / RADIANS_PER_DEGREE;
  return asBearing(Number(degrees.toFixed(2)));
}

const placeKeys = (name: string, origin: MapPoint, place: MapPoint): State => ({
  [`${name}Bearing`]: bearingBetween(origin, place),
  [`${name}Range`]: Math.round(Math.hypot(place.x - origin.x, place.y - origin.y)),
});

export const pointBeyond = (from: MapPoint, bearing: number, metres: number): MapPoint => ({
  x: from.x + metres * Math.sin(bearing * RADIANS_PER_DEGREE),
  y: from.y + metres * Math.cos(bearing * RADIANS_PER_DEGREE),
});

/** The keys that put a handle at a place. With `takesAll`, the aircraft takes the other things along. */
export function keysToPlace(chart: Chart, handle: Handle, to: MapPoint, takesAll: boolean): State {
  if (handle === 'heading') return { heading: Math.round(bearingBetween(chart.aircraft, to)) % 360 };
  if (handle === 'runwayHeading')
    return { runwayHeading: Math.round(bearingBetween(chart.runway, to)) % 360 };
  if (handle !== 'aircraft') return placeKeys(handle, chart.origin, to);

  // The origin moves, and not the aircraft from it, so that a scenario still flies from there.
  const x = Math.round(chart.origin.x + to.x - chart.aircraft.x);
  const y = Math.round(chart.origin.y + to.y - chart.aircraft.y);
  const staying = (takesAll ? [] : PLACES).map(
    (name) => chart[name] && placeKeys(name, { x, y }, chart[name]),
  );
  return Object.assign({ mapX: x, mapY: y }, ...staying);
}
