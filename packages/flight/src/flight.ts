import { clamp, RADIANS_PER_DEGREE, tidy } from '@boresight/base';
import type { Given, Settings } from '@boresight/display';
import { isDirection, isNumber } from '@boresight/display';
import { vec3 } from 'gl-matrix';
import {
  ABOVE,
  asin,
  atan2,
  azimuthOf,
  cos,
  FORWARD,
  GRAVITY,
  setDirection,
  setPlace,
  sin,
  UP,
  vector,
} from './geometry.ts';
import { Ground } from './ground.ts';
import { Orientation } from './orientation.ts';

/** The speed in m/s that a fully open throttle holds. */
export const TOP_SPEED = 250;
/** Left to itself the flight path stays level, but never further from the nose than this. */
const WIDEST_LAG_DEGREES = 15;
const STALL_DEGREES = 20;
/** Towards a vertical bank, a level turn would take any load at all. */
const HARDEST_TURN_G = 4;
/** Slower than this in m/s is a hover, in which the wing carries nothing. */
const HOVER_SPEED = 15;
/** On the ground the eye is still above it, so the runway keeps its shape. */
const EYE_HEIGHT = 2;

// biome-ignore format: a row for each topic
const KEYS = [
  'pitch', 'roll', 'heading', 'horizonDive', 'horizonBank',
  'speed', 'vspeed', 'AoA', 'drift', 'velocity', 'windage', 'windSpeed',
  'altitudeAGL', 'altitudeASL', 'groundElevation', 'east', 'north',
  'loadFactor', 'loadRight', 'loadForward',
] as const;

/** Where the aircraft is, how it is turned and how it moves. */
export class Flight {
  readonly frame = new Orientation();
  readonly ground: Ground;
  /** The eye, from the origin on the ground. */
  readonly position = vector();
  /** In the world's frame. The path has a direction even at rest. */
  readonly path = vector();
  readonly velocity = vector();
  readonly wind = vector();
  /** In the aircraft's frame, in m/s²: what an accelerometer feels, and the same without gravity. */
  readonly load = vector();
  readonly acceleration = vector();
  /** Above the land or the water below. */
  height = 0;
  /** How far that is above the sea. */
  groundElevation = 0;
  speed = 0;
  angleOfAttack = 0;
  drift = 0;
  private readonly given: Given<typeof KEYS>;
  private readonly scratch = vector();

  constructor(settings: Settings) {
    this.given = settings.pick(KEYS);
    this.ground = new Ground(settings);
  }

  get isStalled(): boolean {
    return this.angleOfAttack > STALL_DEGREES && Math.abs(this.speed) > HOVER_SPEED;
  }

  /** The load in G that holds this attitude, a bank being a balanced turn. */
  get steadyLoad(): number {
    return clamp(cos(this.frame.pitch) / cos(this.frame.roll), -HARDEST_TURN_G, HARDEST_TURN_G);
  }

  /** How fast the bank turns the heading in a balanced turn, in degrees a second. */
  get turnRate(): number {
    const { roll } = this.frame;
    if (this.speed <= HOVER_SPEED) return 0;
    const load = Math.min(1 / Math.abs(cos(roll)), HARDEST_TURN_G);
    return (GRAVITY * load * sin(roll)) / this.speed / RADIANS_PER_DEGREE;
  }

  update(): void {
    const { heading, pitch, roll, horizonDive, horizonBank, windage, windSpeed } = this.given;
    this.frame.setAngles(
      heading.value,
      horizonDive.or(pitch.value * RADIANS_PER_DEGREE) / RADIANS_PER_DEGREE,
      horizonBank.or(roll.value * RADIANS_PER_DEGREE) / RADIANS_PER_DEGREE,
    );
    setPlace(this.wind, windage.value, windSpeed.value, 0);
    if (this.ground.terrain) this.placeOverTerrain();
    else this.placeOverPlain();
    this.updateVelocity();
    this.updateLoad();
  }

  private placeOverPlain(): void {
    const { altitudeAGL, altitudeASL, groundElevation, east, north } = this.given;
    const fromSea = isNumber(altitudeASL) && !isNumber(altitudeAGL);
    this.height = fromSea ? Math.max(altitudeASL.number - groundElevation.value, 0) : altitudeAGL.value;
    this.groundElevation = isNumber(altitudeASL)
      ? tidy(altitudeASL.number - this.height)
      : groundElevation.value;
    this.ground.update(this.groundElevation);
    vec3.set(this.position, east.value, Math.max(this.height, EYE_HEIGHT), north.value);
  }

  /** A terrain cannot move to suit two altitudes, so the one above the sea decides. */
  private placeOverTerrain(): void {
    const { altitudeAGL, altitudeASL, east, north } = this.given;
    this.ground.update(0);
    const surface = this.ground.surfaceAt(east.value, north.value);
    this.groundElevation = tidy(this.ground.originElevation + surface);
    this.height = isNumber(altitudeASL)
      ? Math.max(altitudeASL.number - this.groundElevation, 0)
      : altitudeAGL.value;
    vec3.set(this.position, east.value, surface + Math.max(this.height, EYE_HEIGHT), north.value);
  }

  private updateVelocity(): void {
    const { speed, vspeed, AoA, drift, velocity } = this.given;
    const { frame, path } = this;
    this.speed = speed.value;
    const sideways = drift.or(this.crabAngle());
    if (isDirection(velocity)) {
      frame.toWorld(path, setDirection(path, velocity.azimuth, velocity.elevation));
    } else if (isNumber(AoA)) {
      frame.toWorld(path, setDirection(path, sideways, -AoA.number));
    } else {
      const level = frame.pitch - clamp(frame.pitch, -WIDEST_LAG_DEGREES, WIDEST_LAG_DEGREES);
      // `|| 0` is for standing still, where the ratio is 0 / 0.
      const climb = isNumber(vspeed) ? asin(vspeed.number / this.speed || 0) : level;
      setDirection(path, frame.heading + sideways, climb);
    }
    vec3.scale(this.velocity, path, this.speed);
    this.velocity[UP] = vspeed.or(this.velocity[UP]!);

    const seen = frame.fromWorld(this.scratch, path);
    this.angleOfAttack = -asin(seen[UP]!);
    this.drift = isDirection(velocity) ? azimuthOf(seen) : sideways;
  }

  /** A crosswind carries the flight path off the nose. A hovering pilot holds against it. */
  private crabAngle(): number {
    const { windage, windSpeed } = this.given;
    const crosswind = windSpeed.value * sin(windage.value - this.frame.heading);
    return this.speed > HOVER_SPEED ? atan2(crosswind, this.speed) : 0;
  }

  private updateLoad(): void {
    const { loadFactor, loadRight, loadForward } = this.given;
    const sky = this.frame.fromWorld(this.scratch, ABOVE);
    vec3.set(this.load, loadRight.value, loadFactor.or(this.steadyLoad), loadForward.or(sky[FORWARD]!));
    vec3.scale(this.load, this.load, GRAVITY);
    vec3.scaleAndAdd(this.acceleration, this.load, sky, -GRAVITY);
  }
}
