import type { Setting, Settings } from '@boresight/display';
import { isDirection, isNone } from '@boresight/display';
import { vec3 } from 'gl-matrix';
import type { Flight } from './flight.ts';
import { AHEAD, setDirection, type Vector, vector } from './geometry.ts';
import type { Orientation } from './orientation.ts';

/** Who sees: the aircraft, and the view that the display is drawn in. */
export interface Observer {
  readonly settings: Settings;
  readonly flight: Flight;
  readonly view: Orientation;
}

/** Something seen from the aircraft. Pinning its vector source moves it, so what derives from it follows. */
export class Sighting {
  isPresent = true;
  distance = 0;
  /** A unit vector in the world's frame. */
  readonly direction = vector();
  private readonly pin: Setting;
  private readonly viewPin: Setting;

  constructor(
    private readonly observer: Observer,
    source: string,
    viewSource = `${source}ToView`,
  ) {
    this.pin = observer.settings.get(source);
    this.viewPin = observer.settings.get(viewSource);
  }

  /** Takes a place in the world. */
  lookAt(place: Vector, isPresent = true): void {
    vec3.subtract(this.direction, place, this.observer.flight.position);
    this.lookAlong(this.direction, isPresent);
  }

  /** Takes an offset from the aircraft, in the world's frame. */
  lookAlong(offset: Vector, isPresent = true): void {
    const { direction } = this;
    const { frame } = this.observer.flight;
    this.distance = vec3.length(offset);
    if (this.distance > 0) vec3.normalize(direction, offset);
    else frame.toWorld(direction, AHEAD);

    this.isPresent = isPresent;
    this.obey(this.viewPin, this.observer.view);
    this.obey(this.pin, frame);
  }

  /** From the aircraft to it, in the world's frame. */
  offset(out: Vector): Vector {
    vec3.scale(out, this.direction, this.distance);
    return out;
  }

  /** From the origin, in the world's frame. */
  place(out: Vector): Vector {
    vec3.scaleAndAdd(out, this.observer.flight.position, this.direction, this.distance);
    return out;
  }

  private obey(pin: Setting, frame: Orientation): void {
    if (isNone(pin)) this.isPresent = false;
    if (!isDirection(pin)) return;
    this.isPresent = true;
    frame.toWorld(this.direction, setDirection(this.direction, pin.azimuth, pin.elevation));
  }
}
