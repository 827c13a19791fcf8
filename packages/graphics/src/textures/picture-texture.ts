import {
  decodeLevel,
  FormatError,
  hasDecoder,
  loadDecoder,
  type Size,
  type StoredLevel,
} from '@boresight/formats';
import { gatherBands, type Picture } from './picture.ts';
import { textureCache } from './texture-cache.ts';

/** A face never takes a larger level. */
export const LARGEST_SIDE = 2048;
/** A texture of no more texels costs little, and is always drawn from its largest level. */
const MOST_TEXELS_KEPT_WHOLE = 512 * 512;
/** Of what stands in for pixels that turn out to be damaged: a wash, as in a placeholder. */
const DAMAGED_TEXEL = [255, 255, 255, 31];

/** One size of a texture. It holds no pixels itself. */
export interface TextureLevel extends Size {
  /** False while its decoder has yet to be fetched, by `load`. */
  readonly isReady: boolean;
  load(): Promise<void>;
  /** Decodes it, unless the cache has it. Whoever keeps the result keeps it outside the budget. */
  pixels(): Picture;
}

/** A picture, of which only the header is kept. The rest is read again for each level that is decoded. */
export class PictureTexture implements Size {
  readonly kind = 'picture';
  readonly width: number;
  readonly height: number;
  readonly encoding: StoredLevel['encoding'];
  readonly storedBytes: number;
  /** Largest first, and each half of the one before. None if the file has since gone or changed. */
  readonly readStored: () => readonly StoredLevel[];
  private readonly onDamage: ((error: FormatError) => void) | undefined;
  /** By how often the texture is halved. */
  private readonly levels: TextureLevel[] = [];

  constructor(
    stored: readonly StoredLevel[],
    readStored: () => readonly StoredLevel[],
    onDamage?: (error: FormatError) => void,
  ) {
    ({ width: this.width, height: this.height, encoding: this.encoding } = stored[0]!);
    this.storedBytes = stored.reduce((sum, { data }) => sum + data.length, 0);
    this.readStored = readStored;
    this.onDamage = onDamage;
  }

  /** The largest level, in whose texels a font's glyphs are given. */
  get whole(): TextureLevel {
    return this.level(0);
  }

  /** The smallest level with at least these texels across and down. It depends on nothing else. */
  levelFor(across: number, down: number): TextureLevel {
    const { width, height } = this;
    if (width * height <= MOST_TEXELS_KEPT_WHOLE) return this.whole;
    let halvings = this.halvingsTo(LARGEST_SIDE);
    // Rounded, since a face of 256 pixels may come out a hair wider.
    const leastWidth = Math.max(1, Math.round(across));
    const leastHeight = Math.max(1, Math.round(down));
    while (width >> (halvings + 1) >= leastWidth && height >> (halvings + 1) >= leastHeight) halvings++;
    return this.level(halvings);
  }

  /** The largest level with no side above this. */
  levelWithin(side: number): TextureLevel {
    return this.level(this.halvingsTo(side));
  }

  private halvingsTo(side: number): number {
    let halvings = 0;
    while (Math.max(this.width, this.height) >> halvings > side) halvings++;
    return halvings;
  }

  private level(halvings: number): TextureLevel {
    this.levels[halvings] ??= this.createLevel(halvings);
    return this.levels[halvings];
  }

  private createLevel(halvings: number): TextureLevel {
    const { encoding } = this;
    const size = { width: Math.max(1, this.width >> halvings), height: Math.max(1, this.height >> halvings) };
    // Not the level itself, through which the cache would keep a whole project alive.
    const key = {};
    return {
      ...size,
      get isReady() {
        return hasDecoder(encoding);
      },
      load: () => loadDecoder(encoding),
      pixels: () =>
        (textureCache.get(key) as Picture | undefined) ??
        textureCache.add(key, this.decode(halvings, size), 4 * size.width * size.height),
    };
  }

  /** A level that the file lacks is averaged from the nearest that it has. */
  private decode(halvings: number, size: Size): Picture {
    try {
      const stored = this.readStored();
      const nearest = stored[halvings] ?? stored.at(-1);
      if (nearest) return gatherBands(decodeLevel(nearest), nearest, size);
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      this.onDamage?.(error);
    }
    return {
      ...size,
      rgba: new Uint8Array(4 * size.width * size.height).map((_, at) => DAMAGED_TEXEL[at % 4]!),
    };
  }
}

/** A texture of levels that are already in memory. */
export const textureOf = (stored: readonly StoredLevel[]): PictureTexture =>
  new PictureTexture(stored, () => stored);
