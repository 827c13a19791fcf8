import type { Assets } from '../assets.ts';
import type { DrawList } from '../draw-list.ts';
import type { Font } from '../fonts/font.ts';
import type { Texture } from '../texture.ts';
import { type PackedList, packList } from './packed-list.ts';

/** A frame on its way to another thread, with whatever it needs that was not sent before. */
export interface FramePacket {
  /** Null for a list that has not changed since the last packet. */
  readonly lists: readonly (PackedList | null)[];
  /** The fonts and textures of earlier packets no longer count. */
  readonly hasNewAssets: boolean;
  /** Only the project's own: every thread has the stand-ins. */
  readonly fonts: Map<string, Font>;
  readonly textures: Map<string, Texture>;
}

/** Packs frames for one `FrameReceiver`, which must unpack every one of them, in order. */
export class FrameSender {
  #assets: Assets | undefined;
  readonly #sentFonts = new Set<string>();
  readonly #sentTextures = new Set<string>();
  #sentLists: { list: DrawList; revision: number }[] = [];

  /** Post the result as `postMessage(packet, { transfer })`. */
  pack(lists: readonly DrawList[], assets: Assets): { packet: FramePacket; transfer: ArrayBuffer[] } {
    const hasNewAssets = assets !== this.#assets;
    if (hasNewAssets) this.#startOver(assets);
    const packed = lists.map((list, at) => (this.#wasSent(list, at) ? null : packList(list)));
    const packet: FramePacket = { lists: packed, hasNewAssets, fonts: new Map(), textures: new Map() };
    for (const [at, list] of lists.entries()) if (packed[at]) this.#addAssets(list, assets, packet);
    this.#sentLists = lists.map((list) => ({ list, revision: list.revision }));
    const arrays = packed.flatMap((list) => (list ? [list.numbers, list.pathStarts, list.points] : []));
    return { packet, transfer: arrays.map((array) => array.buffer) };
  }

  #startOver(assets: Assets): void {
    this.#assets = assets;
    this.#sentFonts.clear();
    this.#sentTextures.clear();
    this.#sentLists = [];
  }

  #wasSent(list: DrawList, at: number): boolean {
    const sent = this.#sentLists[at];
    return sent?.list === list && sent.revision === list.revision;
  }

  #addAssets(list: DrawList, assets: Assets, packet: FramePacket): void {
    for (let index = 0; index < list.itemCount; index++) {
      const { kind, font, texture } = list.items[index]!;
      if (kind === 'text') this.#addFont(font, assets, packet);
      else if (kind === 'polygon' && texture) this.#addTexture(texture, assets, packet);
    }
  }

  #addFont(name: string, assets: Assets, packet: FramePacket): void {
    if (this.#sentFonts.has(name)) return;
    this.#sentFonts.add(name);
    const font = assets.font(name);
    if (font.kind !== 'bitmap') return;
    packet.fonts.set(name, font);
    for (const glyph of font.glyphs.values()) {
      if (glyph.kind === 'bitmap' && glyph.page) this.#addTexture(glyph.page, assets, packet);
    }
  }

  #addTexture(name: string, assets: Assets, packet: FramePacket): void {
    if (this.#sentTextures.has(name)) return;
    this.#sentTextures.add(name);
    packet.textures.set(name, assets.texture(name));
  }
}
