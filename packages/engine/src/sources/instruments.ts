import type { Situation, StateValue } from '@boresight/display';
import type { Attitude, Contact } from '@boresight/flight';
import type { Magazine, SourceRef, SourceType, Vehicle } from '@boresight/parser';
import { floatReader } from './float-reader.ts';
import { readBack } from './read-back.ts';
import { type Mounting, Simulation } from './simulation.ts';
import { textReader } from './texts.ts';
import { vectorReader } from './vectors.ts';

/**
 * Every source, for one display. Ask for a reader once, and call it after each `update`.
 * Vectors, attitudes and contacts are refilled in place.
 */
export class Instruments {
  readonly attitudes: Readonly<Record<'aircraft' | 'view', Attitude>>;
  /** How far the head is from its place in the seat, in metres: right, up and forward. */
  readonly headOffset: ArrayLike<number>;
  private readonly simulation: Simulation;

  constructor(
    readonly vehicle: Vehicle,
    mounting: Mounting,
  ) {
    const simulation = new Simulation(vehicle, mounting);
    this.simulation = simulation;
    this.attitudes = { aircraft: simulation.flight.frame, view: simulation.view };
    this.headOffset = simulation.head.offset;
    this.update({ set: {}, timeSeconds: 0 });
  }

  /** Rises whenever anything but the clock may have changed. */
  get revision(): number {
    return this.simulation.revision;
  }

  get contacts(): readonly Contact[] {
    return this.simulation.contacts.list;
  }

  update(situation: Situation, timeSeconds = situation.timeSeconds): void {
    this.simulation.update(situation, timeSeconds);
  }

  /** A number or a condition. It reads NaN while it is absent, and always if the source is neither. */
  float(source: SourceRef): () => number {
    return floatReader(this.simulation, source) ?? (() => Number.NaN);
  }

  /** A unit vector: right, up and forward. It reads nothing while it is absent. */
  vector(source: SourceRef): () => ArrayLike<number> | undefined {
    return vectorReader(this.simulation, source.name) ?? (() => undefined);
  }

  /** Nothing unless the source is a string. `format` is what `static` shows, or the format of `time`. */
  text(source: SourceRef, format: string): (() => string) | undefined {
    return source.component ? undefined : textReader(this.simulation, source, format);
  }

  /** The state's, else the vehicle's own, else one that has an icon for the display. Pylons count from 1. */
  magazineOn(pylon: number): Magazine | undefined {
    return this.simulation.weapons.pylon(pylon).magazine;
  }

  /** What any key reads now, as `--set` takes it. `type` tells the name of a `weapon` from its other sources. */
  read(key: string, type?: SourceType): StateValue | undefined {
    return readBack(this.simulation, key, type === 'string');
  }
}
