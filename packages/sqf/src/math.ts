import { RADIANS_PER_DEGREE } from '@boresight/base';

/** Exact at the quarter turns, where a double would leave 1e-16 for zero. */
function sine(degrees: number): number {
  return degrees % 180 === 0 ? 0 : Math.sin(degrees * RADIANS_PER_DEGREE);
}

/** SQF's functions of one number. Angles are degrees. */
export const UNARY_MATH: ReadonlyMap<string, (x: number) => number> = new Map(
  Object.entries<(x: number) => number>({
    '-': (x) => 0 - x,
    '+': (x) => x,
    abs: Math.abs,
    sqrt: Math.sqrt,
    sin: sine,
    cos: (x) => sine(x + 90),
    tan: (x) => Math.tan(x * RADIANS_PER_DEGREE),
    tg: (x) => Math.tan(x * RADIANS_PER_DEGREE),
    asin: (x) => Math.asin(x) / RADIANS_PER_DEGREE,
    acos: (x) => Math.acos(x) / RADIANS_PER_DEGREE,
    atan: (x) => Math.atan(x) / RADIANS_PER_DEGREE,
    atg: (x) => Math.atan(x) / RADIANS_PER_DEGREE,
    exp: Math.exp,
    ln: Math.log,
    log: Math.log10,
    floor: Math.floor,
    ceil: Math.ceil,
    round: (x) => Math.floor(x + 0.5),
    rad: (x) => x * RADIANS_PER_DEGREE,
    deg: (x) => x / RADIANS_PER_DEGREE,
  }),
);

/** SQF's functions of two numbers. */
export const BINARY_MATH: ReadonlyMap<string, (a: number, b: number) => number> = new Map(
  Object.entries<(a: number, b: number) => number>({
    '^': (a, b) => a ** b,
    '*': (a, b) => a * b,
    '/': (a, b) => a / b,
    '%': (a, b) => a % b,
    mod: (a, b) => a % b,
    atan2: (a, b) => Math.atan2(a, b) / RADIANS_PER_DEGREE,
    '+': (a, b) => a + b,
    '-': (a, b) => a - b,
    min: Math.min,
    max: Math.max,
  }),
);
