import type { Assets } from '../assets.ts';
import type { DrawList } from '../draw-list.ts';
import type { Font, OutlineGlyph } from '../fonts/font.ts';
import { TEXTURE_BUDGET_BYTES } from '../textures/texture-cache.ts';
import { assetsOfFrame } from './frame-assets.ts';
import { type PackedList, packList } from './packed-list.ts';
import { type PackedTexture, packedBytes, packTexture, sideThatFits } from './packed-texture.ts';

/** A frame on its way to another thread, with whatever it needs that was not sent before. */
export interface FramePacket {
  /** Null for a list that has not changed since the last packet. */
  readonly lists: readonly (PackedList | null)[];
  /** The fonts and textures of earlier packets no longer count. */
  readonly hasNewAssets: boolean;
  /** Only the project's own: every thread has the stand-ins. */
  readonly fonts: Map<string, Font>;
  readonly spareGlyphs: Set<OutlineGlyph>;
  readonly textures: Map<string, PackedTexture>;
}

/**
 * Packs frames for one `FrameReceiver`, which must unpack every one of them, in order. When the receiver's
 * textures would outgrow the budget, it is told to forget them. A frame that outgrows it alone is sent
 * with reduced ones.
 */
export class FrameSender {
  private readonly budgetBytes: number;
  private assets: Assets | undefined;
  private readonly sentFonts = new Set<string>();
  private readonly sentGlyphs = new Set<OutlineGlyph>();
  /** The side that each was reduced to, or Infinity. */
  private readonly sentTextures = new Map<string, number>();
  private sentBytes = 0;
  private sentLists: { list: DrawList; revision: number }[] = [];

  constructor(budgetBytes = TEXTURE_BUDGET_BYTES) {
    this.budgetBytes = budgetBytes;
  }

  /** Post the result as `postMessage(packet, { transfer })`. */
  pack(lists: readonly DrawList[], assets: Assets): { packet: FramePacket; transfer: ArrayBuffer[] } {
    const used = assetsOfFrame(lists, assets);
    const faceSide = sideThatFits(
      [...used.textures].map((name) => assets.texture(name)),
      this.budgetBytes,
    );
    const sides = new Map<string, number>();
    for (const name of used.textures) sides.set(name, faceSide);
    // Glyphs are placed in the texels of the whole page.
    for (const name of used.pages) sides.set(name, Infinity);

    const hasNewAssets = assets !== this.assets || !this.canAdd(sides, assets);
    if (hasNewAssets) this.startOver(assets);
    const packet: FramePacket = {
      lists: lists.map((list, at) => (this.wasSent(list, at) ? null : packList(list))),
      hasNewAssets,
      fonts: this.newFonts(used.fonts, assets),
      spareGlyphs: this.newGlyphs(used.spareGlyphs),
      textures: this.newTextures(sides, assets),
    };
    this.sentLists = lists.map((list) => ({ list, revision: list.revision }));
    return { packet, transfer: buffersOf(packet) };
  }

  private canAdd(sides: ReadonlyMap<string, number>, assets: Assets): boolean {
    let addedBytes = 0;
    for (const [name, side] of sides) {
      const sentSide = this.sentTextures.get(name);
      if (sentSide === undefined) addedBytes += packedBytes(assets.texture(name), side);
      else if (sentSide !== side) return false;
    }
    return addedBytes === 0 || this.sentBytes + addedBytes <= this.budgetBytes;
  }

  private startOver(assets: Assets): void {
    this.assets = assets;
    this.sentFonts.clear();
    this.sentGlyphs.clear();
    this.sentTextures.clear();
    this.sentBytes = 0;
    this.sentLists = [];
  }

  private wasSent(list: DrawList, at: number): boolean {
    const sent = this.sentLists[at];
    return sent?.list === list && sent.revision === list.revision;
  }

  private newFonts(names: ReadonlySet<string>, assets: Assets): Map<string, Font> {
    const fonts = new Map<string, Font>();
    for (const name of names) {
      if (!this.sentFonts.has(name)) fonts.set(name, assets.font(name));
      this.sentFonts.add(name);
    }
    return fonts;
  }

  private newGlyphs(used: Set<OutlineGlyph>): Set<OutlineGlyph> {
    const glyphs = new Set([...used].filter((glyph) => !this.sentGlyphs.has(glyph)));
    for (const glyph of glyphs) this.sentGlyphs.add(glyph);
    return glyphs;
  }

  private newTextures(sides: ReadonlyMap<string, number>, assets: Assets): Map<string, PackedTexture> {
    const textures = new Map<string, PackedTexture>();
    for (const [name, side] of sides) {
      if (this.sentTextures.has(name)) continue;
      const texture = assets.texture(name);
      textures.set(name, packTexture(name, texture, side));
      this.sentTextures.set(name, side);
      this.sentBytes += packedBytes(texture, side);
    }
    return textures;
  }
}

function buffersOf({ lists, textures }: FramePacket): ArrayBuffer[] {
  const levels = [...textures.values()].flatMap((texture) =>
    texture.kind === 'picture' ? texture.levels : [],
  );
  const arrays = lists.flatMap((list) => (list ? [list.numbers, list.pathStarts, list.points] : []));
  return [...arrays, ...levels.map(({ data }) => data)].map((array) => array.buffer as ArrayBuffer);
}
