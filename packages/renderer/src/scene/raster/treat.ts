import { once } from '@boresight/base';
import type { ColorTreatment } from '@boresight/graphics';

/** Enough that the darkest levels stay apart. */
const LINEAR_STEPS = 8191;

const decoded = once(() =>
  Float32Array.from({ length: 256 }, (_, level) =>
    level <= 10 ? level / 255 / 12.92 : ((level / 255 + 0.055) / 1.055) ** 2.4,
  ),
);

const encoded = once(() =>
  Uint8ClampedArray.from({ length: LINEAR_STEPS + 1 }, (_, step) => {
    const light = step / LINEAR_STEPS;
    return 255 * (light <= 0.0031308 ? 12.92 * light : 1.055 * light ** (1 / 2.4) - 0.055);
  }),
);

/** In place. */
export function treat(rgba: Uint8Array, treatment: ColorTreatment): void {
  const [toLight, toLevel, matrix] = [decoded(), encoded(), Float64Array.from(treatment)];
  for (let at = 0; at < rgba.length; at += 4) {
    const red = toLight[rgba[at]!]!;
    const green = toLight[rgba[at + 1]!]!;
    const blue = toLight[rgba[at + 2]!]!;
    for (let part = 0, row = 0; part < 3; part++, row += 4) {
      const light =
        matrix[row]! * red + matrix[row + 1]! * green + matrix[row + 2]! * blue + matrix[row + 3]!;
      rgba[at + part] =
        toLevel[light >= 1 ? LINEAR_STEPS : light > 0 ? (light * LINEAR_STEPS + 0.5) | 0 : 0]!;
    }
  }
}
