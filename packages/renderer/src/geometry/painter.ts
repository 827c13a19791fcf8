import type { DrawItem, OutlineGlyph, TextLayout, TextureLevel } from '@boresight/graphics';
import type { Ink } from './ink.ts';
import type { Polyline } from './polyline.ts';

/** To pixels, as on a canvas: x' = m[0]·x + m[2]·y + m[4] and y' = m[1]·x + m[3]·y + m[5]. */
export type Matrix = Float64Array;

/** The unit square, or the triangle above or below its diagonal from (0,0) to (1,1). */
export type PatchShape = 'square' | 'upper' | 'lower';

/** A rectangle of a texture, stretched over the unit square. */
export interface Patch {
  level: TextureLevel;
  /** Stands for the level and the rectangle together, in caches. */
  key: object;
  /** In texels, and inside the level. */
  x: number;
  y: number;
  width: number;
  height: number;
  /** `mask`: its alpha cuts the ink, as for a glyph. `tint`: its colour multiplies the ink too. */
  readonly mode: 'mask' | 'tint';
  shape: PatchShape;
  readonly matrix: Matrix;
}

/**
 * What a back end does. Everything arrives in pixels, in paint order, with dashes and text already
 * laid out. The arguments are reused, so nothing of them may be kept but `ink`, until `end`.
 */
export interface Painter {
  /** The least detail that a face's texture must have. The default is 1. */
  readonly texelsPerPixel?: number;
  /** Up to `end`, the shapes are of one item and share this ink. Strokes and faces are never mixed. */
  begin(ink: Ink, item: DrawItem): void;
  /** With round joins and flat ends. */
  stroke(line: Polyline): void;
  /** Three or four corners, convex and clockwise. */
  face(corners: Polyline): void;
  patch(patch: Patch): void;
  /** The matrix takes the outline's own units. */
  outline(glyph: OutlineGlyph, matrix: Matrix): void;
  /** The text that the glyphs spell, for a format that can hold it. The matrix takes line heights. */
  caption?(text: string, layout: TextLayout, matrix: Matrix): void;
  end(): void;
}
