import type { Picture, PictureTexture } from '@boresight/graphics';

const LARGEST_SIDE = 2048;

/** A texture coordinate in 256ths of a texel, from one texel before the first, so that none is negative. */
export const texelOffset = (coordinate: number, side: number): number =>
  (((coordinate - Math.floor(coordinate)) * side + 0.5) * 256 + 0.5) | 0;

/** One size of a texture. */
class Level {
  readonly width: number;
  readonly height: number;
  /** Red in the lowest byte and alpha in the highest, as on every machine that runs Node or a browser. */
  private readonly texels: Int32Array;
  /** The column and row before the first: the last where it repeats, and else the first itself. */
  private readonly beforeLeft: number;
  private readonly beforeTop: number;

  constructor({ width, height, rgba }: Picture, repeats: boolean) {
    const aligned = rgba.byteOffset % 4 === 0 ? rgba : new Uint8Array(rgba);
    this.width = width | 0;
    this.height = height | 0;
    this.texels = new Int32Array(aligned.buffer, aligned.byteOffset, width * height);
    this.beforeLeft = repeats ? this.width - 1 : 0;
    this.beforeTop = repeats ? this.height - 1 : 0;
  }

  /** Takes two of `texelOffset`. */
  at(x: number, y: number): number {
    const { width, height, texels, beforeLeft, beforeTop } = this;
    const left = x < 256 ? beforeLeft : (x >> 8) - 1;
    const right = x >> 8 < width ? x >> 8 : width - 1 - beforeLeft;
    const above = width * (y < 256 ? beforeTop : (y >> 8) - 1);
    const below = width * (y >> 8 < height ? y >> 8 : height - 1 - beforeTop);
    const upper = between(texels[above + left]!, texels[above + right]!, x & 255);
    const lower = between(texels[below + left]!, texels[below + right]!, x & 255);
    return between(upper, lower, y & 255);
  }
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
    this.width = size.width | 0;
    this.height = size.height | 0;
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
  levelFor(texelsPerPixel: number): Level {
    const halvings =
      this.isScreen || texelsPerPixel < 2 ? 0 : (32 - Math.clz32(Math.min(texelsPerPixel, 2 ** 30))) >> 1;
    return this.levels[halvings] ?? this.load(halvings);
  }

  private load(halvings: number): Level {
    this.levels[halvings] = new Level(this.decode(halvings), !this.isScreen);
    return this.levels[halvings];
  }
}

/** Two parts of a texel at a time. `weight` is in 256ths. */
function between(from: number, to: number, weight: number): number {
  const rest = 256 - weight;
  const redBlue = Math.imul(from & 0xff00ff, rest) + Math.imul(to & 0xff00ff, weight);
  const greenAlpha = Math.imul((from >>> 8) & 0xff00ff, rest) + Math.imul((to >>> 8) & 0xff00ff, weight);
  return ((redBlue >>> 8) & 0xff00ff) | (greenAlpha & 0xff00ff00);
}
