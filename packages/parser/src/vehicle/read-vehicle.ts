import { clamp } from '@boresight/base';
import type { ConfigClass } from '@boresight/config';
import { childAt } from '../ancestry.ts';
import { Fields } from '../read/fields.ts';
import { VEHICLE } from '../spec/display.ts';
import { turretsIn } from '../turrets.ts';
import type { Magazine, Vehicle, Weapon } from '../vehicle.ts';
import { Armoury } from './armoury.ts';
import { namesIn } from './lists.ts';
import { sensorSectorDegrees } from './sensors.ts';

/** Turrets inherit their `class Turrets`, so a short config can describe a great many. */
const MOST_SEATS = 256;

/** Nothing is read until it is asked for. Without a class, the root of a fragment stands for the vehicle. */
export const readVehicle = (root: ConfigClass, vehicleClass: ConfigClass | undefined): Vehicle =>
  new ConfigVehicle(vehicleClass ?? root, Armoury.of(root));

class ConfigVehicle implements Vehicle {
  private readonly fields: Fields;
  private knownUserValues: readonly number[] | undefined;
  private knownWeapons: Map<string, Weapon[]> | undefined;
  private knownPylons: (Magazine | undefined)[] | undefined;

  constructor(
    private readonly configClass: ConfigClass,
    private readonly armoury: Armoury,
  ) {
    this.fields = new Fields(configClass, () => {});
  }

  get defaultUserValues(): readonly number[] {
    this.knownUserValues ??= this.fields.numbers(VEHICLE.defaultUserMFDvalues);
    return this.knownUserValues;
  }

  get userValueCount(): number {
    const [least, most] = VEHICLE.mfdMaxUserValues.range;
    return clamp(this.fields.number(VEHICLE.mfdMaxUserValues), least, most);
  }

  get weapons(): ReadonlyMap<string, readonly Weapon[]> {
    if (!this.knownWeapons) {
      this.knownWeapons = new Map();
      this.addWeapons(this.knownWeapons, [this.configClass], []);
    }
    return this.knownWeapons;
  }

  get pylons(): readonly (Magazine | undefined)[] {
    this.knownPylons ??= this.pylonClasses().map((pylon) => this.magazine(pylon.text('attachment') ?? ''));
    return this.knownPylons;
  }

  get sensorSectorDegrees(): number | undefined {
    return sensorSectorDegrees(this.configClass);
  }

  magazine(className: string): Magazine | undefined {
    return this.armoury.magazine(className);
  }

  magazinesWithIcon(name: string, pylon: number): readonly Magazine[] {
    const accepted = namesIn(this.pylonClasses()[pylon - 1], 'hardpoints').map((point) =>
      point.toLowerCase(),
    );
    const fits = (magazine: Magazine): boolean =>
      this.armoury.hardpointsOf(magazine).some((hardpoint) => accepted.includes(hardpoint));
    const magazines = this.armoury.magazinesWithIcon(name);
    return [...magazines.filter(fits), ...magazines.filter((magazine) => !fits(magazine))];
  }

  private pylonClasses(): ConfigClass[] {
    const pylons = childAt(this.configClass, ['Components', 'TransportPylonsComponent', 'Pylons']);
    return pylons?.ownClasses().filter((pylon) => pylon.isDefined) ?? [];
  }

  /** `seats` leads from the vehicle to the seat. A turret that inherits from one round it is met only once. */
  private addWeapons(
    weapons: Map<string, Weapon[]>,
    seats: readonly ConfigClass[],
    path: readonly number[],
  ): void {
    const seat = seats.at(-1)!;
    weapons.set(
      path.join(),
      namesIn(seat, 'weapons').map((name) => this.armoury.weapon(name)),
    );
    for (const [index, turret] of turretsIn(seat.child('Turrets')).entries()) {
      if (weapons.size < MOST_SEATS && !seats.includes(turret))
        this.addWeapons(weapons, [...seats, turret], [...path, index]);
    }
  }
}
