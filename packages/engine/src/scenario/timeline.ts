import { clamp } from '../aircraft/geometry.ts';
import { keyInfo } from '../state/key-info.ts';
import { formatDirection, isDirection, isNumber, NO_VALUE, parseValue, rounded } from '../state/value.ts';
import type { Scenario, State, StateValue } from '../state.ts';
import { addFlightPath } from './flight-path.ts';
import { Track } from './track.ts';

const compiled = new WeakMap<Scenario, readonly Track[]>();

/** A track for each key that the scenario gives, and for the position and loads that follow from them. */
export function tracksOf(scenario: Scenario): readonly Track[] {
  let tracks = compiled.get(scenario);
  if (!tracks) {
    const byId = writtenTracks(scenario);
    addFlightPath(byId, scenario.duration);
    tracks = [...byId.values()];
    compiled.set(scenario, tracks);
  }
  return tracks;
}

/** Before its start and after its end, a scenario stands still. */
export const timeWithin = (scenario: Scenario, timeSeconds: number): number =>
  clamp(timeSeconds || 0, 0, scenario.duration);

/** One moment of a scenario as a still state, which draws the same aircraft. */
export function stateAt(scenario: Scenario, timeSeconds: number): State {
  const time = timeWithin(scenario, timeSeconds);
  const changedAt = (track: Track): number => track.times[track.indexAt(time)]!;
  const begun = tracksOf(scenario).filter((track) => track.indexAt(time) >= 0);
  // Of two weapons, the one that comes later in a state is selected.
  begun.sort((a, b) => changedAt(a) - changedAt(b));
  return Object.fromEntries(begun.map((track) => [track.key, valueAt(track, time)]));
}

function valueAt(track: Track, time: number): StateValue {
  const value = { ...NO_VALUE };
  const written = track.values[track.sample(value, time)]!;
  if (track.info.form === 'text') return value.text!;
  if (isNumber(value)) return value.number === written.number ? value.number : rounded(value.number);
  const hasMoved = value.azimuth !== written.azimuth || value.elevation !== written.elevation;
  return isDirection(value) && hasMoved ? formatDirection(value.azimuth, value.elevation) : value.text!;
}

function writtenTracks({ set, keyframes }: Scenario): Map<string, Track> {
  const tracks = new Map<string, Track>();
  for (const { time, set: state } of [{ time: 0, set }, ...keyframes.toSorted((a, b) => a.time - b.time)]) {
    for (const [key, value] of Object.entries(state)) {
      const { id } = keyInfo(key);
      if (!tracks.has(id)) tracks.set(id, new Track(key));
      tracks.get(id)!.add(time, parseValue(value));
    }
  }
  return tracks;
}
