import type { WeaponKind } from '@boresight/parser';
import { vec3 } from 'gl-matrix';
import type { Flight } from './flight.ts';
import { flatLength, GRAVITY, UP, type Vector, vector } from './geometry.ts';

/** One typical round of each kind: its speed in m/s on leaving, and the share of speed that it loses a second. */
export const ROUNDS: Readonly<Record<WeaponKind, { readonly speed: number; readonly drag: number }>> = {
  mgun: { speed: 1000, drag: 0.25 },
  rocket: { speed: 600, drag: 0.1 },
  bomb: { speed: 0, drag: 0.005 },
  aamissile: { speed: 700, drag: 0.05 },
  atmissile: { speed: 300, drag: 0.05 },
};

const LONGEST_FLIGHT_SECONDS = 256;
/** Halvings of the longest flight: down to a quarter of a microsecond. */
const BISECTIONS = 30;

/** The path of an unguided round, with drag in proportion to its airspeed, which has a closed form. */
export class Trajectory {
  private drag = 1;
  /** The velocity that it tends to, and how far it starts from that. */
  private readonly terminal = vector();
  private readonly excess = vector();
  private readonly scratch = vector();

  launch(kind: WeaponKind, aim: Vector, { velocity, wind }: Flight): void {
    const { speed, drag } = ROUNDS[kind];
    this.drag = drag;
    vec3.copy(this.terminal, wind);
    this.terminal[UP] = -GRAVITY / drag;
    vec3.scaleAndAdd(this.excess, velocity, aim, speed);
    vec3.subtract(this.excess, this.excess, this.terminal);
  }

  /** From where it was fired. */
  offsetAfter(out: Vector, seconds: number): Vector {
    vec3.scale(out, this.terminal, seconds);
    vec3.scaleAndAdd(out, out, this.excess, (1 - Math.exp(-this.drag * seconds)) / this.drag);
    return out;
  }

  /** When it first meets the ground, if it was fired from there. NaN if it takes too long. */
  secondsToGround({ position, ground }: Flight): number {
    const toLowest = this.secondsUntil(position[UP]! - ground.lowestSurface, Number.POSITIVE_INFINITY);
    if (!ground.terrain) return toLowest;
    const seconds = toLowest || LONGEST_FLIGHT_SECONDS;
    const fastest = flatLength(this.terminal) + flatLength(this.excess);
    const placeAfter = (time: number): Vector => {
      vec3.add(this.scratch, this.offsetAfter(this.scratch, time), position);
      return this.scratch;
    };
    return ground.firstHit(placeAfter, seconds, fastest * seconds) || toLowest;
  }

  /** When it has first fallen `drop` metres, or is `range` metres away. NaN if it takes too long. */
  secondsUntil(drop: number, range: number): number {
    let early = 0;
    let late = LONGEST_FLIGHT_SECONDS;
    for (let step = 0; step < BISECTIONS; step++) {
      const middle = (early + late) / 2;
      const offset = this.offsetAfter(this.scratch, middle);
      if (-offset[UP]! >= drop || vec3.length(offset) >= range) late = middle;
      else early = middle;
    }
    return late < LONGEST_FLIGHT_SECONDS ? late : Number.NaN;
  }
}
