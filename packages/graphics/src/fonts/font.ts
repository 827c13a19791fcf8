/** A glyph of a bundled stand-in or of a font file. A stand-in's shape loads later than its metrics: see `outlineOf`. */
export interface OutlineGlyph {
  readonly kind: 'outline';
  /** In line heights. */
  readonly advance: number;
  readonly file: string;
  readonly index: number;
  /** Its shape, if it is from a font file. */
  readonly data?: string;
}

/** A rectangle of a texture, in texels. */
interface Region {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** A glyph of a mod's own font: a region of the texture `page`. */
export interface BitmapGlyph extends Region {
  readonly kind: 'bitmap';
  readonly page: string;
  /** In line heights, as are the rest. */
  readonly advance: number;
  /** Where the region goes, from the pen at the top of the line. */
  readonly left: number;
  readonly top: number;
  readonly texelSize: number;
}

export type Glyph = OutlineGlyph | BitmapGlyph;

/** Plain data, so that it can cross to another thread. */
export interface Font {
  /** `unknown`: neither the game nor the mod has the name, and the default font stands in. */
  readonly kind: 'bitmap' | 'stand-in' | 'unknown';
  /** By code point. */
  readonly glyphs: ReadonlyMap<number, Glyph>;
  /** A box, for every other character. */
  readonly missing: OutlineGlyph;
  /** One pixel of the game's font, in line heights. */
  readonly pixelSize: number;
  /** Line heights to add to the advance, by the first code point and then the second. */
  readonly kerning: ReadonlyMap<number, ReadonlyMap<number, number>>;
}

export const SPACE = 0x20;

/** Tab, no-break space and the typographer's spaces, which few fonts hold. */
export const OTHER_SPACES = [0x09, 0xa0, 0x2002, 0x2003, 0x2007, 0x2009, 0x202f];

const pagesByFont = new WeakMap<Font, ReadonlySet<string>>();

/** The textures that hold its glyphs. A stand-in has none. */
export function pagesOf(font: Font): ReadonlySet<string> {
  if (!pagesByFont.has(font)) {
    const pages = [...font.glyphs.values()].flatMap((glyph) => (glyph.kind === 'bitmap' && glyph.page) || []);
    pagesByFont.set(font, new Set(pages));
  }
  return pagesByFont.get(font)!;
}
