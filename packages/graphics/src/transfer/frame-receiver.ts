import type { Assets } from '../assets.ts';
import { cachedByName } from '../cached-by-name.ts';
import type { DrawList } from '../draw-list.ts';
import type { Font, OutlineGlyph } from '../fonts/font.ts';
import { standInFont } from '../fonts/stand-in.ts';
import { filePlaceholder, type Texture } from '../textures/texture.ts';
import type { FramePacket } from './frame-sender.ts';
import { unpackList } from './packed-list.ts';
import { unpackTexture } from './packed-texture.ts';

export interface Frame {
  readonly lists: readonly DrawList[];
  readonly assets: Assets;
}

/** Unpacks the frames of one `FrameSender`. Each frame refills the lists of the one before. */
export class FrameReceiver {
  private lists: readonly DrawList[] = [];
  private assets = new ReceivedAssets();

  unpack(packet: FramePacket): Frame {
    if (packet.hasNewAssets) this.assets = new ReceivedAssets();
    for (const [name, font] of packet.fonts) this.assets.fonts.set(name, font);
    for (const glyph of packet.spareGlyphs) this.assets.spareGlyphs.set(glyph.index, glyph);
    for (const [name, texture] of packet.textures) this.assets.textures.set(name, unpackTexture(texture));
    this.lists = packet.lists.map((list, at) => (list ? unpackList(list, this.lists[at]) : this.lists[at]!));
    return { lists: this.lists, assets: this.assets };
  }
}

class ReceivedAssets implements Assets {
  readonly fonts = new Map<string, Font>();
  /** By code point. */
  readonly spareGlyphs = new Map<number, OutlineGlyph>();
  readonly textures = new Map<string, Texture>();
  private readonly standIn = cachedByName(standInFont);

  font(name: string): Font {
    return this.fonts.get(name) ?? this.standIn(name);
  }

  spareGlyph(code: number): OutlineGlyph | undefined {
    return this.spareGlyphs.get(code);
  }

  texture(name: string): Texture {
    return this.textures.get(name) ?? filePlaceholder(name, 'missing');
  }
}
