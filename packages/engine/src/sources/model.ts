import type { Vehicle } from '@boresight/parser';
import { Aircraft } from '../aircraft/aircraft.ts';
import { Clock } from '../aircraft/clock.ts';
import { Contacts } from '../aircraft/contacts.ts';
import { FireControl } from '../aircraft/fire-control.ts';
import { Weapons } from '../aircraft/weapons.ts';
import type { Situation } from '../state.ts';

/** What the model needs to know of the display that reads it. */
export interface Mounting {
  /** The display's `turret[]`. */
  readonly turret: readonly number[];
  readonly isHelmet: boolean;
  /** The icons that the display asks of each pylon, by which a pylon without a magazine is given one. */
  readonly iconsByPylon: ReadonlyMap<number, readonly string[]>;
}

const DRIVER_TURRET = -1;

/** The aircraft with one vehicle's weapons, as one display sees it. Every source derives from this. */
export class Model extends Aircraft {
  readonly clock = new Clock(this.settings);
  readonly contacts = new Contacts(this, this.target);
  readonly weapons: Weapons;
  readonly fireControl: FireControl;

  constructor(
    readonly vehicle: Vehicle,
    { turret, isHelmet, iconsByPylon }: Mounting,
  ) {
    super(isHelmet);
    this.weapons = new Weapons(this.settings, vehicle, turret, iconsByPylon);
    this.fireControl = new FireControl(this, this.weapons, turret[0] === DRIVER_TURRET);
  }

  override update(situation: Situation, timeSeconds: number): boolean {
    this.clock.elapsedSeconds = timeSeconds;
    if (!super.update(situation, timeSeconds)) return false;
    this.contacts.update();
    this.weapons.update();
    this.fireControl.update();
    return true;
  }
}
