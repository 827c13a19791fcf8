import type { Situation } from '@boresight/display';
import { Settings } from '@boresight/display';
import { Flight } from './flight.ts';
import { Head } from './head.ts';
import type { Orientation } from './orientation.ts';
import { Runway } from './runway.ts';
import { Playhead } from './scenario/playhead.ts';
import type { Observer } from './sighting.ts';
import { Target } from './target.ts';
import { Waypoint } from './waypoint.ts';

/** The part of the model that is the same for every vehicle: the flight, the pilot's head and the world outside. */
export class Aircraft implements Observer {
  readonly settings = new Settings();
  readonly flight = new Flight(this.settings);
  readonly ground = this.flight.ground;
  readonly head = new Head(this.settings, this.flight.frame);
  /** Only a helmet display turns with the head. */
  readonly view: Orientation;
  readonly target = new Target(this);
  readonly waypoint = new Waypoint(this);
  readonly runway = new Runway(this);
  private readonly playhead = new Playhead(this.settings);

  constructor(isHelmet: boolean) {
    this.view = isHelmet ? this.head.frame : this.flight.frame;
  }

  /** Tells whether anything may have moved. */
  update(situation: Situation, timeSeconds: number): boolean {
    if (!this.playhead.seek(situation, timeSeconds)) return false;
    this.ground.terrain = situation.terrain;
    this.flight.update();
    this.head.update();
    this.target.update();
    this.waypoint.update();
    this.runway.update();
    return true;
  }
}
