import { asBearing, clamp } from '@boresight/base';
import { NO_VALUE, rounded, Settings, Track, type Value } from '@boresight/display';
import { vec3 } from 'gl-matrix';
import { Flight } from '../flight.ts';
import { FORWARD, GRAVITY, RIGHT, UP, vector } from '../geometry.ts';

const STEP_SECONDS = 0.1;
/** Longer scenarios take longer steps. */
const MOST_STEPS = 6000;
/** Loads are averaged over this many seconds each way, which rounds the corners at keyframes. */
const LOAD_WINDOW_SECONDS = 0.3;
/** A jump in a keyframe is no manoeuvre. */
const MOST_G = 12;
/** By axis. */
const LOAD_KEYS = ['loadRight', 'loadFactor', 'loadForward'];

/** The metres that a scenario has climbed by each time, if its height follows from its flight path. */
export type Climb = readonly (readonly [timeSeconds: number, metres: number])[];

/** Flies a scenario, and adds tracks for what follows from it and is not given: heading, position and loads. */
export function addFlightPath(tracks: Map<string, Track>, duration: number): Climb | undefined {
  // Without a length it is a still state, whose loads are those of steady flight.
  if (duration === 0) return undefined;
  const path = new FlightPath(tracks, duration);
  path.addRateOfClimb();
  path.addHeading();
  path.addPosition();
  path.addLoads();
  return path.climb;
}

class FlightPath {
  climb: Climb | undefined;
  private readonly settings = new Settings();
  private readonly flight = new Flight(this.settings);
  private readonly times: readonly number[];
  private readonly keyedHeight: Track | undefined;

  /** `tracks` are by the id of their key. */
  constructor(
    private readonly tracks: Map<string, Track>,
    private readonly duration: number,
  ) {
    const steps = clamp(Math.ceil(duration / STEP_SECONDS), 1, MOST_STEPS);
    this.times = Array.from({ length: steps + 1 }, (_, step) => (step * duration) / steps);
    this.keyedHeight = [tracks.get('altitudeagl'), tracks.get('altitudeasl')].find(isKeyed);
  }

  addRateOfClimb(): void {
    if (!this.keyedHeight || ['vspeed', 'aoa', 'velocity'].some((id) => this.tracks.has(id))) return;
    const { times, values } = this.keyedHeight;
    const track = new Track('vspeed');
    for (let index = 1; index < times.length; index++) {
      const [start, end] = [times[index - 1]!, times[index]!];
      if (start === end) continue;
      const rate = numberValue((values[index]!.number - values[index - 1]!.number) / (end - start));
      track.add(start, rate);
      track.add(end, rate);
    }
    if (times.at(-1)! < this.duration) track.add(times.at(-1)!, numberValue(0));
    this.tracks.set('vspeed', track);
  }

  addHeading(): void {
    if (isKeyed(this.tracks.get('heading'))) return;
    const start = this.tracks.get('heading')?.values.at(-1)?.number || 0;
    this.add('heading', this.integrate(start, (flight) => flight.turnRate).map(asBearing));
  }

  addPosition(): void {
    const { position, height, groundElevation } = this.flyTo(0);
    const [east, north] = [position[RIGHT]!, position[FORWARD]!];
    const travel = (start: number, axis: number): number[] =>
      this.integrate(start, ({ velocity }) => velocity[axis]!);
    if (!isKeyed(this.tracks.get('east'))) this.add('east', travel(east, RIGHT));
    if (!isKeyed(this.tracks.get('north'))) this.add('north', travel(north, FORWARD));
    if (this.keyedHeight) return;

    const flown = travel(height, UP);
    this.climb = this.times.map((time, step) => [time, flown[step]! - height]);
    const heights = flown.map((metres) => Math.max(metres, 0));
    this.add('altitudeAGL', heights);
    if (!this.tracks.has('altitudeasl')) return;
    this.add(
      'altitudeASL',
      heights.map((metres) => metres + groundElevation),
    );
  }

  addLoads(): void {
    const loads = this.times.map((time) => this.loadAt(time));
    for (const [axis, key] of LOAD_KEYS.entries()) {
      if (this.tracks.has(key.toLowerCase())) continue;
      this.add(
        key,
        loads.map((load) => clamp(load[axis]!, -MOST_G, MOST_G)),
      );
    }
  }

  /** In G, in the aircraft's frame. */
  private loadAt(time: number): ArrayLike<number> {
    const start = Math.max(time - LOAD_WINDOW_SECONDS, 0);
    const end = Math.min(time + LOAD_WINDOW_SECONDS, this.duration);
    const load = vector(...this.flyTo(end).velocity);
    vec3.subtract(load, load, this.flyTo(start).velocity);
    vec3.scale(load, load, 1 / (end - start) / GRAVITY);
    load[UP]! += 1;
    return this.flyTo(time).frame.fromWorld(load, load);
  }

  /** By the midpoint rule, with a value for each time. */
  private integrate(start: number, rateOf: (flight: Flight) => number): number[] {
    const sums = [start];
    for (let step = 1; step < this.times.length; step++) {
      const [from, to] = [this.times[step - 1]!, this.times[step]!];
      sums.push(sums[step - 1]! + rateOf(this.flyTo((from + to) / 2)) * (to - from));
    }
    return sums;
  }

  private flyTo(time: number): Flight {
    for (const [id, track] of this.tracks) {
      if (this.settings.has(id)) track.sample(this.settings.get(id), time);
    }
    this.flight.update();
    return this.flight;
  }

  private add(key: string, numbers: readonly number[]): void {
    const track = new Track(key);
    for (const [step, time] of this.times.entries()) track.add(time, numberValue(numbers[step]!));
    this.tracks.set(track.info.id, track);
  }
}

/** Whether a keyframe gives it. A value at the start alone is where the flight sets out from. */
const isKeyed = (track: Track | undefined): boolean => track !== undefined && track.times.at(-1)! > 0;

export const numberValue = (number: number): Value => ({ ...NO_VALUE, number: rounded(number), text: '' });
