import { ByteReader } from './byte-reader.ts';
import { FormatError } from './format-error.ts';

/** In pixels. Draw the rectangle at (pen + offsetX, line top + offsetY), then move the pen by `advance`. */
export interface FxyGlyph {
  /** Page 1 of `mono12.fxy` is `mono12-01.paa`. A few rectangles overrun their page. */
  readonly page: number;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly offsetX: number;
  readonly offsetY: number;
  readonly advance: number;
}

/** One size of a bitmap font, in pixels. Codes are UTF-16 units. */
export interface FxyFont {
  /** The older layouts state none, so there it is the tallest glyph. */
  readonly lineHeight: number;
  /** From the line's top to its baseline. The older layouts state none. */
  readonly ascent: number | undefined;
  readonly glyphs: ReadonlyMap<number, FxyGlyph>;
  /** What to add to the advance, by the first code and then the second. */
  readonly kerning: ReadonlyMap<number, ReadonlyMap<number, number>>;
  /** Such fonts have no offsets, and take their spacing from `spaceWidth` and `spacing` in the config. */
  readonly isOlderLayout: boolean;
}

const WITH_ADVANCES = 0x101;
const WITH_PAGE_BLOCKS = 0x102;
/** The older layouts count codes from the space. */
const FIRST_CODE = 32;

export function readFxy(bytes: Uint8Array): FxyFont {
  const font = readAnyLayout(new ByteReader(bytes));
  if (font.lineHeight <= 0 || font.glyphs.size === 0) throw new FormatError('the font has no glyphs to draw');
  return font;
}

function readAnyLayout(reader: ByteReader): FxyFont {
  if (!reader.accept('BIFo')) return readRecords(reader, false);
  const version = reader.u32();
  if (version === WITH_ADVANCES) return readRecords(reader, true);
  if (version === WITH_PAGE_BLOCKS) return readPageBlocks(reader);
  throw new FormatError(`FXY version 0x${version.toString(16)} is unknown; 0x101 and 0x102 can be read`);
}

function readRectangle(reader: ByteReader): Pick<FxyGlyph, 'x' | 'y' | 'width' | 'height'> {
  return { x: reader.u16(), y: reader.u16(), width: reader.u16(), height: reader.u16() };
}

function readRecords(reader: ByteReader, hasAdvances: boolean): FxyFont {
  const glyphs = new Map<number, FxyGlyph>();
  let lineHeight = 0;
  while (reader.remaining > 0) {
    const code = (reader.u16() + FIRST_CODE) & 0xffff;
    const page = reader.u16();
    const rectangle = readRectangle(reader);
    const advance = hasAdvances ? reader.u16() : rectangle.width;
    glyphs.set(code, { page, ...rectangle, offsetX: 0, offsetY: 0, advance });
    lineHeight = Math.max(lineHeight, rectangle.height);
  }
  return { lineHeight, ascent: undefined, glyphs, kerning: new Map(), isOlderLayout: true };
}

function readPageBlocks(reader: ByteReader): FxyFont {
  const glyphs = new Map<number, FxyGlyph>();
  const kerning = new Map<number, Map<number, number>>();
  let lineHeight = 0;
  let ascent = 0;
  while (reader.remaining > 0) {
    const page = reader.u16();
    lineHeight = Math.max(lineHeight, reader.i32());
    ascent = Math.max(ascent, reader.i32());
    for (let pairs = reader.u32(); pairs > 0; pairs--) {
      const first = reader.u16();
      kerning.set(first, (kerning.get(first) ?? new Map<number, number>()).set(reader.u16(), reader.i32()));
    }
    for (let count = reader.u32(); count > 0; count--) {
      const code = reader.u16();
      const rectangle = readRectangle(reader);
      glyphs.set(code, {
        page,
        ...rectangle,
        offsetX: reader.i32(),
        offsetY: reader.i32(),
        advance: reader.i32(),
      });
    }
  }
  return { lineHeight, ascent, glyphs, kerning, isOlderLayout: false };
}
