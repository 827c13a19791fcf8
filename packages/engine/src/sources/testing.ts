import type { State, StateValue } from '@boresight/display';
import type { Vehicle } from '@boresight/parser';
import { Instruments } from './instruments.ts';
import type { Mounting } from './simulation.ts';

const BARE_VEHICLE: Vehicle = {
  defaultUserValues: [],
  userValueCount: 50,
  weapons: new Map(),
  pylons: [],
  sensorSectorDegrees: undefined,
  magazine: () => undefined,
  magazinesWithIcon: () => [],
};

/** For tests: instruments in a state, on a bare vehicle unless parts of one are given. */
export function instrumentsIn(set: State = {}, parts: Partial<Vehicle & Mounting> = {}): Instruments {
  const mounting = { turret: [-2], isHelmet: false, iconsByPylon: new Map(), ...parts };
  const instruments = new Instruments({ ...BARE_VEHICLE, ...parts }, mounting);
  instruments.update({ set, timeSeconds: 0 });
  return instruments;
}

/** What the keys of `wanted` read, to two decimals, so that a test can compare the two. */
export function readings(instruments: Instruments, wanted: State): Record<string, StateValue | undefined> {
  const round = (number: number | string): number => Number(Number(number).toFixed(2)) + 0;
  const shortened = (value: StateValue | undefined): StateValue | undefined => {
    if (typeof value === 'number') return round(value);
    return value && /^[-\d.]+,[-\d.]+$/.test(value) ? value.split(',').map(round).join() : value;
  };
  return Object.fromEntries(Object.keys(wanted).map((key) => [key, shortened(instruments.read(key))]));
}
