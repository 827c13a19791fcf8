import type { Lettering } from '@boresight/parser';

const MOST_DECIMALS = 20;
const MOST_PADDED_CHARACTERS = 64;
/** A guess at `sourcePrecision = -1`: up to this many decimals, without trailing zeros. */
const AUTOMATIC_DECIMALS = 6;

/** Writes numbers as a text or a scale shows them. It makes a new string only when the digits change. */
export class NumberFormat {
  private readonly decimals: number;
  private readonly unitsPerOne: number;
  private units = Number.NaN;
  private text = '';

  constructor(private readonly lettering: Pick<Lettering, 'precision' | 'length'>) {
    const { precision } = lettering;
    this.decimals = precision >= 0 ? Math.min(Math.trunc(precision), MOST_DECIMALS) : AUTOMATIC_DECIMALS;
    this.unitsPerOne = 10 ** this.decimals;
  }

  format(value: number): string {
    // Halves round up, so that the `sourceOffset = -0.5` of clocks and grids is a floor even at 0.
    const units = Math.round(value * this.unitsPerOne);
    if (units !== this.units) {
      this.units = units;
      this.text = Number.isFinite(units) ? this.write(units / this.unitsPerOne) : '';
    }
    return this.text;
  }

  private write(rounded: number): string {
    const { precision, length } = this.lettering;
    const sign = rounded < 0 ? '-' : '';
    const fixed = Math.abs(rounded).toFixed(this.decimals);
    const digits = precision >= 0 ? fixed : String(Number(fixed));
    return sign + digits.padStart(Math.min(length, MOST_PADDED_CHARACTERS) - sign.length, '0');
  }
}

/** Lets a value that is on a limit but for rounding, such as 3 × 0.1, count as within it. */
const LIMIT_TOLERANCE = 1e-9;

/** Whether a value lies within a text's or a scale's `min` and `max`. NaN does not. */
export function isWithinLimits(value: number, { min, max }: Lettering): boolean {
  return value >= (min ?? -Infinity) - LIMIT_TOLERANCE && value <= (max ?? Infinity) + LIMIT_TOLERANCE;
}
