import type { OutlineGlyph, TextureLevel } from '@boresight/graphics';
import { Ink } from '../geometry/ink.ts';
import type { Matrix, Painter, Patch } from '../geometry/painter.ts';
import type { Polyline } from '../geometry/polyline.ts';
import { CurveTable } from './curve-table.ts';
import { FloatTable } from './float-table.ts';
import {
  CLOSES_RING,
  FACE,
  FLAT_END,
  FLAT_START,
  FOLLOWS,
  FOLLOWS_FIRST,
  LINEAR_TINT,
  MASK,
  OMITTED_TRIANGLE,
  OUTLINE,
  SEGMENT,
  TEXELS_PER_SHAPE,
  TINT,
} from './records.ts';

/** Where the texels of a record start, in floats. */
const SECOND = 4;
const RECTANGLE = 8;
const CLIP = 12;
const STYLE = 16;

/**
 * A frame as a table of shapes, each five texels:
 *
 * | Kind    | First        | Second                  | Rectangle       | Clip | Style                      |
 * |---------|--------------|-------------------------|-----------------|------|----------------------------|
 * | segment | its two ends | points before and after | half its width  | box  | rgb, alpha, kind, flags    |
 * | face    | two corners  | two more                |                 | box  | rgb, alpha, kind           |
 * | outline | matrix       | origin, range of curves | bounds          | box  | rgb, alpha, kind           |
 * | patch   | matrix       | origin                  | place and size  | box  | rgb, alpha, kind, triangle |
 *
 * A patch in linear light has its ink as three floats: red and green after its origin, and blue for rgb.
 */
export class ShapeBatch implements Painter {
  readonly shapes = new FloatTable();
  readonly curves = new CurveTable();
  /** A run is one draw call: the shapes up to `runEnds[i]`, which need no picture but `runPictures[i]`. */
  readonly runPictures: (TextureLevel | undefined)[] = [undefined];
  readonly runEnds: number[] = [0];
  runCount = 1;
  texelsPerPixel = 1;
  private ink = new Ink();

  /** They are told of each shape that is left out because its outline, or its decoder, is not loaded. */
  constructor(
    private readonly onUnloaded: (glyph: OutlineGlyph) => void,
    private readonly onUnready: (level: TextureLevel) => void,
  ) {}

  clear(): void {
    this.shapes.clear();
    this.runPictures.fill(undefined);
    this.runEnds[0] = 0;
    this.runCount = 1;
  }

  begin(ink: Ink): void {
    this.ink = ink;
  }

  stroke({ points, count, isClosed }: Polyline): void {
    for (let segment = 0; segment < count - 1; segment++) {
      let flags = segment > 0 ? FOLLOWS : 0;
      if (!isClosed && segment === 0) flags |= FLAT_START;
      if (!isClosed && segment === 1) flags |= FOLLOWS_FIRST;
      if (segment === count - 2) flags |= isClosed ? CLOSES_RING : FLAT_END;
      const at = this.addShape(SEGMENT, flags);
      const { floats } = this.shapes;
      const before = 2 * Math.max(0, segment - 1);
      for (let part = 0; part < 4; part++) floats[at + part] = points[2 * segment + part]!;
      floats[at + SECOND] = points[before]!;
      floats[at + SECOND + 1] = points[before + 1]!;
      floats[at + SECOND + 2] = points[2]!;
      floats[at + SECOND + 3] = points[3]!;
      floats[at + RECTANGLE] = this.ink.lineWidth / 2;
    }
  }

  face({ points, count }: Polyline): void {
    const at = this.addShape(FACE, 0);
    const { floats } = this.shapes;
    // A triangle takes its first corner again.
    for (let part = 0; part < 8; part++) floats[at + part] = points[part % (2 * count)]!;
  }

  patch(patch: Patch): void {
    if (!patch.level.isReady) {
      this.onUnready(patch.level);
      return;
    }
    const current = this.runPictures[this.runCount - 1];
    if (current && current !== patch.level) this.runCount++;
    this.runPictures[this.runCount - 1] = patch.level;
    const tint = this.ink.isLinear ? LINEAR_TINT : TINT;
    const kind = patch.mode === 'mask' ? MASK : tint;
    const at = this.addShape(kind, OMITTED_TRIANGLE[patch.shape]);
    const { floats } = this.shapes;
    for (let part = 0; part < 6; part++) floats[at + part] = patch.matrix[part]!;
    floats[at + RECTANGLE] = patch.x;
    floats[at + RECTANGLE + 1] = patch.y;
    floats[at + RECTANGLE + 2] = patch.width;
    floats[at + RECTANGLE + 3] = patch.height;
    if (kind !== LINEAR_TINT) return;
    const { light } = this.ink;
    floats[at + SECOND + 2] = light[0]!;
    floats[at + SECOND + 3] = light[1]!;
    floats[at + STYLE] = light[2]!;
  }

  outline(glyph: OutlineGlyph, matrix: Matrix): void {
    const curves = this.curves.curvesOf(glyph);
    if (!curves) this.onUnloaded(glyph);
    if (!curves || curves.first === curves.end) return;
    const at = this.addShape(OUTLINE, 0);
    const { floats } = this.shapes;
    for (let part = 0; part < 6; part++) floats[at + part] = matrix[part]!;
    floats[at + SECOND + 2] = curves.first;
    floats[at + SECOND + 3] = curves.end;
    for (let part = 0; part < 4; part++) floats[at + RECTANGLE + part] = curves.bounds[part]!;
  }

  end(): void {}

  /** Fills in what all kinds share, and gives the index of the record's first float. */
  private addShape(kind: number, detail: number): number {
    const at = this.shapes.append(TEXELS_PER_SHAPE);
    const { floats } = this.shapes;
    const ink = this.ink;
    floats[at + CLIP] = ink.left;
    floats[at + CLIP + 1] = ink.top;
    floats[at + CLIP + 2] = ink.right;
    floats[at + CLIP + 3] = ink.bottom;
    floats[at + STYLE] = ink.rgb;
    floats[at + STYLE + 1] = ink.alpha;
    floats[at + STYLE + 2] = kind;
    floats[at + STYLE + 3] = detail;
    this.runEnds[this.runCount - 1] = this.shapes.texelCount / TEXELS_PER_SHAPE;
    return at;
  }
}
