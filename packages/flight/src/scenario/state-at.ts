import {
  copyValue,
  mergeStates,
  parseValue,
  type Scenario,
  Settings,
  type Situation,
  type State,
  sampleTracks,
  Track,
  timeWithin,
  writtenTracks,
} from '@boresight/display';
import { Flight } from '../flight.ts';
import { addFlightPath, type Climb, numberValue } from './flight-path.ts';

type Surroundings = Pick<Situation, 'set' | 'terrain'>;

const ALTITUDES = ['altitudeagl', 'altitudeasl'];

const compiled = new WeakMap<
  Scenario,
  { readonly tracks: readonly Track[]; readonly climb: Climb | undefined }
>();

/** A track for each key that the scenario gives, and for the position and loads that follow from them. */
export function tracksOf(scenario: Scenario, { set, terrain }: Surroundings = { set: {} }): readonly Track[] {
  if (!compiled.has(scenario)) {
    const byId = new Map(writtenTracks(scenario));
    const climb = addFlightPath(byId, scenario.duration);
    compiled.set(scenario, { tracks: [...byId.values()], climb });
  }
  const { tracks, climb } = compiled.get(scenario)!;
  if (!terrain) return tracks;

  const others = tracks.filter(({ info }) => !ALTITUDES.includes(info.id));
  if (Object.keys(set).some((key) => ALTITUDES.includes(key.toLowerCase()))) return others;
  if (!climb) return tracks;
  // The aircraft keeps to its flight path while the ground rises and falls below it.
  const start = altitudeIn({ set: mergeStates(scenario.set, set), terrain });
  const altitude = new Track('altitudeASL');
  for (const [time, metres] of climb) altitude.add(time, numberValue(start + metres));
  return [...others, altitude];
}

/** One moment of a scenario as a still state, which draws the same aircraft. */
export const stateAt = (scenario: Scenario, timeSeconds: number, surroundings?: Surroundings): State =>
  sampleTracks(tracksOf(scenario, surroundings), timeWithin(scenario, timeSeconds));

/** Above the sea. */
function altitudeIn({ set, terrain }: Surroundings): number {
  const settings = new Settings();
  const flight = new Flight(settings);
  for (const [key, value] of Object.entries(set)) copyValue(settings.get(key), parseValue(value));
  flight.ground.terrain = terrain;
  flight.update();
  return flight.groundElevation + flight.height;
}
