import { type MapArea, shadedMap } from '@boresight/cockpit';
import type { Situation } from '@boresight/display';
import { Aircraft, FORWARD, RIGHT, type Sighting, type Vector, vector } from '@boresight/flight';
import type { Picture } from '@boresight/graphics';
import { transfer } from 'comlink';
import type { Chart, MapPoint, TerrainSummary } from './chart.ts';

// This runs in the worker, which has the terrain.

type Terrain = NonNullable<Situation['terrain']>;

const aircraft = new Aircraft(false);
const summaries = new WeakMap<Terrain, TerrainSummary>();
let terrainCount = 0;

export function chartOf(situation: Situation): Chart {
  aircraft.update(situation, situation.timeSeconds);
  const { ground, flight, target, waypoint, runway } = aircraft;
  const onMap = (place: Vector): MapPoint => ({
    x: ground.mapX + place[RIGHT]!,
    y: ground.mapY + place[FORWARD]!,
  });
  const seen = (sighting: Sighting): MapPoint | undefined =>
    sighting.isPresent ? onMap(sighting.place(vector())) : undefined;
  return {
    terrain: situation.terrain && summaryOf(situation.terrain),
    origin: onMap(vector()),
    aircraft: onMap(flight.position),
    heading: flight.frame.heading,
    groundElevation: flight.groundElevation,
    target: seen(target.sighting),
    waypoint: seen(waypoint.sighting),
    runway: onMap(runway.threshold),
    runwayHeading: runway.heading,
  };
}

function summaryOf(terrain: Terrain): TerrainSummary {
  if (!summaries.has(terrain)) {
    const { format, columns, rows, cellSize } = terrain;
    const extent = { x: (columns - 1) * cellSize, y: (rows - 1) * cellSize };
    summaries.set(terrain, { id: terrainCount++, isFromFile: format !== 'generated', extent });
  }
  return summaries.get(terrain)!;
}

export function mapPicture({ terrain }: Situation, area: MapArea): Picture | undefined {
  const picture = terrain && shadedMap(terrain, area);
  return picture && transfer(picture, [picture.rgba.buffer]);
}
