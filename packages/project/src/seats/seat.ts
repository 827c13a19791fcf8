import type { ConfigClass } from '@boresight/config';
import type { Display } from '@boresight/display';
import { MfdDisplay } from '@boresight/engine';
import { listing, type SeatClass, seatClassesOf } from '@boresight/parser';

/** A seat with its displays. */
export interface Seat extends Omit<SeatClass, 'configClass'> {
  /** Both are absent in a fragment that does not hold its vehicle. */
  readonly vehicleClass: ConfigClass | undefined;
  readonly configClass: ConfigClass | undefined;
  /** Those of its `class MFD`, in paint order. */
  readonly displays: readonly MfdDisplay[];
}

/** The driver's, and then each turret's. */
export const seatsOf = (vehicleClass: ConfigClass, all: readonly Display[]): Seat[] =>
  seatClassesOf(vehicleClass).map((seat) => ({
    ...seat,
    vehicleClass,
    displays: displaysIn(seat.configClass.child('MFD'), all),
  }));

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

function displaysIn(mfd: ConfigClass | undefined, all: readonly Display[]): MfdDisplay[] {
  const holder = listing(mfd);
  const children = (holder?.ownClasses() ?? []).map((own) => (own.isDefined ? own : own.parent));
  const classes = new Set([mfd, holder, ...children]);
  return mfdsAmong(all).filter(({ configClass }) => classes.has(configClass));
}

export const mfdsAmong = (all: readonly Display[]): MfdDisplay[] =>
  all.filter((display) => display instanceof MfdDisplay);
