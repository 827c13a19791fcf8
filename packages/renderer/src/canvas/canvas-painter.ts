import { type Assets, type DrawList, type OutlineGlyph, outlineOf, type Picture } from '@boresight/graphics';
import { FrameTracer } from '../geometry/frame-tracer.ts';
import { cssColor, Ink, rgbOf } from '../geometry/ink.ts';
import type { Matrix, Painter, Patch } from '../geometry/painter.ts';
import type { Polyline } from '../geometry/polyline.ts';
import { SpriteCache } from '../geometry/sprite.ts';
import type { RenderOptions } from '../options.ts';

export type Context2d = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

/** What differs between a browser's canvas and Node's. */
export interface CanvasPlatform {
  createPath(data: string): Path2D;
  createImage(picture: Picture): CanvasImageSource;
}

/** Paints frames on 2D canvases. It never uses a canvas's text, so no installed font can matter. */
export class CanvasPainter implements Painter {
  readonly #tracer = new FrameTracer(this);
  readonly #paths = new Map<OutlineGlyph, Path2D>();
  readonly #sprites: SpriteCache<CanvasImageSource>;
  #context!: Context2d;
  #ink = new Ink();
  #clip = '';
  /** What the shapes gathered since `begin` wait for. One call paints them all, so that they never overlap. */
  #pending: 'stroke' | 'fill' | undefined;

  constructor(private readonly platform: CanvasPlatform) {
    this.#sprites = new SpriteCache(platform.createImage, 2);
  }

  /** The outlines must have been loaded, and the canvas must be clear. */
  paint(context: Context2d, lists: readonly DrawList[], assets: Assets, options: RenderOptions): void {
    this.#context = context;
    this.#clip = '';
    context.save();
    try {
      context.globalAlpha = options.background[3];
      context.fillStyle = cssColor(rgbOf(options.background));
      context.fillRect(0, 0, options.width, options.height);
      this.#tracer.trace(lists, assets, options);
    } finally {
      context.restore();
    }
  }

  begin(ink: Ink): void {
    this.#ink = ink;
    this.#clipTo(ink);
    this.#context.globalAlpha = ink.alpha;
    this.#context.fillStyle = cssColor(ink.rgb);
    this.#context.beginPath();
    this.#pending = undefined;
  }

  stroke(line: Polyline): void {
    this.#addPath(line, line.isClosed ? line.count - 1 : line.count);
    if (line.isClosed) this.#context.closePath();
    this.#pending = 'stroke';
  }

  face(corners: Polyline): void {
    this.#addPath(corners, corners.count);
    this.#pending = 'fill';
  }

  patch(patch: Patch): void {
    const context = this.#context;
    const sprite = this.#sprites.get(patch, this.#ink.rgb);
    this.#transform(patch.matrix);
    if (patch.shape === 'square') {
      context.drawImage(sprite, 0, 0, 1, 1);
      return;
    }
    context.save();
    context.beginPath();
    context.moveTo(0, 0);
    context.lineTo(1, 1);
    if (patch.shape === 'upper') context.lineTo(1, 0);
    else context.lineTo(0, 1);
    context.clip();
    context.drawImage(sprite, 0, 0, 1, 1);
    context.restore();
  }

  outline(glyph: OutlineGlyph, matrix: Matrix): void {
    const data = outlineOf(glyph);
    if (!data) return;
    if (!this.#paths.has(glyph)) this.#paths.set(glyph, this.platform.createPath(data));
    this.#transform(matrix);
    this.#context.fill(this.#paths.get(glyph)!);
  }

  end(): void {
    const context = this.#context;
    if (this.#pending === 'stroke') {
      context.strokeStyle = cssColor(this.#ink.rgb);
      context.lineWidth = this.#ink.lineWidth;
      context.lineJoin = 'round';
      context.stroke();
    } else if (this.#pending === 'fill') context.fill();
    else context.resetTransform();
  }

  #clipTo({ left, top, right, bottom }: Ink): void {
    const clip = `${left} ${top} ${right} ${bottom}`;
    if (clip === this.#clip) return;
    this.#clip = clip;
    const context = this.#context;
    context.restore();
    context.save();
    context.beginPath();
    context.rect(left, top, right - left, bottom - top);
    context.clip();
  }

  #addPath({ points }: Polyline, count: number): void {
    this.#context.moveTo(points[0]!, points[1]!);
    for (let at = 1; at < count; at++) this.#context.lineTo(points[2 * at]!, points[2 * at + 1]!);
  }

  #transform(matrix: Matrix): void {
    this.#context.setTransform(matrix[0]!, matrix[1]!, matrix[2]!, matrix[3]!, matrix[4]!, matrix[5]!);
  }
}

export function readPixels(context: Context2d, width: number, height: number): Picture {
  const { data } = context.getImageData(0, 0, width, height);
  return { width, height, rgba: new Uint8Array(data.buffer, data.byteOffset, data.length) };
}

export function writePixels(context: Context2d, { width, height, rgba }: Picture): void {
  const image = context.createImageData(width, height);
  image.data.set(rgba);
  context.putImageData(image, 0, 0);
}
