import type { Situation } from '@boresight/display';
import { Aircraft, Clock, Contacts, FireControl, Weapons } from '@boresight/flight';
import type { Vehicle } from '@boresight/parser';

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
export class Simulation extends Aircraft {
  readonly clock = new Clock(this.settings);
  readonly weapons: Weapons;
  /** Rises whenever anything but the clock may have changed. */
  revision = 0;
  private readonly lazyContacts: OnDemand<Contacts>;
  private readonly lazyFireControl: OnDemand<FireControl>;

  constructor(
    readonly vehicle: Vehicle,
    { turret, isHelmet, iconsByPylon }: Mounting,
  ) {
    super(isHelmet);
    this.weapons = new Weapons(this.settings, vehicle, turret, iconsByPylon);
    this.lazyContacts = new OnDemand(() => new Contacts(this, this.target));
    this.lazyFireControl = new OnDemand(
      () => new FireControl(this, this.weapons, turret[0] === DRIVER_TURRET),
    );
  }

  get contacts(): Contacts {
    return this.lazyContacts.at(this.revision);
  }

  get fireControl(): FireControl {
    return this.lazyFireControl.at(this.revision);
  }

  override update(situation: Situation, timeSeconds: number): boolean {
    this.clock.elapsedSeconds = timeSeconds;
    if (!super.update(situation, timeSeconds)) return false;
    this.weapons.update();
    this.revision++;
    return true;
  }
}

/** A costly part of the model, which most displays never read. */
class OnDemand<Part extends { update(): void }> {
  private part: Part | undefined;
  private revision = -1;

  constructor(private readonly create: () => Part) {}

  at(revision: number): Part {
    this.part ??= this.create();
    if (revision !== this.revision) this.part.update();
    this.revision = revision;
    return this.part;
  }
}
