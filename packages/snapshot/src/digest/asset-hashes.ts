import type { Assets, DrawItem, Font, Texture } from '@boresight/graphics';
import { finishHash, hashOf, newHash } from '../hash.ts';

const known = new WeakMap<Font | Texture, string>();

/** A hash of the content of the item's font or texture. Empty when it has neither. */
export function assetHashOf(item: DrawItem, assets: Assets): string {
  if (item.kind === 'text') return fontHash(item.font, assets);
  return item.kind === 'polygon' && item.texture ? textureHash(assets.texture(item.texture)) : '';
}

function remembered(asset: Font | Texture, work: () => string): string {
  if (!known.has(asset)) known.set(asset, work());
  return known.get(asset)!;
}

function textureHash(texture: Texture): string {
  return remembered(texture, () =>
    texture.kind === 'picture'
      ? finishHash(newHash().update(`${texture.width} ${texture.height}`).update(texture.rgba))
      : hashOf(JSON.stringify(texture)),
  );
}

/** The outlines of the stand-ins are ours, and so belong to the renderer's version. */
function fontHash(name: string, assets: Assets): string {
  const font = assets.font(name);
  return remembered(font, () => {
    const glyphs = [...font.glyphs].map(([code, glyph]) => [
      code,
      glyph.kind === 'bitmap' && glyph.page
        ? { ...glyph, page: textureHash(assets.texture(glyph.page)) }
        : glyph,
    ]);
    const kerning = [...font.kerning].map(([first, pairs]) => [first, [...pairs]]);
    return hashOf(JSON.stringify([glyphs, font.missing, kerning]));
  });
}
