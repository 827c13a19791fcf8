import type { StoredLevel } from '@boresight/formats';
import { LARGEST_SIDE, type PictureTexture, textureOf } from '../textures/picture-texture.ts';
import { filePlaceholder, type Texture } from '../textures/texture.ts';

/** A picture crosses undecoded, since only the thread that draws it knows which level it needs. */
export type PackedTexture =
  Exclude<Texture, PictureTexture> | { readonly kind: 'picture'; readonly levels: readonly StoredLevel[] };

/** Pictures are not reduced further, whatever they come to. */
const SMALLEST_SIDE = 16;

/** What it takes to send a texture with at most `side` texels a side. */
export function packedBytes(texture: Texture, side: number): number {
  if (texture.kind !== 'picture') return 0;
  return isReduced(texture, side) ? 4 * side * side : texture.storedBytes;
}

/** Infinity where the textures fit the budget as they are stored. */
export function sideThatFits(textures: readonly Texture[], budgetBytes: number): number {
  const fits = (side: number): boolean =>
    textures.reduce((sum, texture) => sum + packedBytes(texture, side), 0) <= budgetBytes;
  if (fits(Infinity)) return Infinity;
  let side = LARGEST_SIDE;
  while (side > SMALLEST_SIDE && !fits(side)) side /= 2;
  return side;
}

/** Its data are copies, which can be transferred. */
export function packTexture(name: string, texture: Texture, side: number): PackedTexture {
  if (texture.kind !== 'picture') return texture;
  const levels = isReduced(texture, side) ? [reduced(texture, side)] : texture.readStored();
  if (levels.length === 0) return filePlaceholder(name, 'unreadable');
  return { kind: 'picture', levels: levels.map((level) => ({ ...level, data: new Uint8Array(level.data) })) };
}

export const unpackTexture = (packed: PackedTexture): Texture =>
  packed.kind === 'picture' ? textureOf(packed.levels) : packed;

/** The sender cannot wait for the decoder of a JPEG or PNG, and those are small as they are stored. */
const isReduced = ({ encoding, storedBytes }: PictureTexture, side: number): boolean =>
  encoding === 'paa' && storedBytes > 4 * side * side;

function reduced(texture: PictureTexture, side: number): StoredLevel {
  const { width, height, rgba } = texture.levelWithin(side).pixels();
  return { encoding: 'rgba', width, height, data: rgba };
}
