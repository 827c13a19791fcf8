import type { FxyFont, FxyGlyph } from '../src/fxy.ts';
import { ByteWriter } from './byte-writer.ts';

type FontToWrite = Pick<FxyFont, 'lineHeight' | 'glyphs'> & Partial<FxyFont>;

export function writeFxy(font: FontToWrite, layout: 'unversioned' | 0x101 | 0x102 = 0x102): Uint8Array {
  const writer = new ByteWriter();
  if (layout !== 'unversioned') writer.text('BIFo').u32(layout);
  for (const [code, glyph] of font.glyphs) {
    if (layout === 0x102) writePageBlock(writer, font, code, glyph);
    else writer.u16(code - 32, glyph.page, glyph.x, glyph.y, glyph.width, glyph.height);
    if (layout === 0x101) writer.u16(glyph.advance);
  }
  return writer.finish();
}

function writePageBlock(writer: ByteWriter, font: FontToWrite, code: number, glyph: FxyGlyph): void {
  const pairs = [...(font.kerning?.get(code) ?? [])];
  writer.u16(glyph.page).u32(font.lineHeight, font.ascent ?? font.lineHeight, pairs.length);
  for (const [second, amount] of pairs) writer.u16(code, second).u32(amount);
  writer.u32(1).u16(code, glyph.x, glyph.y, glyph.width, glyph.height);
  writer.u32(glyph.offsetX, glyph.offsetY, glyph.advance);
}
