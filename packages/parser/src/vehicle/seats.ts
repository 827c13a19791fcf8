import { type ConfigClass, lineageOf } from '@boresight/config';
import { turretsIn } from '../turrets.ts';

/** Where one of a vehicle's crew sits. */
export interface SeatClass {
  /** `driver`, or the classes of the turrets that lead to it, joined by `/`. */
  readonly name: string;
  /** `gunner` and `commander` are the turrets that the script commands of those names give. */
  readonly role: 'driver' | 'gunner' | 'commander' | 'turret';
  /** The vehicle or the turret. */
  readonly configClass: ConfigClass;
  /** Empty for the driver. */
  readonly turretPath: readonly number[];
}

/** Two turrets can hold each other's heirs without end, and a short config can describe a great many. */
const DEEPEST_TURRET = 4;
const MOST_SEATS = 256;

/** The driver's, and then each turret's. */
export function seatClassesOf(vehicleClass: ConfigClass): SeatClass[] {
  const seats: SeatClass[] = [];
  function add(configClass: ConfigClass, turretPath: number[], names: string[]): void {
    if (seats.length >= MOST_SEATS) return;
    seats.push({
      name: names.join('/') || 'driver',
      role: roleOf(configClass, names),
      configClass,
      turretPath,
    });
    const turrets = names.length < DEEPEST_TURRET ? turretsIn(listing(configClass.child('Turrets'))) : [];
    for (const [at, turret] of turrets.entries()) add(turret, [...turretPath, at], [...names, turret.name]);
  }
  add(vehicleClass, [], []);
  return seats;
}

/** The class itself or, if it only renames its parent, the one that lists the classes. */
export const listing = (holder: ConfigClass | undefined): ConfigClass | undefined =>
  holder && lineageOf(holder).find((member) => member.ownClasses().length > 0);

function roleOf(turret: ConfigClass, names: readonly string[]): SeatClass['role'] {
  if (names.length === 0) return 'driver';
  // These two names come with the flag set, from classes of the game that may not be loaded.
  const has = (flag: string, usualName: RegExp): boolean =>
    (turret.number(flag) ?? Number(usualName.test(turret.name))) > 0;
  if (has('primaryGunner', /^MainTurret$/i)) return 'gunner';
  return has('primaryObserver', /^CommanderOptics$/i) ? 'commander' : 'turret';
}
