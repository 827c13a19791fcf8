import type { ConfigClass } from '@boresight/config';
import type { Display } from '@boresight/display';
import { MfdDisplay } from '@boresight/engine';
import { lineageOf, turretsIn } from '@boresight/parser';

/** Where one of a vehicle's crew sits. */
export interface Seat {
  /** `driver`, or the classes of the turrets that lead to it, joined by `/`. */
  readonly name: string;
  /** `gunner` and `commander` are the turrets that the script commands of those names give. */
  readonly role: 'driver' | 'gunner' | 'commander' | 'turret';
  /** Absent in a fragment that does not hold its vehicle. */
  readonly vehicleClass: ConfigClass | undefined;
  /** The vehicle or the turret. */
  readonly configClass: ConfigClass | undefined;
  /** Empty for the driver. */
  readonly turretPath: readonly number[];
  /** Those of its `class MFD`, in paint order. */
  readonly displays: readonly MfdDisplay[];
}

/** Two turrets can hold each other's heirs without end. */
const DEEPEST_TURRET = 4;

/** The driver's, and then each turret's. */
export function seatsOf(vehicleClass: ConfigClass, all: readonly Display[]): Seat[] {
  function seatsFrom(configClass: ConfigClass, turretPath: number[], names: string[]): Seat[] {
    const seat: Seat = {
      name: names.join('/') || 'driver',
      role: roleOf(configClass, names),
      vehicleClass,
      configClass,
      turretPath,
      displays: displaysIn(configClass.child('MFD'), all),
    };
    const turrets = names.length < DEEPEST_TURRET ? turretsIn(listing(configClass.child('Turrets'))) : [];
    return [seat, ...turrets.flatMap((one, at) => seatsFrom(one, [...turretPath, at], [...names, one.name]))];
  }
  return seatsFrom(vehicleClass, [], []);
}

/** A fragment's displays sit together if they are written in one class. */
export function seatInFragment({ configClass, found }: MfdDisplay, all: readonly Display[]): Seat {
  const { turretPath } = found;
  return {
    name: turretPath.join() || 'driver',
    role: turretPath.length > 0 ? 'turret' : 'driver',
    vehicleClass: undefined,
    configClass: undefined,
    turretPath,
    displays: mfdsAmong(all).filter((other) => other.configClass.outer === configClass.outer),
  };
}

function roleOf(turret: ConfigClass, names: readonly string[]): Seat['role'] {
  if (names.length === 0) return 'driver';
  // These two names come with the flag set, from classes of the game that may not be loaded.
  const has = (flag: string, usualName: RegExp): boolean =>
    (turret.number(flag) ?? Number(usualName.test(turret.name))) > 0;
  if (has('primaryGunner', /^MainTurret$/i)) return 'gunner';
  return has('primaryObserver', /^CommanderOptics$/i) ? 'commander' : 'turret';
}

/** The class itself or, if it only renames its parent, the one that lists the classes. */
const listing = (holder: ConfigClass | undefined): ConfigClass | undefined =>
  holder && lineageOf(holder).find((member) => member.ownClasses().length > 0);

function displaysIn(mfd: ConfigClass | undefined, all: readonly Display[]): MfdDisplay[] {
  const holder = listing(mfd);
  const children = (holder?.ownClasses() ?? []).map((own) => (own.isDefined ? own : own.parent));
  const classes = new Set([mfd, holder, ...children]);
  return mfdsAmong(all).filter(({ configClass }) => classes.has(configClass));
}

export const mfdsAmong = (all: readonly Display[]): MfdDisplay[] =>
  all.filter((display) => display instanceof MfdDisplay);

/** The items of an array, such as `hiddenSelections[]`. */
export function textsOf(configClass: ConfigClass | undefined, name: string): (string | undefined)[] {
  const value = configClass?.value(name);
  return value?.kind === 'array' ? value.items.map((item) => configClass?.toText(item)) : [];
}
