import type { Picture } from '@boresight/graphics';
import type { Patch } from './painter.ts';

/** When the cache has made this much, it starts again. */
const BUDGET_BYTES = 48 * 1024 * 1024;
/** What a sprite costs besides its pixels. */
const OVERHEAD_BYTES = 4096;

/**
 * Patches as pictures of their own, in their ink's colour, for back ends that can neither tint nor
 * filter well. Cut out, a glyph cannot take on the edges of its neighbours on the page.
 */
export class SpriteCache<Sprite> {
  #byPatch = new WeakMap<object, Map<string, Sprite>>();
  #bytes = 0;

  /** `texelsPerPixel` is the most detail to keep. Bilinear sampling skips no texel up to 2. */
  constructor(
    private readonly toSprite: (picture: Picture) => Sprite,
    private readonly texelsPerPixel: number,
  ) {}

  /** `border` is how many clear texels to put round it. */
  get(patch: Patch, rgb: number, border = 0): Sprite {
    const { matrix } = patch;
    const width = reducedSide(patch.width, this.texelsPerPixel * Math.hypot(matrix[0]!, matrix[1]!));
    const height = reducedSide(patch.height, this.texelsPerPixel * Math.hypot(matrix[2]!, matrix[3]!));
    const key = `${width} ${height} ${rgb} ${patch.mode} ${border}`;
    const cached = this.#byPatch.get(patch.key)?.get(key);
    if (cached !== undefined) return cached;
    if (this.#bytes > BUDGET_BYTES) {
      this.#byPatch = new WeakMap();
      this.#bytes = 0;
    }
    const sprite = this.toSprite(cutSprite(patch, rgb, width, height, border));
    this.#bytes += 4 * width * height + OVERHEAD_BYTES;
    this.#byPatch.set(
      patch.key,
      (this.#byPatch.get(patch.key) ?? new Map<string, Sprite>()).set(key, sprite),
    );
    return sprite;
  }
}

/** Whole factors keep the number of different sprites small. */
function reducedSide(texels: number, wanted: number): number {
  const factor = Math.max(1, Math.ceil(texels / wanted - 0.01));
  return Math.max(1, Math.ceil(texels / factor));
}

function cutSprite(patch: Patch, rgb: number, width: number, height: number, border: number): Picture {
  const whole = { width: width + 2 * border, height: height + 2 * border };
  const rgba = new Uint8Array(4 * whole.width * whole.height);
  const ink = [rgb >> 16, (rgb >> 8) & 0xff, rgb & 0xff];
  const [stepX, stepY] = [patch.width / width, patch.height / height];
  const sum = new Float64Array(4);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const at = 4 * ((y + border) * whole.width + x + border);
      sumArea(patch, x * stepX, y * stepY, stepX, stepY, sum);
      for (let channel = 0; channel < 3; channel++) {
        const tint = patch.mode === 'tint' && sum[3]! > 0 ? sum[channel]! / sum[3]! / 255 : 1;
        rgba[at + channel] = Math.round(ink[channel]! * tint);
      }
      rgba[at + 3] = Math.round(sum[3]! / (stepX * stepY));
    }
  }
  return { ...whole, rgba };
}

/** Adds up a rectangle of a patch. Colours are weighted by alpha, so that clear texels lend none. */
function sumArea(
  patch: Patch,
  left: number,
  top: number,
  width: number,
  height: number,
  sum: Float64Array,
): void {
  const { rgba, width: rowLength } = patch.picture;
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
