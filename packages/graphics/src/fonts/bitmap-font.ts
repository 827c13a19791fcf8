import { FormatError, type FxyFont, type FxyGlyph, readFxy } from '@boresight/formats';
import { type AssetHost, type FontFamily, orFault } from '../asset-host.ts';
import { type BitmapGlyph, type Font, type Glyph, OTHER_SPACES, type OutlineGlyph, SPACE } from './font.ts';
import { measuredPixelSize } from './pixel-size.ts';

const LETTER_O = 0x6f;
/** In widths of an `o`, where the config gives none. */
const DEFAULT_SPACE_WIDTH = 0.7;

/**
 * The largest size of a family that can be read. One size serves every picture, so that text has the
 * same layout at any zoom.
 */
export function readBitmapFont(
  name: string,
  family: FontFamily,
  host: AssetHost,
  missing: OutlineGlyph,
): Font | undefined {
  let isAnyThere = false;
  for (const stem of largestFirst(family.fonts)) {
    const path = `${stem}.fxy`;
    let isAbsent = false;
    const fxy = orFault(host, path, () => {
      const bytes = host.read(path);
      isAbsent = !bytes;
      return bytes && readFxy(bytes);
    });
    isAnyThere ||= !isAbsent;
    const glyphs = fxy && readGlyphs(stem, fxy, family, host);
    if (!glyphs) continue;
    const pixelSize = measuredPixelSize(name) ?? 1 / fxy.lineHeight;
    return { kind: 'bitmap', glyphs, missing, pixelSize, kerning: kerningInLines(fxy) };
  }
  // A file that is there has had its own fault, which names the cause.
  if (!isAnyThere)
    host.onFault(name, 'none of the files in its fonts[] can be read, so another font stands in');
  return undefined;
}

/** By the number that ends each name. Sizes are listed upwards, so among equals the last comes first. */
function largestFirst(stems: readonly string[]): string[] {
  const sizeOf = (stem: string): number => Number(/\d{1,4}$/.exec(stem)?.[0] ?? 0);
  return stems.toReversed().sort((a, b) => sizeOf(b) - sizeOf(a));
}

/** Leaves out the glyphs of a page that is missing, and gives nothing if they all are. */
function readGlyphs(
  stem: string,
  fxy: FxyFont,
  family: FontFamily,
  host: AssetHost,
): Map<number, Glyph> | undefined {
  const pages = new Map<number, string | undefined>();
  const glyphs = new Map<number, Glyph>();
  for (const [code, glyph] of fxy.glyphs) {
    const isBlank = glyph.width === 0 || glyph.height === 0;
    if (!isBlank && !pages.has(glyph.page)) pages.set(glyph.page, findPage(stem, glyph.page, host));
    const page = isBlank ? '' : pages.get(glyph.page);
    if (page !== undefined) glyphs.set(code, toGlyph(glyph, page, advanceOf(code, fxy, family), fxy));
  }
  if (![...pages.values()].some(Boolean)) return undefined;
  const blank = { page: 0, x: 0, y: 0, width: 0, height: 0, offsetX: 0, offsetY: 0, advance: 0 };
  const space = toGlyph(blank, '', advanceOf(SPACE, fxy, family), fxy);
  for (const code of [SPACE, ...OTHER_SPACES]) glyphs.set(code, space);
  return glyphs;
}

function findPage(stem: string, page: number, host: AssetHost): string | undefined {
  const path = `${stem}-${String(page).padStart(2, '0')}.paa`;
  return orFault(host, path, () => {
    if (!host.read(path)) throw new FormatError('this page of a font is missing');
    return path;
  });
}

/** In texels. The units of `spaceWidth` and `spacing` are a guess: the game is seen to measure the `o`. */
function advanceOf(code: number, fxy: FxyFont, family: FontFamily): number {
  const stated = fxy.glyphs.get(code)?.advance;
  if (!fxy.isOlderLayout && stated !== undefined) return stated;
  const unit = fxy.glyphs.get(LETTER_O)?.width || fxy.lineHeight / 2;
  const own = code === SPACE ? (family.spaceWidth ?? DEFAULT_SPACE_WIDTH) * unit : stated!;
  return own + (family.spacing ?? 0) * unit;
}

function toGlyph(glyph: FxyGlyph, page: string, advance: number, { lineHeight }: FxyFont): BitmapGlyph {
  const { x, y, width, height } = glyph;
  return {
    kind: 'bitmap',
    page,
    x,
    y,
    width,
    height,
    advance: advance / lineHeight,
    left: glyph.offsetX / lineHeight,
    top: glyph.offsetY / lineHeight,
    texelSize: 1 / lineHeight,
  };
}

function kerningInLines({ kerning, lineHeight }: FxyFont): Font['kerning'] {
  const inLines = (pairs: ReadonlyMap<number, number>): Map<number, number> =>
    new Map([...pairs].map(([second, texels]) => [second, texels / lineHeight]));
  return new Map([...kerning].map(([first, pairs]) => [first, inLines(pairs)]));
}
