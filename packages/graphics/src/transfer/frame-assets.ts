import type { Assets } from '../assets.ts';
import type { DrawList } from '../draw-list.ts';
import { type OutlineGlyph, pagesOf } from '../fonts/font.ts';
import { spareGlyphsIn } from '../text-layout.ts';
import { packedBytes } from './packed-texture.ts';

/** The names of what a frame draws with. */
export interface FrameAssets {
  /** Only the project's own: every thread has the stand-ins. */
  readonly fonts: Set<string>;
  /** The textures of those fonts. */
  readonly pages: Set<string>;
  readonly textures: Set<string>;
  readonly spareGlyphs: Set<OutlineGlyph>;
}

export function assetsOfFrame(lists: readonly DrawList[], assets: Assets): FrameAssets {
  const used: FrameAssets = {
    fonts: new Set(),
    pages: new Set(),
    textures: new Set(),
    spareGlyphs: new Set(),
  };
  for (const list of lists) {
    for (let index = 0; index < list.itemCount; index++) {
      const item = list.items[index]!;
      const { kind, font, texture } = item;
      if (kind === 'polygon' && texture) used.textures.add(texture);
      else if (kind === 'text' && assets.font(font).kind === 'bitmap') used.fonts.add(font);
      if (kind === 'text') for (const glyph of spareGlyphsIn(assets, item)) used.spareGlyphs.add(glyph);
    }
  }
  for (const font of used.fonts) for (const page of pagesOf(assets.font(font))) used.pages.add(page);
  return used;
}

/** The size of a frame's textures as they are stored. A `FrameSender` with less of a budget reduces them. */
export function storedTextureBytes(lists: readonly DrawList[], assets: Assets): number {
  const { pages, textures } = assetsOfFrame(lists, assets);
  return [...pages, ...textures].reduce((sum, name) => sum + packedBytes(assets.texture(name), Infinity), 0);
}
