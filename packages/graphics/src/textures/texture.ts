import { parseProceduralTexture, type Size } from '@boresight/formats';
import { type AssetHost, orFault } from '../asset-host.ts';
import type { PictureTexture } from './picture-texture.ts';
import { pictureSize, readPicture, unlessDamaged } from './read-picture.ts';

/** Red, green, blue and alpha, from 0 to 1. */
export type Color = readonly [number, number, number, number];

interface Placeholder {
  readonly kind: 'placeholder';
  /** `live`: only the game can draw it, as with a render target. */
  readonly reason: 'missing' | 'unreadable' | 'live';
  readonly label: string;
}

export type Texture = PictureTexture | { readonly kind: 'color'; readonly color: Color } | Placeholder;

/** Finds what is damaged in a file, and decodes none of it. */
export function readTexture(name: string, host: AssetHost): Texture {
  const texture = orFault(host, name, () => readProcedural(name) ?? readFile(name, host));
  return texture ?? filePlaceholder(name, 'unreadable');
}

/** Nothing for what is not a picture with a sound header. */
export const readTextureSize = (name: string, host: AssetHost): Size | undefined =>
  unlessDamaged(() => {
    const bytes = readBytes(name, host);
    return bytes && pictureSize(bytes);
  });

export function filePlaceholder(path: string, reason: 'missing' | 'unreadable'): Placeholder {
  return { kind: 'placeholder', reason, label: path.split(/[\\/]/).at(-1)! };
}

function readProcedural(name: string): Texture | undefined {
  const texture = parseProceduralTexture(name);
  if (!texture) return undefined;
  if (texture.kind === 'color') return { kind: 'color', color: texture.rgba };
  return { kind: 'placeholder', reason: 'live', label: `${texture.name}(${texture.arguments})` };
}

/** The game paths at which a texture is looked for, in order. A procedural one has none. */
export function textureFiles(name: string): string[] {
  if (name.trim().startsWith('#')) return [];
  // Packing a mod turns its .png and .tga files into .paa, and configs also leave the extension out.
  return [`${name.replace(/\.(paa|png|tga)$/i, '')}.paa`, name];
}

function readBytes(name: string, host: AssetHost): Uint8Array | undefined {
  let bytes: Uint8Array | undefined;
  for (const file of textureFiles(name)) bytes ??= host.read(file);
  return bytes;
}

function readFile(name: string, host: AssetHost): Texture {
  const bytes = readBytes(name, host);
  if (!bytes) return filePlaceholder(name, 'missing');
  return readPicture(
    bytes,
    () => readBytes(name, host),
    (error) => host.onFault(name, error.message),
  );
}
