import type { Given } from '@boresight/display';
import { vec3 } from 'gl-matrix';
import type { Aircraft } from './aircraft.ts';
import { AHEAD, setDirection, vector } from './geometry.ts';
import { Sighting } from './sighting.ts';
import { ROUNDS, Trajectory } from './trajectory.ts';
import type { Weapons } from './weapons.ts';

const SHORT_SCALES = [1000, 2000];
const SCALE_STEP = 5000;
/** Where the pod looks without a target, below the nose. */
const POD_DEPRESSION_DEGREES = 5;
const LASER_REACH = 10000;
/** The ground that a target stands on does not hide it. */
const TARGET_RADIUS = 5;

const KEYS = [
  'turretYaw',
  'turretPitch',
  'lockRangeMin',
  'lockRangeMax',
  'pilotCameraLock',
  'larTop',
] as const;

/** Where the turret, the weapon and the targeting pod point, and what a shot would do. */
export class FireControl {
  readonly turret: Sighting;
  readonly weapon: Sighting;
  readonly impact: Sighting;
  /** Where a shot would be at the target's distance, less what the target moves meanwhile. */
  readonly lead: Sighting;
  readonly pod: Sighting;
  readonly podTarget: Sighting;
  flightSeconds = 0;
  /** 0 while the pod sees no ground within reach. */
  laserDistance = 0;
  private readonly given: Given<typeof KEYS>;
  private readonly trajectory = new Trajectory();
  private readonly scratch = vector();

  constructor(
    private readonly aircraft: Aircraft,
    private readonly weapons: Weapons,
    private readonly isWeaponFixed: boolean,
  ) {
    this.turret = new Sighting(aircraft, 'turret');
    this.weapon = new Sighting(aircraft, 'weapon');
    this.impact = new Sighting(aircraft, 'impactPoint');
    this.lead = new Sighting(aircraft, 'impactPointWeaponRelative', 'impactPointToViewWeaponRelative');
    this.pod = new Sighting(aircraft, 'pilotCamera');
    this.podTarget = new Sighting(aircraft, 'pilotCameraTarget');
    this.given = aircraft.settings.pick(KEYS);
  }

  get shortestLock(): number {
    return this.given.lockRangeMin.value;
  }

  get longestLock(): number {
    return this.given.lockRangeMax.value;
  }

  /** The top of the launch range scale: 1, 2, 5, 10, 15 km and so on. */
  get scaleTop(): number {
    const { larTop } = this.given;
    for (const top of SHORT_SCALES) if (this.longestLock <= top) return larTop.or(top);
    return larTop.or(Math.ceil(this.longestLock / SCALE_STEP) * SCALE_STEP);
  }

  /** A distance as a share of the launch range scale. */
  onScale(metres: number): number {
    return metres / Math.max(this.scaleTop, 1);
  }

  update(): void {
    const { turretYaw, turretPitch } = this.given;
    const { frame } = this.aircraft.flight;
    const aim = this.scratch;
    this.turret.lookAlong(frame.toWorld(aim, setDirection(aim, turretYaw.value, turretPitch.value)));
    this.weapon.lookAlong(this.isWeaponFixed ? frame.toWorld(aim, AHEAD) : this.turret.direction);
    if (this.weapons.isMissile && this.aircraft.target.sighting.isPresent) this.guideShot();
    else this.dropShot();
    this.pointPod();
  }

  private guideShot(): void {
    const { target } = this.aircraft;
    const { speed } = ROUNDS[this.weapons.kind!];
    this.flightSeconds = target.sighting.distance / (speed + Math.max(target.closingSpeed, -speed / 2));
    this.impact.lookAlong(target.sighting.offset(this.scratch));
    this.lead.lookAlong(this.scratch);
  }

  private dropShot(): void {
    const { flight, target } = this.aircraft;
    const trajectory = this.trajectory;
    const offset = this.scratch;
    trajectory.launch(this.weapons.kind ?? 'mgun', this.weapon.direction, flight);
    const toGround = trajectory.secondsToGround(flight);
    this.flightSeconds = toGround || 0;
    this.impact.lookAlong(trajectory.offsetAfter(offset, this.flightSeconds), toGround > 0);

    const { isPresent, distance } = target.sighting;
    const toTarget = isPresent ? trajectory.secondsUntil(Number.POSITIVE_INFINITY, distance) : Number.NaN;
    if (toTarget > 0)
      vec3.scaleAndAdd(offset, trajectory.offsetAfter(offset, toTarget), target.velocity, -toTarget);
    this.lead.lookAlong(offset, toTarget > 0 || toGround > 0);
  }

  private pointPod(): void {
    const { flight, target } = this.aircraft;
    const { pod, podTarget } = this;
    const { isPresent, direction, distance } = target.sighting;
    const resting = flight.frame.toWorld(
      this.scratch,
      setDirection(this.scratch, 0, -POD_DEPRESSION_DEGREES),
    );
    pod.lookAlong(isPresent ? direction : resting);
    podTarget.lookAlong(pod.direction, this.given.pilotCameraLock.isOn);

    const isOnTarget = isPresent && vec3.equals(pod.direction, direction);
    const toGround = (reach: number): number =>
      flight.ground.distanceAlong(flight.position, pod.direction, reach);
    if (!isOnTarget) this.laserDistance = toGround(LASER_REACH) || 0;
    // A hill may stand in the way.
    else this.laserDistance = (flight.ground.terrain && toGround(distance - TARGET_RADIUS)) || distance;
  }
}
