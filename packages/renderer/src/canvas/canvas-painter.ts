import {
  type Assets,
  type DrawList,
  type OutlineGlyph,
  outlineOf,
  type Picture,
  textureCache,
} from '@boresight/graphics';
import { FrameTracer } from '../geometry/frame-tracer.ts';
import { cssColor, Ink, rgbOf } from '../geometry/ink.ts';
import type { Matrix, Painter, Patch } from '../geometry/painter.ts';
import type { Polyline } from '../geometry/polyline.ts';
import { cutSprite, planSprite } from '../geometry/sprite.ts';
import type { RenderOptions } from '../options.ts';
import type { Context2d } from './pixels.ts';

type Sprite = HTMLCanvasElement | OffscreenCanvas;

/** Asking a canvas for its size is a native call. */
interface SizedSprite {
  readonly image: Sprite;
  readonly width: number;
  readonly height: number;
}

/** What the context was last told. Telling it again is slow, and most items are like the one before. */
interface Style {
  alpha?: number;
  fill?: number;
  stroke?: number;
  lineWidth?: number;
}

/** In texels. */
const SOFT_BORDER = 2;
const MOST_TEXELS_PER_PIXEL = 2;
/** What a sprite costs besides its pixels. */
const SPRITE_OVERHEAD_BYTES = 4096;

/** What differs between a browser's canvas and Node's. */
export interface CanvasPlatform {
  createPath(data: string): Path2D;
  createImage(picture: Picture): Sprite;
}

/** Paints frames on 2D canvases. It never uses a canvas's text, so no installed font can matter. */
export class CanvasPainter implements Painter {
  private readonly tracer = new FrameTracer(this);
  private readonly paths = new Map<OutlineGlyph, Path2D>();
  private context!: Context2d;
  private ink = new Ink();
  private readonly clip = new Float64Array(4);
  private style: Style = {};
  /** What the shapes gathered since `begin` wait for. One call paints them all, so that they never overlap. */
  private pending: 'stroke' | 'fill' | undefined;

  constructor(private readonly platform: CanvasPlatform) {}

  /** The outlines and decoders must have been loaded, and the canvas must be clear. */
  paint(context: Context2d, lists: readonly DrawList[], assets: Assets, options: RenderOptions): void {
    this.context = context;
    this.clip.fill(Number.NaN);
    context.save();
    try {
      context.globalAlpha = options.background[3];
      context.fillStyle = cssColor(rgbOf(options.background));
      context.fillRect(0, 0, options.width, options.height);
      this.tracer.trace(lists, assets, options);
    } finally {
      context.restore();
    }
  }

  begin(ink: Ink): void {
    this.ink = ink;
    this.clipTo(ink);
    if (this.style.alpha !== ink.alpha) this.context.globalAlpha = ink.alpha;
    this.style.alpha = ink.alpha;
    this.pending = undefined;
  }

  stroke(line: Polyline): void {
    this.addPath(line, line.isClosed ? line.count - 1 : line.count);
    if (line.isClosed) this.context.closePath();
    this.pending = 'stroke';
  }

  face(corners: Polyline): void {
    this.addPath(corners, corners.count);
    this.pending = 'fill';
  }

  patch(patch: Patch): void {
    const context = this.context;
    const border = needsSoftEdges(patch) ? SOFT_BORDER : 0;
    const sprite = this.spriteOf(patch, border);
    const marginX = border / (sprite.width - 2 * border);
    const marginY = border / (sprite.height - 2 * border);
    this.transform(patch.matrix);
    if (patch.shape !== 'square') this.clipToTriangle(patch.shape);
    context.drawImage(sprite.image, -marginX, -marginY, 1 + 2 * marginX, 1 + 2 * marginY);
    if (patch.shape !== 'square') context.restore();
  }

  outline(glyph: OutlineGlyph, matrix: Matrix): void {
    const data = outlineOf(glyph);
    if (!data) return;
    if (!this.paths.has(glyph)) this.paths.set(glyph, this.platform.createPath(data));
    this.transform(matrix);
    this.useFillColor();
    this.context.fill(this.paths.get(glyph)!);
  }

  end(): void {
    const context = this.context;
    if (this.pending === 'stroke') {
      this.useLineStyle();
      context.stroke();
    } else if (this.pending === 'fill') {
      this.useFillColor();
      context.fill();
    } else context.resetTransform();
  }

  private useFillColor(): void {
    const { context, style, ink } = this;
    if (style.fill !== ink.rgb) context.fillStyle = cssColor(ink.rgb);
    style.fill = ink.rgb;
  }

  private useLineStyle(): void {
    const { context, style, ink } = this;
    if (style.stroke !== ink.rgb) context.strokeStyle = cssColor(ink.rgb);
    if (style.lineWidth !== ink.lineWidth) context.lineWidth = ink.lineWidth;
    style.stroke = ink.rgb;
    style.lineWidth = ink.lineWidth;
  }

  private spriteOf(patch: Patch, border: number): SizedSprite {
    const plan = planSprite(patch, this.ink, MOST_TEXELS_PER_PIXEL, border);
    const cached = textureCache.get(plan.key) as SizedSprite | undefined;
    if (cached) return cached;
    const picture = cutSprite(patch, this.ink, plan);
    const bytes = picture.rgba.length + SPRITE_OVERHEAD_BYTES;
    const image = this.platform.createImage(picture);
    const { width, height } = picture;
    return textureCache.add(plan.key, { image, width, height }, bytes, releaserOf(image));
  }

  private clipTo({ left, top, right, bottom }: Ink): void {
    const { context, clip } = this;
    if (left === clip[0] && top === clip[1] && right === clip[2] && bottom === clip[3]) return;
    clip.set([left, top, right, bottom]);
    context.restore();
    context.save();
    this.style = {};
    context.lineJoin = 'round';
    context.beginPath();
    context.rect(left, top, right - left, bottom - top);
    context.clip();
  }

  private clipToTriangle(shape: 'upper' | 'lower'): void {
    const context = this.context;
    context.save();
    context.beginPath();
    context.moveTo(0, 0);
    context.lineTo(1, 1);
    if (shape === 'upper') context.lineTo(1, 0);
    else context.lineTo(0, 1);
    context.clip();
  }

  private addPath({ points }: Polyline, count: number): void {
    if (!this.pending) this.context.beginPath();
    this.context.moveTo(points[0]!, points[1]!);
    for (let at = 1; at < count; at++) this.context.lineTo(points[2 * at]!, points[2 * at + 1]!);
  }

  private transform(matrix: Matrix): void {
    this.context.setTransform(matrix[0]!, matrix[1]!, matrix[2]!, matrix[3]!, matrix[4]!, matrix[5]!);
  }
}

/** A canvas's memory is otherwise freed only after the frame, however many sprites that needs. */
const releaserOf = (sprite: Sprite) => (): void => {
  sprite.width = 1;
  sprite.height = 1;
};

/**
 * A canvas ends a picture on whole pixels. That lets upright pictures meet without seams, but glyphs
 * and turned pictures would be jagged, so they fade into a clear border, unless it would blur them.
 */
function needsSoftEdges({ matrix, mode, width }: Patch): boolean {
  const isGlyph = mode === 'mask';
  const isTurned = matrix[1] !== 0 || matrix[2] !== 0;
  return isGlyph || (isTurned && Math.hypot(matrix[0]!, matrix[1]!) < 2 * width);
}
