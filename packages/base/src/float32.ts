/** The powers of ten that a double holds exactly, so that dividing by one rounds correctly. */
export const POWERS_OF_TEN: readonly number[] = Array.from({ length: 23 }, (_, power) =>
  Number(`1e${power}`),
);

/**
 * The shortest decimal that is the same 32-bit float: 0.1 for 0.10000000149.
 *
 * Arithmetic rounds to 32 bits at every step, as in the game, since `floor`, `mod` and comparisons show the
 * difference. Results then pass through here once, to keep that noise out of frames and dumps.
 * `Math.fround` gives the game's exact value back.
 */
export function tidyFloat32(value: number): number {
  const single = Math.fround(value);
  if (Number.isInteger(single) || !Number.isFinite(single)) return single;
  for (const scale of POWERS_OF_TEN) {
    const decimal = Math.round(single * scale) / scale;
    if (Math.fround(decimal) === single) return decimal;
  }
  return single;
}
