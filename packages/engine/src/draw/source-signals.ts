import type { Situation } from '@boresight/display';
import type { Attitude, Contact } from '@boresight/flight';
import type { SourceRef } from '@boresight/parser';
import type { Instruments } from '../sources/instruments.ts';
import { Dependencies } from './dependencies.ts';
import { Signal, VectorSignal } from './signal.ts';

/** 0.3 / 0.1 falls just short of 3, which would hold a value for one period too many. */
const PERIOD_TOLERANCE = 1e-9;

type AttitudeSignals = Readonly<Record<'pitch' | 'roll', Signal<number>>>;

/** A display's instruments as signals: one for each source and refresh rate, however many read it. */
export class SourceSignals {
  readonly dependencies = new Dependencies();
  /** The instruments that are never held. */
  readonly live: Instruments;
  readonly attitudes: Readonly<Record<'aircraft' | 'view', AttitudeSignals>>;
  private readonly revision: Signal<number>;
  private situation: Situation = { set: {}, timeSeconds: 0 };
  private readonly held: { readonly seconds: number; readonly instruments: Instruments }[] = [];
  private readonly floats = new Map<string, Signal<number>>();
  private readonly vectors = new Map<string, VectorSignal>();

  constructor(private readonly createInstruments: () => Instruments) {
    this.live = createInstruments();
    const { aircraft, view } = this.live.attitudes;
    this.attitudes = { aircraft: this.watchAttitude(aircraft), view: this.watchAttitude(view) };
    this.revision = this.watch(() => this.live.revision);
  }

  get timeSeconds(): number {
    return this.situation.timeSeconds;
  }

  update(situation: Situation): void {
    this.situation = situation;
    this.live.update(situation);
    for (let index = 0; index < this.held.length; index++) {
      const { seconds, instruments } = this.held[index]!;
      instruments.update(situation, this.heldTime(seconds));
    }
  }

  watch<T>(read: () => T): Signal<T> {
    return new Signal(this.dependencies, read);
  }

  watchVector(read: () => ArrayLike<number> | undefined): VectorSignal {
    return new VectorSignal(this.dependencies, read);
  }

  /** NaN while the source is absent. */
  float(source: SourceRef | undefined, refreshSeconds = 0): Signal<number> {
    return shared(this.floats, source, refreshSeconds, () =>
      this.watch(source ? this.instruments(refreshSeconds).float(source) : () => Number.NaN),
    );
  }

  vector(source: SourceRef | undefined, refreshSeconds = 0): VectorSignal {
    return shared(this.vectors, source, refreshSeconds, () =>
      this.watchVector(source ? this.instruments(refreshSeconds).vector(source) : () => undefined),
    );
  }

  /** Nothing unless the source is a string. */
  text(source: SourceRef, format: string, refreshSeconds: number): Signal<string> | undefined {
    const read = this.instruments(refreshSeconds).text(source, format);
    return read && this.watch(read);
  }

  /** They move whenever the aircraft does. */
  contacts(): readonly Contact[] {
    this.revision.get();
    return this.live.contacts;
  }

  private watchAttitude(attitude: Attitude): AttitudeSignals {
    return { pitch: this.watch(() => attitude.pitch), roll: this.watch(() => attitude.roll) };
  }

  private instruments(seconds: number): Instruments {
    if (!(seconds > 0 && Number.isFinite(seconds))) return this.live;
    const known = this.held.find((held) => held.seconds === seconds);
    if (known) return known.instruments;
    const instruments = this.createInstruments();
    instruments.update(this.situation, this.heldTime(seconds));
    this.held.push({ seconds, instruments });
    return instruments;
  }

  private heldTime(seconds: number): number {
    return Math.floor(this.timeSeconds / seconds + PERIOD_TOLERANCE) * seconds;
  }
}

/** A source as people type it: `speed`, `user3`, `[x]turretworld`. */
export function sourceLabel(source: SourceRef | undefined): string {
  if (!source) return 'an unknown source';
  return `${source.component ? `[${source.component}]` : ''}${source.name}${source.index ?? ''}`;
}

function shared<T>(
  known: Map<string, T>,
  source: SourceRef | undefined,
  seconds: number,
  create: () => T,
): T {
  const key = `${sourceLabel(source)} ${seconds}`;
  if (!known.has(key)) known.set(key, create());
  return known.get(key)!;
}
