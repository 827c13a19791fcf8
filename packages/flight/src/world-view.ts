import type { Situation } from '@boresight/display';
import { vec3 } from 'gl-matrix';
import { Aircraft } from './aircraft.ts';
import { ABOVE, FORWARD, RIGHT, UP, type Vector, vector } from './geometry.ts';
import type { Attitude } from './orientation.ts';
import type { Sighting } from './sighting.ts';

/**
 * The world outside, from the eye. Places are offsets in metres in the view's frame: right, up and forward.
 * A line between two of them is straight, so cut it where `forward` nears 0 before projecting it.
 */
export interface WorldView {
  readonly attitude: Attitude;
  /** How far the head has moved in the seat, in the aircraft's frame. */
  readonly headOffset: ArrayLike<number>;
  /** A unit vector to the zenith. The sky is wherever a direction's dot product with it is positive. */
  readonly up: ArrayLike<number>;
  /** In order round its edge: near left, near right, far right and far left. */
  readonly runway: readonly ArrayLike<number>[];
  readonly target: ArrayLike<number> | undefined;
  readonly waypoint: ArrayLike<number> | undefined;
  /** The two ends of each line of a grid that is fixed to the ground. */
  readonly grid: readonly (readonly [from: ArrayLike<number>, to: ArrayLike<number>])[];
}

const GRID_SPACING = 500;
/** On each side of the aircraft. */
const GRID_LINES = 20;
const EDGE_ORDER = [0, 1, 3, 2];

const outlooks = new Map<boolean, Outlook>();

/** What lies behind a display. Only a helmet's view turns with the head. The next call refills the result. */
export function worldView(situation: Situation, isHelmet = false): WorldView {
  if (!outlooks.has(isHelmet)) outlooks.set(isHelmet, new Outlook(new Aircraft(isHelmet)));
  const outlook = outlooks.get(isHelmet)!;
  outlook.update(situation);
  return outlook;
}

class Outlook implements WorldView {
  readonly attitude: Attitude;
  readonly headOffset: Vector;
  readonly up = vector();
  readonly runway = EDGE_ORDER.map(() => vector());
  target: Vector | undefined;
  waypoint: Vector | undefined;
  readonly grid = Array.from({ length: 2 * (2 * GRID_LINES + 1) }, () => [vector(), vector()] as const);
  private readonly targetOffset = vector();
  private readonly waypointOffset = vector();

  constructor(private readonly aircraft: Aircraft) {
    this.attitude = aircraft.view;
    this.headOffset = aircraft.head.offset;
  }

  update(situation: Situation): void {
    const { aircraft } = this;
    if (!aircraft.update(situation, situation.timeSeconds)) return;
    aircraft.view.fromWorld(this.up, ABOVE);
    for (let index = 0; index < EDGE_ORDER.length; index++) {
      this.see(this.runway[index]!, aircraft.runway.corners[EDGE_ORDER[index]!]!);
    }
    this.target = this.see(this.targetOffset, aircraft.target.sighting);
    this.waypoint = this.see(this.waypointOffset, aircraft.waypoint.sighting);

    for (let line = -GRID_LINES; line <= GRID_LINES; line++) {
      const northward = this.grid[2 * (line + GRID_LINES)]!;
      const eastward = this.grid[2 * (line + GRID_LINES) + 1]!;
      this.seeCrossing(northward[0], line, -GRID_LINES);
      this.seeCrossing(northward[1], line, GRID_LINES);
      this.seeCrossing(eastward[0], -GRID_LINES, line);
      this.seeCrossing(eastward[1], GRID_LINES, line);
    }
  }

  private see(out: Vector, sighting: Sighting): Vector | undefined {
    this.aircraft.view.fromWorld(out, sighting.offset(out));
    return sighting.isPresent ? out : undefined;
  }

  /** Takes how many lines east and north of the aircraft's own square it is. */
  private seeCrossing(out: Vector, linesEast: number, linesNorth: number): void {
    const { position, ground } = this.aircraft.flight;
    const east = linesEast * GRID_SPACING - (position[RIGHT]! % GRID_SPACING);
    const north = linesNorth * GRID_SPACING - (position[FORWARD]! % GRID_SPACING);
    vec3.set(out, east, ground.surfaceAt(position[RIGHT]!, position[FORWARD]!) - position[UP]!, north);
    this.aircraft.view.fromWorld(out, out);
  }
}
