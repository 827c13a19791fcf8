import type { Vec2 } from '@boresight/parser';

const NUMBER = /[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/gi;
const LENGTH = new RegExp(`^\\s*(${NUMBER.source})\\s*([a-z]*|%)\\s*$`, 'i');
const PIXELS_PER_UNIT = new Map(
  Object.entries({ '': 1, px: 1, pt: 96 / 72, pc: 16, in: 96, cm: 96 / 2.54, mm: 96 / 25.4, em: 16, ex: 8 }),
);

export const numbersIn = (text = ''): number[] => (text.match(NUMBER) ?? []).map(Number);

/** In user units. A percentage is of `whole`. */
export function lengthOf(text: string | undefined, whole: number): number | undefined {
  const [, digits, unit = ''] = LENGTH.exec(text ?? '') ?? [];
  const scale = unit === '%' ? whole / 100 : PIXELS_PER_UNIT.get(unit.toLowerCase());
  const length = Number(digits) * (scale ?? Number.NaN);
  return Number.isFinite(length) ? length : undefined;
}

/** What a percentage is of, where it is neither a width nor a height. */
export const diagonalOf = ([width, height]: Vec2): number => Math.hypot(width, height) / Math.SQRT2;
