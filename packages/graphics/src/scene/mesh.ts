import type { Picture } from '../textures/picture.ts';
import type { Color } from '../textures/texture.ts';

// A scene's axes are those of the rest of the project: right, up and forward, which in the world are east, up and
// north. Lengths are metres. Colours are sRGB values from 0 to 1, and are lit, hazed and blended as they stand.

export type Point3 = readonly [right: number, up: number, forward: number];
export type Rgb = readonly [red: number, green: number, blue: number];

/** A point's colour is `color` x its vertex colour x its texel x the light. */
export interface Material {
  readonly color: Color;
  /** A name in the project's assets, or pixels. It repeats, and v = 0 is its top row. */
  readonly texture?: string | Picture | undefined;
  /** What takes the place of a named texture that is not there. By default, grey. */
  readonly standIn?: Color | undefined;
  /** Neither sun nor shade changes it, as with a lamp. Haze still does. */
  readonly isUnlit?: boolean | undefined;
  /** Otherwise a triangle shows only from the side on which its corners run anticlockwise. */
  readonly isTwoSided?: boolean | undefined;
  /**
   * `opaque`, the default, ignores alpha. `glass` is opaque where its alpha is 1, and elsewhere is blended, from far to near.
   * `decal` lies on something opaque, as paint on a runway: it is blended in the order given, and wins ties of depth.
   */
  readonly blend?: 'opaque' | 'decal' | 'glass' | undefined;
}

/** Triangles of one material. Never change one: renderers keep what they make of it for as long as it is in the scene. */
export interface Mesh {
  /** Three numbers for each vertex. */
  readonly positions: Float32Array;
  /** Three vertices for each triangle. */
  readonly indices: Uint32Array;
  /** Outward unit vectors, three numbers for each vertex. Without them, each triangle is lit as flat. */
  readonly normals?: Float32Array | undefined;
  /** Two numbers for each vertex. */
  readonly uvs?: Float32Array | undefined;
  /** Red, green and blue for each vertex, from 0 to 255. */
  readonly colors?: Uint8Array | undefined;
  readonly material: Material;
}

/** A mesh in the world. It can be moved from frame to frame at no cost. */
export interface PlacedMesh {
  readonly mesh: Mesh;
  /** Added to its positions. Keep those small and this large: they have only single precision. */
  readonly offset?: Point3 | undefined;
}
