import type { Given } from '@boresight/display';
import { CONTACT_KINDS, SIDES } from '@boresight/display';
import { vec3 } from 'gl-matrix';
import { FORWARD, RIGHT, setPlace, UP, vector } from './geometry.ts';
import { type Observer, Sighting } from './sighting.ts';

/** Where a target that flies is, unless the state says. */
const FLYING_HEIGHT = 450;

// biome-ignore format: steering keys, then the source that steers when it is pinned
const KEYS = [
  'targetBearing', 'targetRange', 'targetAltitude', 'targetCourse', 'targetSpeed', 'targetKind', 'targetSide',
  'targetDist',
] as const;

/** The selected target. */
export class Target {
  readonly sighting: Sighting;
  readonly velocity = vector();
  kind: (typeof CONTACT_KINDS)[number] = 'tank';
  side: (typeof SIDES)[number] = 'enemy';
  course = 0;
  private readonly given: Given<typeof KEYS>;
  private readonly scratch = vector();

  constructor(private readonly observer: Observer) {
    this.sighting = new Sighting(observer, 'target');
    this.given = observer.settings.pick(KEYS);
  }

  /** Above the ground. */
  get height(): number {
    const place = this.sighting.place(this.scratch);
    return place[UP]! - this.observer.flight.ground.surfaceAt(place[RIGHT]!, place[FORWARD]!);
  }

  /** Above the sea. */
  get elevation(): number {
    return this.sighting.place(this.scratch)[UP]! + this.observer.flight.ground.originElevation;
  }

  /** In m/s, positive while it comes nearer. */
  get closingSpeed(): number {
    vec3.subtract(this.scratch, this.observer.flight.velocity, this.velocity);
    return vec3.dot(this.scratch, this.sighting.direction);
  }

  update(): void {
    const { targetBearing, targetRange, targetAltitude, targetCourse, targetSpeed, targetDist } = this.given;
    this.kind = this.given.targetKind.oneOf(CONTACT_KINDS);
    this.side = this.given.targetSide.oneOf(SIDES);
    this.course = targetCourse.value;
    setPlace(this.velocity, this.course, targetSpeed.value, 0);

    const height = targetAltitude.or(this.kind === 'airplane' || this.kind === 'heli' ? FLYING_HEIGHT : 0);
    const place = setPlace(this.scratch, targetBearing.value, targetRange.value, height);
    this.sighting.lookAt(this.observer.flight.ground.standOn(place));
    this.sighting.distance = targetDist.or(this.sighting.distance);
  }
}
