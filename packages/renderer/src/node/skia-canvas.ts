import type { Assets, DrawList, Picture } from '@boresight/graphics';
import { createCanvas, ImageData, Path2D as NodePath2D } from '@napi-rs/canvas';
import { CanvasPainter } from '../canvas/canvas-painter.ts';
import { type Context2d, readPixels } from '../canvas/pixels.ts';
import type { RenderOptions } from '../options.ts';

/** One for all pictures: a canvas each would hold its native memory until the next collection. */
const canvas = createCanvas(1, 1);

// Node's canvas has all that the painter uses of a browser's.
const painter = new CanvasPainter({
  createPath: (data) => new NodePath2D(data) as unknown as Path2D,
  createImage,
});

/** The outlines and decoders must have been loaded. */
export function drawPixels(lists: readonly DrawList[], assets: Assets, options: RenderOptions): Picture {
  const { width, height } = options;
  if (width !== canvas.width || height !== canvas.height) Object.assign(canvas, { width, height });
  const context = canvas.getContext('2d') as unknown as Context2d;
  context.clearRect(0, 0, width, height);
  painter.paint(context, lists, assets, options);
  return readPixels(context, width, height);
}

/** The image data only wraps the pixels. A copy would be native memory, which lasts until after the frame. */
function createImage({ width, height, rgba }: Picture): HTMLCanvasElement {
  const image = createCanvas(width, height);
  const pixels = new Uint8ClampedArray(rgba.buffer, rgba.byteOffset, rgba.length);
  image.getContext('2d').putImageData(new ImageData(pixels, width, height), 0, 0);
  return image as unknown as HTMLCanvasElement;
}
