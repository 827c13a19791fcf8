import { clamp, RADIANS_PER_DEGREE } from '@boresight/base';
import type { Rgb, Sky } from '@boresight/graphics';

/** A step is about a twentieth of a degree. */
export const SKY_STEPS = 2048;

const tables = new WeakMap<Sky, Uint8Array>();

/**
 * Two rows of RGBA, whose sum is the sky in a direction, so that a pixel needs no trigonometry. The first goes by
 * the direction's upward part, from -1 to 1. The second goes by its distance from the sun's, from 0 to 2.
 */
export function skyTable(sky: Sky): Uint8Array {
  let table = tables.get(sky);
  if (table) return table;
  const texels = new Uint8ClampedArray(8 * SKY_STEPS);
  for (let step = 0; step < SKY_STEPS; step++) {
    const share = (step + 0.5) / SKY_STEPS;
    const gradient = gradientAt(sky, Math.asin(2 * share - 1) / RADIANS_PER_DEGREE);
    const glow = glowAt(sky, (2 * Math.asin(share)) / RADIANS_PER_DEGREE);
    for (let part = 0; part < 3; part++) {
      texels[4 * step + part] = 255 * gradient[part]!;
      texels[4 * (SKY_STEPS + step) + part] = 255 * glow[part]!;
    }
  }
  table = new Uint8Array(texels.buffer);
  tables.set(sky, table);
  return table;
}

function gradientAt({ gradient }: Sky, degrees: number): Rgb {
  const above = gradient.find((stop) => stop.elevationDegrees > degrees) ?? gradient.at(-1);
  const below = gradient.findLast((stop) => stop.elevationDegrees <= degrees) ?? above;
  if (!above || !below) return [0, 0, 0];
  const span = above.elevationDegrees - below.elevationDegrees;
  const share = span > 0 ? clamp((degrees - below.elevationDegrees) / span, 0, 1) : 0;
  const mixed = (part: 0 | 1 | 2): number =>
    below.color[part] + share * (above.color[part] - below.color[part]);
  return [mixed(0), mixed(1), mixed(2)];
}

function glowAt({ glows }: Sky, degrees: number): Rgb {
  const sum: [number, number, number] = [0, 0, 0];
  for (const { color, radiusDegrees, falloff } of glows) {
    if (degrees >= radiusDegrees) continue;
    const strength = (1 - degrees / radiusDegrees) ** falloff;
    for (const part of [0, 1, 2] as const) sum[part] += strength * color[part];
  }
  return sum;
}
