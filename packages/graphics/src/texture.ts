import { decodePaa, parseProceduralTexture } from '@boresight/formats';
import { type AssetHost, orFault } from './asset-host.ts';

export interface Picture {
  readonly width: number;
  readonly height: number;
  /** Rows from the top, with straight alpha. */
  readonly rgba: Uint8Array;
}

/** Red, green, blue and alpha, from 0 to 1. */
export type Color = readonly [number, number, number, number];

/** Plain data, so that it can cross to another thread. */
export type Texture =
  | ({ readonly kind: 'picture' } & Picture)
  | { readonly kind: 'color'; readonly color: Color }
  /** `live`: only the game can draw it, as with a render target. */
  | {
      readonly kind: 'placeholder';
      readonly reason: 'missing' | 'unreadable' | 'live';
      readonly label: string;
    };

/** A larger texture gives one of its smaller levels. */
const LARGEST_SIDE = 2048;

export function readTexture(name: string, host: AssetHost): Texture {
  const texture = orFault(host, name, () => readProcedural(name) ?? readFile(name, host));
  return texture ?? filePlaceholder(name, 'unreadable');
}

export function filePlaceholder(path: string, reason: 'missing' | 'unreadable'): Texture {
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

function readFile(path: string, host: AssetHost): Texture {
  let bytes: Uint8Array | undefined;
  for (const file of textureFiles(path)) bytes ??= host.read(file);
  if (!bytes) return filePlaceholder(path, 'missing');
  return { kind: 'picture', ...decodePaa(bytes, { maxSide: LARGEST_SIDE }) };
}
