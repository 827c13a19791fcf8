import type { ConfigClass } from '@boresight/config';
import { turretsIn } from '@boresight/parser';
import { asArray, asNumber, type SqfValue } from '@boresight/sqf';
import type { Entity } from './entity.ts';

const MOST_SEATS = 256;
const DRIVER_PATH = [-1];

export interface Seat {
  readonly vehicle: Entity;
  /** As scripts write it: `[-1]` for the driver. */
  readonly path: readonly number[];
  readonly role: 'driver' | 'gunner' | 'commander' | 'turret';
  readonly configClass: ConfigClass | undefined;
  occupant: Entity | undefined;
}

/** The driver's, then each turret's. */
export function seatsOf(vehicle: Entity): Seat[] {
  const { configClass } = vehicle;
  const seats: Seat[] = [{ vehicle, path: DRIVER_PATH, role: 'driver', configClass, occupant: undefined }];
  function addTurrets(holders: readonly ConfigClass[], path: readonly number[]): void {
    for (const [index, turret] of turretsIn(holders.at(-1)!.child('Turrets')).entries()) {
      if (seats.length >= MOST_SEATS || holders.includes(turret)) continue;
      const role = roleOf(turret, seats);
      seats.push({ vehicle, path: [...path, index], role, configClass: turret, occupant: undefined });
      addTurrets([...holders, turret], [...path, index]);
    }
  }
  if (configClass) addTurrets([configClass], []);
  return seats;
}

/** The game's own base turret is the primary gunner's, so one that does not say is taken to be. */
function roleOf(turret: ConfigClass, earlier: readonly Seat[]): Seat['role'] {
  const isFree = (role: Seat['role']): boolean => !earlier.some((seat) => seat.role === role);
  if (turret.number('primaryGunner') !== 0 && isFree('gunner')) return 'gunner';
  return turret.number('primaryObserver') && isFree('commander') ? 'commander' : 'turret';
}

/** An empty path is the driver's too. */
export function seatAt(vehicle: Entity, path: readonly number[]): Seat | undefined {
  const wanted = (path.length === 0 ? DRIVER_PATH : path).join();
  return vehicle.seats().find((seat) => seat.path.join() === wanted);
}

export const asTurretPath = (value: SqfValue | undefined): number[] => asArray(value).map(asNumber);
