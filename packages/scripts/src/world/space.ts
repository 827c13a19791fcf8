import { asBearing, RADIANS_PER_DEGREE } from '@boresight/base';
import { asArray, asNumber, type SqfValue } from '@boresight/sqf';
import { vec3 } from 'gl-matrix';

/** In SQF's order. In the world that is east, north and up; on a model, right, forward and up. */
export type Triple = [number, number, number];

/** Where a thing is, how it is turned and how it moves. */
export interface Pose {
  /** From the map's south-west corner, and above the sea. */
  readonly position: Triple;
  readonly velocity: Triple;
  readonly forward: Triple;
  readonly up: Triple;
}

export const standingAt = (position: Triple, heading = 0): Pose => ({
  position,
  velocity: [0, 0, 0],
  forward: directionOf(heading, 0),
  up: [0, 0, 1],
});

/** The aircraft model's vectors have up in the middle. */
export const fromFlight = (vector: ArrayLike<number>): Triple => [vector[0]!, vector[2]!, vector[1]!];

/** As SQF has them. A sum with 0 clears the sign of a negative zero, which `str` would print. */
export const floats = (numbers: readonly number[]): number[] =>
  numbers.map((number) => Math.fround(number) + 0);

/** A position may leave out its height. */
export function asTriple(value: SqfValue | undefined): Triple {
  const [x, y, z] = asArray(value);
  return [asNumber(x), asNumber(y), asNumber(z ?? 0)];
}

export const plus = (one: Triple, other: Triple): Triple => vec3.add([0, 0, 0], one, other) as Triple;
export const minus = (one: Triple, other: Triple): Triple => vec3.subtract([0, 0, 0], one, other) as Triple;
export const rightOf = ({ forward, up }: Pose): Triple => vec3.cross([0, 0, 0], forward, up) as Triple;

export function directionToWorld(pose: Pose, [right, forward, up]: Triple): Triple {
  const sum = vec3.scale([0, 0, 0], rightOf(pose), right);
  vec3.scaleAndAdd(sum, sum, pose.forward, forward);
  return vec3.scaleAndAdd(sum, sum, pose.up, up) as Triple;
}

export const directionToModel = (pose: Pose, world: Triple): Triple => [
  vec3.dot(world, rightOf(pose)),
  vec3.dot(world, pose.forward),
  vec3.dot(world, pose.up),
];

export const placeToWorld = (pose: Pose, local: Triple): Triple =>
  plus(pose.position, directionToWorld(pose, local));
export const placeToModel = (pose: Pose, world: Triple): Triple =>
  directionToModel(pose, minus(world, pose.position));

export const degreesOf = (y: number, x: number): number => Math.atan2(y, x) / RADIANS_PER_DEGREE;
export const bearingOf = ([east, north]: Triple): number => asBearing(degreesOf(east, north));
export const elevationOf = ([east, north, up]: Triple): number => degreesOf(up, Math.hypot(east, north));

export function directionOf(bearingDegrees: number, elevationDegrees: number): Triple {
  const [bearing, elevation] = [bearingDegrees * RADIANS_PER_DEGREE, elevationDegrees * RADIANS_PER_DEGREE];
  return [
    Math.sin(bearing) * Math.cos(elevation),
    Math.cos(bearing) * Math.cos(elevation),
    Math.sin(elevation),
  ];
}
