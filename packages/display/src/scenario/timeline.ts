import { clamp } from '@boresight/base';
import { keyInfo } from '../state/key-info.ts';
import { formatDirection, isDirection, isNumber, NO_VALUE, parseValue, rounded } from '../state/value.ts';
import type { Scenario, State, StateValue } from '../state.ts';
import { Track } from './track.ts';

/** Before its start and after its end, a scenario stands still. */
export const timeWithin = (scenario: Scenario, timeSeconds: number): number =>
  clamp(timeSeconds || 0, 0, scenario.duration);

/** One moment of the keys that a scenario gives. `stateAt` adds what follows from them in flight. */
export const writtenStateAt = (scenario: Scenario, timeSeconds: number): State =>
  sampleTracks([...writtenTracks(scenario).values()], timeWithin(scenario, timeSeconds));

export function sampleTracks(tracks: readonly Track[], time: number): State {
  const changedAt = (track: Track): number => track.times[track.indexAt(time)]!;
  const begun = tracks.filter((track) => track.indexAt(time) >= 0);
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

const compiled = new WeakMap<Scenario, ReadonlyMap<string, Track>>();

/** A track for each key that the scenario gives, by the id of that key. */
export function writtenTracks(scenario: Scenario): ReadonlyMap<string, Track> {
  if (!compiled.has(scenario)) compiled.set(scenario, compileTracks(scenario));
  return compiled.get(scenario)!;
}

function compileTracks({ set, keyframes }: Scenario): Map<string, Track> {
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
