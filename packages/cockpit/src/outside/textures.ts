import { clamp, once, seededRandom, smoothStep } from '@boresight/base';
import type { Picture } from '@boresight/graphics';
import { createNoise4D } from 'simplex-noise';

// Each of these repeats without a seam.

const BLOTCH_SIDE = 128;
const FIELDS_SIDE = 512;
/** In texels. A field is cut in two until it is about this long. */
const FIELD_LENGTH = 62;
const HEDGE = [0.62, 0.68, 0.6] as const;
/** Pasture, three greens of crops, stubble and bare earth, as shares of the land's colour. */
const CROPS = [
  [0.88, 0.9, 0.88],
  [0.88, 0.9, 0.88],
  [0.8, 0.88, 0.8],
  [0.76, 0.82, 0.8],
  [0.92, 0.95, 0.84],
  [1, 0.95, 0.96],
  [0.92, 0.8, 0.92],
] as const;

/** From about -1 to 1. Noise that is read on a torus comes round to where it began. */
const blotches = once((): Float32Array => {
  const noise = createNoise4D(seededRandom(11));
  const turn = (2 * Math.PI) / BLOTCH_SIDE;
  return new Float32Array(BLOTCH_SIDE ** 2).map((_, at) => {
    const [x, y] = [(at % BLOTCH_SIDE) * turn, Math.floor(at / BLOTCH_SIDE) * turn];
    const [a, b, c, d] = [Math.cos(x), Math.sin(x), Math.cos(y), Math.sin(y)];
    let sum = 0;
    for (let radius = 0.6, weight = 0.8; radius < 8; radius *= 2.2, weight *= 0.58)
      sum += weight * noise(radius * a, radius * b, radius * c, radius * d);
    return sum;
  });
});

/** `texel` gives a grey level and an alpha, each from 0 to 1. */
function ofBlotches(texel: (blotch: number) => readonly [level: number, alpha: number]): Picture {
  const rgba = new Uint8Array(4 * BLOTCH_SIDE ** 2);
  for (const [at, blotch] of blotches().entries()) {
    const [level, alpha] = texel(blotch);
    rgba.fill(255 * clamp(level, 0, 1), 4 * at, 4 * at + 3);
    rgba[4 * at + 3] = 255 * clamp(alpha, 0, 1);
  }
  return { width: BLOTCH_SIDE, height: BLOTCH_SIDE, rgba };
}

/** Waves, dunes and drifts. */
export const mottling = once(() => ofBlotches((blotch) => [0.91 + 0.09 * blotch, 1]));

/** Laid over the land nearby, whose own texture is too coarse to show a hover's drift. */
export const grain = once(() => ofBlotches((blotch) => [0, 0.16 * blotch]));

export const clouds = once(() =>
  ofBlotches((blotch) => [1 - 0.13 * smoothStep(0.1, 0.9, blotch), smoothStep(-0.45, 0.05, blotch)]),
);

export const fields = once((): Picture => {
  const random = seededRandom(5);
  const rgba = new Uint8Array(4 * FIELDS_SIDE ** 2).fill(255);

  function sow(left: number, top: number, width: number, height: number): void {
    const crop = CROPS[Math.floor(random() * CROPS.length)]!;
    for (let y = top; y < top + height; y++) {
      for (let x = left; x < left + width; x++) {
        const color = x === left || y === top ? HEDGE : crop;
        const shade = 255 * (1 - 0.07 * random());
        for (let part = 0; part < 3; part++) rgba[4 * (y * FIELDS_SIDE + x) + part] = shade * color[part]!;
      }
    }
  }

  function divide(left: number, top: number, width: number, height: number): void {
    const length = Math.max(width, height);
    const cut = Math.round(length * (0.3 + 0.4 * random()));
    if (length < FIELD_LENGTH * (0.6 + random())) sow(left, top, width, height);
    else if (width > height) {
      divide(left, top, cut, height);
      divide(left + cut, top, width - cut, height);
    } else {
      divide(left, top, width, cut);
      divide(left, top + cut, width, height - cut);
    }
  }

  divide(0, 0, FIELDS_SIDE, FIELDS_SIDE);
  return { width: FIELDS_SIDE, height: FIELDS_SIDE, rgba };
});
