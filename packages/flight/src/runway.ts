import type { Given } from '@boresight/display';
import { vec3 } from 'gl-matrix';
import {
  atan2,
  FORWARD,
  flatLength,
  RIGHT,
  setDirection,
  setPlace,
  UP,
  type Vector,
  vector,
} from './geometry.ts';
import { type Observer, Sighting } from './sighting.ts';

export const RUNWAY_LENGTH = 2000;
export const RUNWAY_WIDTH = 45;
const GLIDE_SLOPE_DEGREES = 3;
/** How far past the threshold the glide path meets the ground. */
const TOUCHDOWN = 300;

const KEYS = ['runwayBearing', 'runwayRange', 'runwayHeading'] as const;

/** A runway with its instrument landing system. */
export class Runway {
  /** Near left, near right, far left and far right. */
  readonly corners: readonly Sighting[];
  /** Which way the needles say to fly: straight ahead when on the glide path, whatever the attitude. */
  readonly guidance = vector();
  /** From the origin, as on a map: it has no height. */
  readonly threshold = vector();
  /** The direction of landing. */
  heading = 0;
  private readonly given: Given<typeof KEYS>;
  private readonly along = vector();
  private readonly across = vector();
  private readonly scratch = vector();

  constructor(private readonly observer: Observer) {
    this.corners = [1, 2, 3, 4].map((number) => new Sighting(observer, `airportCorner${number}`));
    this.given = observer.settings.pick(KEYS);
  }

  update(): void {
    const { runwayBearing, runwayRange, runwayHeading } = this.given;
    setPlace(this.threshold, runwayBearing.value, runwayRange.value, 0);
    this.heading = runwayHeading.value;
    setDirection(this.along, this.heading, 0);
    setDirection(this.across, this.heading + 90, 0);
    for (let index = 0; index < this.corners.length; index++) {
      const side = index % 2 === 0 ? -0.5 : 0.5;
      this.corners[index]!.lookAlong(this.offsetTo(index < 2 ? 0 : RUNWAY_LENGTH, side * RUNWAY_WIDTH));
    }

    // As on a real field, the localiser stands at the far end and the glide slope's mast at the touchdown point.
    const localiser = this.offsetTo(RUNWAY_LENGTH, 0);
    const right = atan2(vec3.dot(localiser, this.across), Math.abs(vec3.dot(localiser, this.along)));
    const mast = this.offsetTo(TOUCHDOWN, 0);
    setDirection(this.guidance, right, GLIDE_SLOPE_DEGREES - atan2(-mast[UP]!, flatLength(mast)));
  }

  /** From the aircraft to a point of the runway. */
  private offsetTo(pastThreshold: number, rightOfCentre: number): Vector {
    const offset = this.scratch;
    const { position, ground } = this.observer.flight;
    vec3.subtract(offset, this.threshold, position);
    vec3.scaleAndAdd(offset, offset, this.along, pastThreshold);
    vec3.scaleAndAdd(offset, offset, this.across, rightOfCentre);
    offset[UP]! += ground.surfaceAt(position[RIGHT]! + offset[RIGHT]!, position[FORWARD]! + offset[FORWARD]!);
    return offset;
  }
}
