import type { ConfigClass } from '@boresight/config';
import { type SeatClass, seatClassesOf } from '@boresight/parser';
import { asArray, asNumber, type SqfValue } from '@boresight/sqf';
import type { Entity } from './entity.ts';

const DRIVER_PATH = [-1];
const LONE_DRIVER = { role: 'driver', configClass: undefined, turretPath: [] } as const;

export interface Seat {
  readonly vehicle: Entity;
  /** As scripts write it: `[-1]` for the driver. */
  readonly path: readonly number[];
  readonly role: SeatClass['role'];
  readonly configClass: ConfigClass | undefined;
  occupant: Entity | undefined;
}

/** The driver's, then each turret's. A vehicle whose class is not loaded still has a driver. */
export function seatsOf(vehicle: Entity): Seat[] {
  const classes = vehicle.configClass ? seatClassesOf(vehicle.configClass) : [LONE_DRIVER];
  return classes.map(({ role, configClass, turretPath }) => {
    const path = turretPath.length === 0 ? DRIVER_PATH : turretPath;
    return { vehicle, path, role, configClass, occupant: undefined };
  });
}

/** An empty path is the driver's too. */
export function seatAt(vehicle: Entity, path: readonly number[]): Seat | undefined {
  const wanted = (path.length === 0 ? DRIVER_PATH : path).join();
  return vehicle.seats().find((seat) => seat.path.join() === wanted);
}

export const asTurretPath = (value: SqfValue | undefined): number[] => asArray(value).map(asNumber);
