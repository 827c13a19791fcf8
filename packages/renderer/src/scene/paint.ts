import {
  type Assets,
  type Color,
  type Material,
  type Picture,
  type PictureTexture,
  textureOf,
} from '@boresight/graphics';
import { SOLID_ALPHA } from './conventions.ts';

/** A material with its texture found. */
export interface Paint {
  readonly color: Color;
  readonly texture: PictureTexture | undefined;
  /** Some of it hides what is behind. It is drawn first, and writes depth. */
  readonly hasSolid: boolean;
  /** Some of it does not. That is blended afterwards. */
  readonly hasClear: boolean;
}

const MISSING: Color = [0.42, 0.43, 0.45, 1];
/** Enough to tell glass from a panel, at little cost. */
const PROBE_SIDE = 128;

const ofPictures = new WeakMap<Picture, PictureTexture>();
const alphaRanges = new WeakMap<PictureTexture, readonly [least: number, most: number]>();

/** Fetches the decoders that these materials' textures need. */
export async function loadPaints(materials: Iterable<Material>, assets: Assets): Promise<void> {
  const textures = [...materials].flatMap(({ texture }) =>
    typeof texture === 'string' ? assets.texture(texture) : [],
  );
  await Promise.all(textures.map((texture) => texture.kind === 'picture' && texture.whole.load()));
}

export function paintOf(material: Material, assets: Assets): Paint {
  const found = textureIn(material, assets);
  const { standIn = MISSING } = material;
  const tint = found?.kind === 'color' ? found.color : found?.kind === 'placeholder' ? standIn : undefined;
  const color = tint ? multiplied(material.color, tint) : material.color;
  const texture = found?.kind === 'picture' ? found : undefined;
  if (material.blend !== 'glass') {
    return { color, texture, hasSolid: material.blend !== 'decal', hasClear: material.blend === 'decal' };
  }
  const [least, most] = texture ? alphaRangeOf(texture) : [1, 1];
  return {
    color,
    texture,
    hasSolid: most * color[3] >= SOLID_ALPHA,
    hasClear: least * color[3] < SOLID_ALPHA,
  };
}

function textureIn({ texture }: Material, assets: Assets): ReturnType<Assets['texture']> | undefined {
  if (typeof texture !== 'object') return texture === undefined ? undefined : assets.texture(texture);
  if (!ofPictures.has(texture)) {
    const { width, height, rgba } = texture;
    ofPictures.set(texture, textureOf([{ encoding: 'rgba', width, height, data: rgba }]));
  }
  return ofPictures.get(texture);
}

function alphaRangeOf(texture: PictureTexture): readonly [number, number] {
  if (!alphaRanges.has(texture)) {
    const { rgba } = texture.levelWithin(PROBE_SIDE).pixels();
    let [least, most] = [255, 0];
    for (let at = 3; at < rgba.length; at += 4) {
      least = Math.min(least, rgba[at]!);
      most = Math.max(most, rgba[at]!);
    }
    alphaRanges.set(texture, [least / 255, most / 255]);
  }
  return alphaRanges.get(texture)!;
}

const multiplied = (a: Color, b: Color): Color => [a[0] * b[0], a[1] * b[1], a[2] * b[2], a[3] * b[3]];
