import {
  type Assets,
  type BitmapGlyph,
  type Lettering,
  OUTLINE_UNITS_PER_LINE,
  type OutlineGlyph,
  TextLayout,
} from '@boresight/graphics';
import { createPatch, hasArea } from './faces.ts';
import type { Ink } from './ink.ts';
import type { Matrix, Painter } from './painter.ts';

/** In line heights from its pen, no glyph's ink lies further than this. */
const GLYPH_REACH = 3;

/** Places each glyph of a text. */
export class GlyphSetter {
  /** From line heights, about the text's `pos`. Fill it before `write`. */
  readonly matrix: Matrix = new Float64Array(6);
  private readonly layout = new TextLayout();
  private readonly patch = createPatch('mask');
  private readonly outlineMatrix: Matrix = new Float64Array(6);
  private penX = 0;
  private penY = 0;

  constructor(
    private readonly painter: Painter,
    private readonly ink: Ink,
  ) {}

  write(assets: Assets, font: string, lettering: Lettering): void {
    const { matrix, ink } = this;
    if (!hasArea(matrix)) return;
    const layout = this.layout.set(assets.font(font), lettering, assets);
    this.painter.caption?.(lettering.text, layout, matrix);
    const reachX = GLYPH_REACH * (Math.abs(matrix[0]!) + Math.abs(matrix[2]!));
    const reachY = GLYPH_REACH * (Math.abs(matrix[1]!) + Math.abs(matrix[3]!));
    for (let part = 0; part < 4; part++) this.outlineMatrix[part] = matrix[part]! / OUTLINE_UNITS_PER_LINE;
    for (let at = 0; at < layout.glyphCount; at++) {
      const along = layout.pens[2 * at]!;
      const lines = layout.pens[2 * at + 1]!;
      const x = matrix[0]! * along + matrix[2]! * lines + matrix[4]!;
      const y = matrix[1]! * along + matrix[3]! * lines + matrix[5]!;
      if (
        !(x > ink.left - reachX && x < ink.right + reachX && y > ink.top - reachY && y < ink.bottom + reachY)
      )
        continue;
      this.penX = x;
      this.penY = y;
      const glyph = layout.glyphs[at]!;
      if (glyph.kind === 'outline') this.placeOutline(glyph);
      else if (glyph.page) this.placeBitmap(glyph, assets, font);
    }
  }

  private placeOutline(glyph: OutlineGlyph): void {
    this.outlineMatrix[4] = this.penX;
    this.outlineMatrix[5] = this.penY;
    this.painter.outline(glyph, this.outlineMatrix);
  }

  private placeBitmap(glyph: BitmapGlyph, assets: Assets, font: string): void {
    const page = assets.texture(glyph.page);
    if (page.kind !== 'picture') {
      this.placeOutline(assets.font(font).missing);
      return;
    }
    const patch = this.patch;
    patch.level = page.whole;
    patch.key = glyph;
    patch.x = glyph.x;
    patch.y = glyph.y;
    // In real fonts, a few rectangles overrun their page.
    patch.width = Math.min(glyph.width, page.width - glyph.x);
    patch.height = Math.min(glyph.height, page.height - glyph.y);
    if (patch.width <= 0 || patch.height <= 0) return;
    for (let axis = 0; axis < 2; axis++) {
      const across = this.matrix[axis]!;
      const down = this.matrix[2 + axis]!;
      patch.matrix[axis] = across * patch.width * glyph.texelSize;
      patch.matrix[2 + axis] = down * patch.height * glyph.texelSize;
      patch.matrix[4 + axis] = (axis === 0 ? this.penX : this.penY) + across * glyph.left + down * glyph.top;
    }
    this.painter.patch(patch);
  }
}
