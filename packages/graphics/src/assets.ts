import type { Size } from '@boresight/formats';
import type { AssetHost } from './asset-host.ts';
import { cachedByName } from './cached-by-name.ts';
import { readBitmapFont } from './fonts/bitmap-font.ts';
import type { Font, OutlineGlyph } from './fonts/font.ts';
import { spareGlyphs } from './fonts/spare-glyphs.ts';
import { standInFont } from './fonts/stand-in.ts';
import { readTexture, readTextureSize, type Texture } from './textures/texture.ts';

/** The fonts and textures that draw lists name. Every name gives something to draw, and always the same. */
export interface Assets {
  font(name: string): Font;
  /** For a code point that a font lacks. */
  spareGlyph?(code: number): OutlineGlyph | undefined;
  texture(name: string): Texture;
  /** Where a size can be had for less than the texture. */
  headerSize?(name: string): Size | undefined;
}

/** Reads each font and texture when it is first asked for. */
export function createAssets(host: AssetHost): Assets {
  const headers = cachedByName((name) => ({ size: readTextureSize(name, host) }));
  return {
    font: cachedByName((name) => readFont(name, host)),
    spareGlyph: spareGlyphs(host),
    texture: cachedByName((name) => readTexture(name, host)),
    headerSize: (name) => headers(name).size,
  };
}

/** Whether the game or the project has this font. */
export const isKnownFont = (assets: Assets, font: string): boolean => assets.font(font).kind !== 'unknown';

/** In texels. Flat colours and placeholders have no size of their own. */
export function textureSize(assets: Assets, name: string): Size | undefined {
  const size = assets.headerSize?.(name);
  if (size) return size;
  const texture = assets.texture(name);
  return texture.kind === 'picture' ? { width: texture.width, height: texture.height } : undefined;
}

function readFont(name: string, host: AssetHost): Font {
  const standIn = standInFont(name);
  const family = host.fontFamily(name);
  if (!family) return standIn;
  return readBitmapFont(name, family, host, standIn.missing) ?? { ...standIn, kind: 'stand-in' };
}
