import type { Picture, PictureTexture } from '@boresight/graphics';

const LARGEST_SIDE = 2048;

interface Level {
  readonly width: number;
  readonly height: number;
  /** Red in the lowest byte and alpha in the highest, as on every machine that runs Node or a browser. */
  readonly texels: Int32Array;
}

/** Reads a texture, between its texels. Only the levels that a picture needs are decoded. */
export class Sampler {
  readonly width: number;
  readonly height: number;
  private readonly levels: (Level | undefined)[] = Array.from({ length: 17 });

  private constructor(
    size: { readonly width: number; readonly height: number },
    private readonly decode: (halvings: number) => Picture,
    /** Then it has one level, does not repeat, and gives colours that are multiplied by alpha. */
    readonly isScreen: boolean,
  ) {
    ({ width: this.width, height: this.height } = size);
  }

  static ofTexture(texture: PictureTexture): Sampler {
    const largest = texture.levelWithin(LARGEST_SIDE);
    const side = Math.max(largest.width, largest.height);
    return new Sampler(
      largest,
      (halvings) => texture.levelWithin(Math.max(1, side >> halvings)).pixels(),
      false,
    );
  }

  /** Clear texels have no colour, and would darken the edge of a line unless alpha is multiplied in first. */
  static ofScreen({ width, height, rgba }: Picture): Sampler {
    const multiplied = new Uint8Array(rgba.length);
    for (let at = 0; at < rgba.length; at += 4) {
      const alpha = rgba[at + 3]!;
      if (alpha === 0) continue;
      for (let part = at; part < at + 3; part++) multiplied[part] = (rgba[part]! * alpha + 127) / 255;
      multiplied[at + 3] = alpha;
    }
    return new Sampler({ width, height }, () => ({ width, height, rgba: multiplied }), true);
  }

  /** `texelsPerPixel` is an area, in the largest level. */
  at(u: number, v: number, texelsPerPixel: number): number {
    const halvings =
      this.isScreen || texelsPerPixel < 2 ? 0 : (32 - Math.clz32(Math.min(texelsPerPixel, 2 ** 30))) >> 1;
    const { width, height, texels } = this.levels[halvings] ?? this.load(halvings);
    // In 256ths of a texel, from one texel before the first, so that none is negative.
    const x = (((u - Math.floor(u)) * width + 0.5) * 256 + 0.5) | 0;
    const y = (((v - Math.floor(v)) * height + 0.5) * 256 + 0.5) | 0;
    let right = x >> 8;
    let below = y >> 8;
    let left = right - 1;
    let above = below - 1;
    if (left < 0) left = this.isScreen ? 0 : width - 1;
    if (above < 0) above = this.isScreen ? 0 : height - 1;
    if (right >= width) right = this.isScreen ? left : 0;
    if (below >= height) below = this.isScreen ? above : 0;
    const upper = between(texels[above * width + left]!, texels[above * width + right]!, x & 255);
    const lower = between(texels[below * width + left]!, texels[below * width + right]!, x & 255);
    return between(upper, lower, y & 255);
  }

  private load(halvings: number): Level {
    const { width, height, rgba } = this.decode(halvings);
    const aligned = rgba.byteOffset % 4 === 0 ? rgba : new Uint8Array(rgba);
    const level = {
      width,
      height,
      texels: new Int32Array(aligned.buffer, aligned.byteOffset, width * height),
    };
    this.levels[halvings] = level;
    return level;
  }
}

/** Two parts of a texel at a time. `weight` is in 256ths. */
function between(from: number, to: number, weight: number): number {
  const rest = 256 - weight;
  const redBlue = Math.imul(from & 0xff00ff, rest) + Math.imul(to & 0xff00ff, weight);
  const greenAlpha = Math.imul((from >>> 8) & 0xff00ff, rest) + Math.imul((to >>> 8) & 0xff00ff, weight);
  return ((redBlue >>> 8) & 0xff00ff) | (greenAlpha & 0xff00ff00);
}
