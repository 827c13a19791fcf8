export const RADIANS_PER_DEGREE = Math.PI / 180;

export const clamp = (value: number, min: number, max: number): number => Math.min(max, Math.max(min, value));

/** Eases from 0 at `from` to 1 at `to`. */
export function smoothStep(from: number, to: number, value: number): number {
  const share = clamp((value - from) / (to - from), 0, 1);
  return share * share * (3 - 2 * share);
}

/** Drops the error of trigonometry, which would make `vspeed > 0` hold in level flight. */
export const tidy = (value: number): number => Math.round(value * 1e9) / 1e9 + 0;

/** From 0 up to 360. */
export function asBearing(degrees: number): number {
  const turns = Math.floor(tidy(degrees) / 360);
  return tidy(degrees - 360 * turns);
}

/** From above -180 to 180. */
export const asTurn = (degrees: number): number => tidy(180 - asBearing(180 - degrees));
