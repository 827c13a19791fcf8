import type { Assets } from './assets.ts';
import type { Align, DrawItem } from './draw-list.ts';
import type { Font, Glyph, OutlineGlyph } from './fonts/font.ts';

const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;

/** How much of a line lies before `pos`. */
const SHARE_BEFORE: Readonly<Record<Align, number>> = { left: 1, center: 0.5, right: 0 };

/** What of an item decides where its glyphs go. */
export type Lettering = Pick<DrawItem, 'text' | 'align' | 'isAlignedShort'>;

/** The glyphs of one text and where they go, in line heights from its `pos`. It is refilled in place. */
export class TextLayout {
  /** Only the first `glyphCount` belong to this text. */
  readonly glyphs: Glyph[] = [];
  glyphCount = 0;
  /** Glyph `i` has its pen at `pens[2 * i]`, on the line whose top is at `pens[2 * i + 1]`. */
  pens = new Float64Array(256);
  /** The ends of the longest line. */
  left = 0;
  right = 0;
  lineCount = 0;

  /** `spares` gives the letters that the font lacks. */
  set(font: Font, lettering: Lettering, spares?: Assets): this {
    const { text } = lettering;
    if (this.pens.length < 2 * text.length) this.pens = new Float64Array(4 * text.length);
    this.glyphCount = 0;
    this.lineCount = 0;
    this.left = 0;
    this.right = 0;
    for (let start = 0; start <= text.length; ) start = this.addLine(font, lettering, start, spares) + 1;
    return this;
  }

  /** Gives the index at which the line ends. */
  private addLine(
    font: Font,
    { text, align, isAlignedShort }: Lettering,
    start: number,
    spares?: Assets,
  ): number {
    const firstGlyph = this.glyphCount;
    let width = 0;
    let previous = 0;
    let at = start;
    for (; at < text.length; at++) {
      const code = text.codePointAt(at)!;
      if (code === LINE_FEED) break;
      if (code === CARRIAGE_RETURN) continue;
      if (code > 0xffff) at++;
      const glyph = font.glyphs.get(code) ?? spares?.spareGlyph?.(code) ?? font.missing;
      if (font.kerning.size > 0) width += font.kerning.get(previous)?.get(code) ?? 0;
      this.pens[2 * this.glyphCount] = width;
      this.pens[2 * this.glyphCount + 1] = this.lineCount;
      this.glyphs[this.glyphCount++] = glyph;
      width += glyph.advance;
      previous = code;
    }
    const shortfall = isAlignedShort ? (this.glyphCount - firstGlyph) * font.pixelSize : 0;
    const before = (width - shortfall) * SHARE_BEFORE[align];
    for (let glyph = firstGlyph; glyph < this.glyphCount; glyph++) this.pens[2 * glyph]! -= before;
    this.left = Math.min(this.left, -before);
    this.right = Math.max(this.right, width - before);
    this.lineCount++;
    return at;
  }
}

const layout = new TextLayout();

/** The width of the longest line, in line heights. */
export function measureText(assets: Assets, font: string, text: string): number {
  return layout.set(assets.font(font), { text, align: 'right', isAlignedShort: false }, assets).right;
}

/** Whether the font itself has it. The project's font files do not count, since the game has none of them. */
export function hasGlyph(assets: Assets, font: string, character: string): boolean {
  const code = character.codePointAt(0) ?? LINE_FEED;
  return code === LINE_FEED || code === CARRIAGE_RETURN || assets.font(font).glyphs.has(code);
}

const NO_GLYPHS: readonly OutlineGlyph[] = [];

/** What a text takes from the project's font files. */
export function spareGlyphsIn(
  assets: Assets,
  { font, text }: Pick<DrawItem, 'font' | 'text'>,
): readonly OutlineGlyph[] {
  const { glyphs } = assets.font(font);
  let spares = NO_GLYPHS;
  for (let at = 0; at < text.length; at++) {
    const code = text.codePointAt(at)!;
    if (code > 0xffff) at++;
    const isOwn = glyphs.has(code) || code === LINE_FEED || code === CARRIAGE_RETURN;
    const spare = isOwn ? undefined : assets.spareGlyph?.(code);
    if (spare) spares = [...spares, spare];
  }
  return spares;
}
