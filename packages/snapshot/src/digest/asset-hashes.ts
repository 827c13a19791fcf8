import {
  type Assets,
  type DrawItem,
  type Font,
  type PictureTexture,
  scanPixels,
  spareGlyphsIn,
  type Texture,
} from '@boresight/graphics';
import { finishHash, hashOf, newHash } from '../hash.ts';

type AssetHash = (item: DrawItem, assets: Assets) => string;

/** A hash of the item's font or texture as it is stored, with every level that may be drawn. It decodes nothing. */
const storedHashOf = hashingBy(storedHash);

/**
 * Baselines record this one, so it must never change. A PAA counts by the pixels of its largest level, a
 * JPEG or PNG as it is stored.
 */
const contentHashOf = hashingBy((texture) => (texture.encoding === 'paa' ? pixelHash : storedHash)(texture));

/** A hash of the item's font or texture, which starts with that of its content. Empty when it has neither. */
export const assetHashOf: AssetHash = (item, assets) =>
  contentHashOf(item, assets) + storedHashOf(item, assets);

export function storedHash(texture: PictureTexture): string {
  const hash = newHash();
  for (const { data, ...header } of texture.readStored()) hash.update(JSON.stringify(header)).update(data);
  return finishHash(hash);
}

function pixelHash(texture: PictureTexture): string {
  const hash = newHash().update(`${texture.width} ${texture.height}`);
  scanPixels(texture, (rgba) => hash.update(rgba));
  return finishHash(hash);
}

function hashingBy(pictureHash: (texture: PictureTexture) => string): AssetHash {
  const known = new WeakMap<Font | Texture, string>();
  const remembered = (asset: Font | Texture, work: () => string): string => {
    if (!known.has(asset)) known.set(asset, work());
    return known.get(asset)!;
  };
  const textureHash = (texture: Texture): string =>
    remembered(texture, () =>
      texture.kind === 'picture' ? pictureHash(texture) : hashOf(JSON.stringify(texture)),
    );

  return (item, assets) => {
    if (item.kind === 'polygon' && item.texture) return textureHash(assets.texture(item.texture));
    if (item.kind !== 'text') return '';
    const font = assets.font(item.font);
    const own = remembered(font, () => fontHash(font, (page) => textureHash(assets.texture(page))));
    const spares = spareGlyphsIn(assets, item);
    return spares.length === 0 ? own : hashOf(own + JSON.stringify(spares));
  };
}

/** The outlines of the stand-ins are ours, and so belong to the renderer's version. */
function fontHash(font: Font, pageHash: (page: string) => string): string {
  const glyphs = [...font.glyphs].map(([code, glyph]) => [
    code,
    glyph.kind === 'bitmap' && glyph.page ? { ...glyph, page: pageHash(glyph.page) } : glyph,
  ]);
  const kerning = [...font.kerning].map(([first, pairs]) => [first, [...pairs]]);
  return hashOf(JSON.stringify([glyphs, font.missing, kerning]));
}
