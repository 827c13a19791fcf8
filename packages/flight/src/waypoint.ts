import type { Given } from '@boresight/display';
import { setPlace, vector } from './geometry.ts';
import { type Observer, Sighting } from './sighting.ts';

const KEYS = ['waypointBearing', 'waypointRange', 'waypointAltitude', 'wpValid'] as const;

export class Waypoint {
  readonly sighting: Sighting;
  private readonly given: Given<typeof KEYS>;
  private readonly place = vector();

  constructor(private readonly observer: Observer) {
    this.sighting = new Sighting(observer, 'wpPoint');
    this.given = observer.settings.pick(KEYS);
  }

  update(): void {
    const { waypointBearing, waypointRange, waypointAltitude, wpValid } = this.given;
    setPlace(this.place, waypointBearing.value, waypointRange.value, waypointAltitude.value);
    this.sighting.lookAt(this.observer.flight.ground.standOn(this.place), !wpValid.isOff);
  }
}
