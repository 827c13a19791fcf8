import type { ConfigClass, Value } from '@boresight/config';
import type { Vec2 } from '@boresight/parser';
import type { Matrix } from '../geometry/matrix.ts';
import type { NewValue } from '../text/print.ts';

/** A `Move`, ready to be asked about points. */
export interface Motion {
  readonly matrix: Matrix;
  /** Where a point of the display goes. */
  moved(point: Vec2): Vec2;
}

/** A value that takes part in placing something. */
export interface Coordinate {
  /** The property that holds it. */
  readonly property: string;
  readonly value: Value;
  /** How far 1 in it goes on the display, roughly. It decides how many decimals are written. */
  readonly gain: number;
  /** The point that it is an offset of, which could move by gaining a step instead. */
  readonly point?: BarePoint;
  /** What to add to it. */
  change(motion: Motion): number;
}

/** A point that no offset in it can steer, such as `{Center, 1}`. It moves by gaining a step. */
export interface BarePoint {
  readonly property: string;
  readonly value: Value;
  shift(motion: Motion): Vec2;
}

/** One class of what is being moved. */
export interface Part {
  readonly owner: ConfigClass;
  readonly coordinates: readonly Coordinate[];
  readonly barePoints?: readonly BarePoint[];
  /** Those that can be moved alone. */
  readonly points?: readonly Vec2[];
  /** Why it cannot follow, as a sentence. */
  refusal?(motion: Motion): string | undefined;
  /** Other properties that must change with it. */
  settings?(motion: Motion): Readonly<Record<string, NewValue>>;
}

export const itemsOf = (value: Value | undefined): readonly Value[] =>
  value?.kind === 'array' ? value.items : [];

export const difference = (to: Vec2, from: Vec2): Vec2 => [to[0] - from[0], to[1] - from[1]];

export const sum = (one: Vec2, other: Vec2): Vec2 => [one[0] + other[0], one[1] + other[1]];

/** The two values of a property that holds a place on the display itself. */
export function pairCoordinates(
  owner: ConfigClass,
  property: string,
  target: (motion: Motion, at: Vec2) => Vec2,
): Coordinate[] {
  const pair = itemsOf(owner.value(property)).slice(0, 2);
  const at: Vec2 = [(pair[0] && owner.toNumber(pair[0])) ?? 0, (pair[1] && owner.toNumber(pair[1])) ?? 0];
  return pair.map((value, axis) => ({
    property,
    value,
    gain: 1,
    change: (motion) => target(motion, at)[axis]! - at[axis]!,
  }));
}
