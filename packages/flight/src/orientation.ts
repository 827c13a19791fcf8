import { asBearing, asTurn, tidy } from '@boresight/base';
import { quat, vec3 } from 'gl-matrix';
import {
  ABOVE,
  AHEAD,
  atan2,
  azimuthOf,
  elevationOf,
  RIGHT,
  type Rotation,
  rotation,
  turn,
  UP,
  type Vector,
  vector,
} from './geometry.ts';

/** In degrees. Pitch is within ±90, roll within ±180, and heading from 0 up to 360. */
export interface Attitude {
  readonly pitch: number;
  readonly roll: number;
  readonly heading: number;
}

/** How the aircraft, or a view from it, is turned in the world. */
export class Orientation implements Attitude {
  pitch = 0;
  roll = 0;
  heading = 0;
  /** From this frame to the world's. */
  readonly rotation: Rotation = rotation();
  private readonly inverse = rotation();
  private readonly axis = vector();

  /** A pitch past the vertical comes out as in a loop: upside down, and heading back. */
  setAngles(heading: number, pitch: number, roll: number): void {
    const isOver = Math.abs(asTurn(pitch)) > 90;
    this.pitch = asTurn(isOver ? 180 - pitch : pitch);
    this.roll = asTurn(isOver ? roll + 180 : roll);
    this.heading = asBearing(isOver ? heading + 180 : heading);
    quat.identity(this.rotation);
    turn(this.rotation, this.heading, this.pitch, this.roll);
    quat.conjugate(this.inverse, this.rotation);
  }

  /** Becomes `from`, turned about that frame's own axes. */
  setTurned(from: Orientation, yaw: number, pitch: number, roll: number): void {
    if (yaw === 0 && pitch === 0 && roll === 0) {
      this.setAngles(from.heading, from.pitch, from.roll);
      return;
    }
    quat.copy(this.rotation, from.rotation);
    turn(this.rotation, yaw, pitch, roll);
    quat.conjugate(this.inverse, this.rotation);

    const nose = this.toWorld(this.axis, AHEAD);
    this.pitch = tidy(elevationOf(nose));
    this.heading = asBearing(azimuthOf(nose));
    const sky = this.fromWorld(this.axis, ABOVE);
    this.roll = asTurn(atan2(-sky[RIGHT]!, sky[UP]!));
  }

  toWorld(out: Vector, local: Vector): Vector {
    vec3.transformQuat(out, local, this.rotation);
    return out;
  }

  fromWorld(out: Vector, world: Vector): Vector {
    vec3.transformQuat(out, world, this.inverse);
    return out;
  }
}
