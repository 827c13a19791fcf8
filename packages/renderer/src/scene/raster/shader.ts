import type { Color, Haze, Lens } from '@boresight/graphics';
import { packColor } from './sample-buffer.ts';
import { type Sampler, texelOffset } from './sampler.ts';
import { BLUE, GREEN, NEARNESS, RED, U, V, VERTEX, X, Y } from './vertices.ts';

/** What remains of a colour, by 256ths of the haze's distance. Beyond the table it is under half a level of 255. */
const HAZE_STEPS = 256;
const CLARITY = Float32Array.from({ length: 7 * HAZE_STEPS }, (_, step) =>
  Math.exp(-(step + 0.5) / HAZE_STEPS),
);

/** What `shade` gives for a point with too little alpha. */
export const LEFT_OUT = -1;

const [LEAST_ALPHA, HAZE_STEPS_PER_METRE, LENS_X, LENS_Y, FOCAL_LENGTH] = [0, 1, 2, 3, 4];

/** Gives the colour of a point of a triangle. */
export class Shader {
  /** The alpha of the last point, from 0 to 256. */
  weight = 0;
  /** For each part of a vertex: its value at the picture's corner, and how it changes across and down. */
  readonly base = new Float64Array(VERTEX);
  readonly perX = new Float64Array(VERTEX);
  readonly perY = new Float64Array(VERTEX);
  private readonly color: Float64Array;
  private readonly hazeColor: Float64Array;
  private readonly settings: Float64Array;

  constructor(
    color: Color,
    private readonly sampler: Sampler | undefined,
    haze: Haze | undefined,
    lens: Lens,
    leastAlpha: number,
  ) {
    this.color = Float64Array.from(color);
    this.hazeColor = Float64Array.from(haze?.color ?? [0, 0, 0], (part) => 255 * part);
    const stepsPerMetre = haze ? HAZE_STEPS / haze.distanceMetres : 0;
    this.settings = Float64Array.of(leastAlpha, stepsPerMetre, lens.x, lens.y, lens.focalLength);
  }

  setTriangle(numbers: Float64Array, a: number): void {
    const b = a + VERTEX;
    const c = b + VERTEX;
    const bx = numbers[b + X]! - numbers[a + X]!;
    const by = numbers[b + Y]! - numbers[a + Y]!;
    const cx = numbers[c + X]! - numbers[a + X]!;
    const cy = numbers[c + Y]! - numbers[a + Y]!;
    const perArea = 1 / (bx * cy - cx * by);
    for (let part = NEARNESS; part < VERTEX; part++) {
      const toB = numbers[b + part]! - numbers[a + part]!;
      const toC = numbers[c + part]! - numbers[a + part]!;
      const perX = (toB * cy - toC * by) * perArea;
      const perY = (toC * bx - toB * cx) * perArea;
      this.perX[part] = perX;
      this.perY[part] = perY;
      this.base[part] = numbers[a + part]! - perX * numbers[a + X]! - perY * numbers[a + Y]!;
    }
  }

  /** The point is in eighths of a pixel, since whole numbers pass between functions for nothing. */
  shade(eighthsX: number, eighthsY: number): number {
    const { base, perX, perY, color, sampler, settings } = this;
    const x = eighthsX / 8;
    const y = eighthsY / 8;
    const distance = 1 / (base[NEARNESS]! + perX[NEARNESS]! * x + perY[NEARNESS]! * y);
    let texel = -1;
    if (sampler) {
      const u = (base[U]! + perX[U]! * x + perY[U]! * y) * distance;
      const v = (base[V]! + perX[V]! * x + perY[V]! * y) * distance;
      const stretch =
        (perX[U]! - u * perX[NEARNESS]!) * (perY[V]! - v * perY[NEARNESS]!) -
        (perY[U]! - u * perY[NEARNESS]!) * (perX[V]! - v * perX[NEARNESS]!);
      const level = sampler.levelFor(
        Math.abs(stretch) * distance * distance * sampler.width * sampler.height,
      );
      texel = level.at(texelOffset(u, level.width), texelOffset(v, level.height));
    }
    const alpha = (color[3]! * (texel >>> 24)) / 255;
    if (alpha < settings[LEAST_ALPHA]!) return LEFT_OUT;
    this.weight = Math.min(256, 256 * alpha + 0.5) | 0;

    const gain = sampler?.isScreen ? distance / alpha : distance;
    const red = (texel & 255) * color[0]! * (base[RED]! + perX[RED]! * x + perY[RED]! * y) * gain;
    const green =
      ((texel >> 8) & 255) * color[1]! * (base[GREEN]! + perX[GREEN]! * x + perY[GREEN]! * y) * gain;
    const blue = ((texel >> 16) & 255) * color[2]! * (base[BLUE]! + perX[BLUE]! * x + perY[BLUE]! * y) * gain;
    if (settings[HAZE_STEPS_PER_METRE] === 0) return packColor(red, green, blue);

    const { hazeColor } = this;
    const across = (x - settings[LENS_X]!) / settings[FOCAL_LENGTH]!;
    const down = (y - settings[LENS_Y]!) / settings[FOCAL_LENGTH]!;
    const step = distance * Math.sqrt(1 + across * across + down * down) * settings[HAZE_STEPS_PER_METRE]!;
    const clarity = step >= 0 && step < CLARITY.length ? CLARITY[step | 0]! : 0;
    return packColor(
      hazeColor[0]! + clarity * (red - hazeColor[0]!),
      hazeColor[1]! + clarity * (green - hazeColor[1]!),
      hazeColor[2]! + clarity * (blue - hazeColor[2]!),
    );
  }
}
