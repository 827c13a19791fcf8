import type { Picture } from '@boresight/graphics';
import type { Ink } from './ink.ts';
import type { Patch } from './painter.ts';

/**
 * A patch as a picture of its own, in its ink's colour, for back ends that can neither tint nor
 * filter well. Cut out, a glyph cannot take on the edges of its neighbours on the page.
 */
export interface SpritePlan {
  /** The same for all plans that give the same picture. */
  readonly key: string;
  /** In texels, without the border. */
  readonly width: number;
  readonly height: number;
  /** How many clear texels go round it. */
  readonly border: number;
}

const numbers = new WeakMap<object, number>();
let lastNumber = 0;

/** `texelsPerPixel` is the most detail to keep. Bilinear sampling skips no texel up to 2. */
export function planSprite(patch: Patch, ink: Ink, texelsPerPixel: number, border = 0): SpritePlan {
  const { matrix, level, key, mode } = patch;
  const width = reducedSide(patch.width, texelsPerPixel * Math.hypot(matrix[0]!, matrix[1]!));
  const height = reducedSide(patch.height, texelsPerPixel * Math.hypot(matrix[2]!, matrix[3]!));
  const color = mode === 'tint' && ink.isLinear ? ink.light.join() : ink.rgb;
  return {
    key: `${numberOf(level)} ${numberOf(key)} ${width} ${height} ${color} ${border}`,
    width,
    height,
    border,
  };
}

function numberOf(key: object): number {
  if (!numbers.has(key)) numbers.set(key, ++lastNumber);
  return numbers.get(key)!;
}

/** Whole factors keep the number of different sprites small. */
function reducedSide(texels: number, wanted: number): number {
  const factor = Math.max(1, Math.ceil(texels / wanted - 0.01));
  return Math.max(1, Math.ceil(texels / factor));
}

export function cutSprite(patch: Patch, ink: Ink, { width, height, border }: SpritePlan): Picture {
  const source = patch.level.pixels();
  const whole = { width: width + 2 * border, height: height + 2 * border };
  const rgba = new Uint8Array(4 * whole.width * whole.height);
  const tint = patch.mode === 'tint' && ink.isLinear ? tabulated(ink) : encodedTint(ink);
  const [stepX, stepY] = [patch.width / width, patch.height / height];
  const sum = new Float64Array(4);
  const isUnreduced = stepX === 1 && stepY === 1;
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const at = 4 * ((y + border) * whole.width + x + border);
      if (isUnreduced) takeTexel(source, patch.x + x, patch.y + y, sum);
      else sumArea(source, patch, x * stepX, y * stepY, stepX, stepY, sum);
      for (let channel = 0; channel < 3; channel++) {
        const texel = patch.mode === 'tint' && sum[3]! > 0 ? sum[channel]! / sum[3]! / 255 : 1;
        rgba[at + channel] = tint(channel, texel);
      }
      rgba[at + 3] = Math.round(sum[3]! / (stepX * stepY));
    }
  }
  return { ...whole, rgba };
}

type Tint = Ink['tint'];

const encodedTint =
  ({ rgb }: Ink): Tint =>
  (channel, texel) =>
    Math.round(((rgb >> (16 - 8 * channel)) & 0xff) * texel);

/** Linear light takes two powers for each value, which is too slow for each texel. */
function tabulated(ink: Ink): Tint {
  const table = Uint8Array.from({ length: 3 * 256 }, (_, at) => ink.tint(at >> 8, (at & 0xff) / 255));
  return (channel, texel) => table[256 * channel + Math.round(255 * texel)]!;
}

/** What `sumArea` gives for one whole texel. */
function takeTexel({ rgba, width }: Picture, x: number, y: number, sum: Float64Array): void {
  const at = 4 * (y * width + x);
  sum[3] = rgba[at + 3]!;
  for (let channel = 0; channel < 3; channel++) sum[channel] = rgba[at + channel]! * sum[3];
}

/** Adds up a rectangle of a patch. Colours are weighted by alpha, so that clear texels lend none. */
function sumArea(
  { rgba, width: rowLength }: Picture,
  patch: Patch,
  left: number,
  top: number,
  width: number,
  height: number,
  sum: Float64Array,
): void {
  const right = Math.min(left + width, patch.width);
  const bottom = Math.min(top + height, patch.height);
  sum[0] = sum[1] = sum[2] = sum[3] = 0;
  for (let y = Math.floor(top); y < bottom; y++) {
    const rowShare = Math.min(y + 1, bottom) - Math.max(y, top);
    for (let x = Math.floor(left); x < right; x++) {
      const at = 4 * ((patch.y + y) * rowLength + patch.x + x);
      const weight = rgba[at + 3]! * rowShare * (Math.min(x + 1, right) - Math.max(x, left));
      sum[0] += rgba[at]! * weight;
      sum[1] += rgba[at + 1]! * weight;
      sum[2] += rgba[at + 2]! * weight;
      sum[3] += weight;
    }
  }
}
