import { clamp, RADIANS_PER_DEGREE } from '@boresight/base';
import type { State } from '@boresight/display';
import { isNumber, mergeStates, Settings } from '@boresight/display';
import type { Terrain } from '@boresight/formats';
import { Flight, TOP_SPEED } from './flight.ts';
import { FORWARD, GRAVITY, RIGHT, UP } from './geometry.ts';
import { Orientation } from './orientation.ts';
import { Playhead } from './scenario/playhead.ts';

/** Each from -1 to 1. Positive is nose up, right wing down, nose right, and opening the throttle. */
export interface Controls {
  readonly pitch: number;
  readonly roll: number;
  readonly yaw: number;
  readonly throttle: number;
}

/** At full deflection, in degrees a second. */
const PITCH_RATE = 25;
const ROLL_RATE = 90;
const YAW_RATE = 15;
/** Of the lever's travel, a second. */
const THROTTLE_RATE = 0.5;
/** At speed, this limits the pitch rate. */
const HARDEST_PULL_G = 6;
const FULL_PULL_AOA_DEGREES = 10;
/** The time constants with which the speed follows the throttle, and the flight path the nose. */
const SPEED_LAG_SECONDS = 6;
const PATH_LAG_SECONDS = 0.6;

const STEP_SECONDS = 1 / 30;
const LONGEST_SECONDS = 60;
/** With fewer, a light touch would be rounded away at a high frame rate. */
const DECIMALS = 6;

/** Keys that would hold the aircraft against its controls. */
const RELEASED = new Set(
  'horizondive horizonbank velocity velocitytoview vspeed altitudeasl loadright loadforward'.split(' '),
);

/** The state after some seconds at the controls of a forgiving aircraft. Keys that are not about flight stay. */
export function fly(state: State, controls: Controls, seconds: number, terrain?: Terrain): State {
  const total = clamp(seconds || 0, 0, LONGEST_SECONDS);
  const steps = Math.ceil(total / STEP_SECONDS);
  const settings = new Settings();
  const playhead = new Playhead(settings);
  const flight = new Flight(settings);
  flight.ground.terrain = terrain;

  let flown = state;
  for (let step = 0; step < steps; step++) {
    playhead.seek({ set: flown, timeSeconds: 0 }, 0);
    flight.update();
    const throttle = settings.get('throttle').or(flight.speed / TOP_SPEED);
    const moved = advance(flight, throttle, controls, total / steps);
    // Releasing altitudeASL must not move the ground.
    if (!terrain && isNumber(settings.get('altitudeASL'))) moved.groundElevation = flight.groundElevation;
    const kept = Object.entries(flown).filter(([key]) => !RELEASED.has(key.toLowerCase()));
    flown = mergeStates(Object.fromEntries(kept), roundedState(moved));
  }
  return flown;
}

function advance(flight: Flight, lever: number, controls: Controls, seconds: number): Record<string, number> {
  const { frame, speed, velocity, position, ground } = flight;
  const deflection = (axis: keyof Controls): number => clamp(controls[axis] || 0, -1, 1);
  const pitchRate =
    deflection('pitch') *
    Math.min(PITCH_RATE, (HARDEST_PULL_G * GRAVITY) / Math.abs(speed) / RADIANS_PER_DEGREE);
  const turned = new Orientation();
  turned.setTurned(
    frame,
    deflection('yaw') * YAW_RATE * seconds,
    pitchRate * seconds,
    deflection('roll') * ROLL_RATE * seconds,
  );
  turned.setAngles(turned.heading + flight.turnRate * seconds, turned.pitch, turned.roll);

  const throttle = clamp(lever + deflection('throttle') * THROTTLE_RATE * seconds, 0, 1);
  const push = (throttle * TOP_SPEED - speed) / SPEED_LAG_SECONDS - GRAVITY * flight.path[UP]!;
  const settle = (from: number, to: number): number => from + ((to - from) * seconds) / PATH_LAG_SECONDS;
  const east = position[RIGHT]! + velocity[RIGHT]! * seconds;
  const north = position[FORWARD]! + velocity[FORWARD]! * seconds;
  const groundRise = ground.surfaceAt(east, north) - ground.surfaceAt(position[RIGHT]!, position[FORWARD]!);
  return {
    pitch: turned.pitch,
    roll: turned.roll,
    heading: turned.heading,
    speed: Math.max(speed + push * seconds, 0),
    throttle,
    AoA: settle(flight.angleOfAttack, deflection('pitch') * FULL_PULL_AOA_DEGREES),
    drift: settle(flight.drift, 0),
    loadFactor: flight.steadyLoad + (speed * pitchRate * RADIANS_PER_DEGREE) / GRAVITY,
    east,
    north,
    altitudeAGL: Math.max(flight.height + velocity[UP]! * seconds - groundRise, 0),
  };
}

const roundedState = (numbers: Record<string, number>): State =>
  Object.fromEntries(
    Object.entries(numbers).map(([key, value]) => [key, Number(value.toFixed(DECIMALS)) + 0]),
  );
