import {
  type Scenario,
  type State,
  sampleTracks,
  type Track,
  timeWithin,
  writtenTracks,
} from '@boresight/display';
import { addFlightPath } from './flight-path.ts';

const compiled = new WeakMap<Scenario, readonly Track[]>();

/** A track for each key that the scenario gives, and for the position and loads that follow from them. */
export function tracksOf(scenario: Scenario): readonly Track[] {
  let tracks = compiled.get(scenario);
  if (!tracks) {
    const byId = new Map(writtenTracks(scenario));
    addFlightPath(byId, scenario.duration);
    tracks = [...byId.values()];
    compiled.set(scenario, tracks);
  }
  return tracks;
}

/** One moment of a scenario as a still state, which draws the same aircraft. */
export const stateAt = (scenario: Scenario, timeSeconds: number): State =>
  sampleTracks(tracksOf(scenario), timeWithin(scenario, timeSeconds));
