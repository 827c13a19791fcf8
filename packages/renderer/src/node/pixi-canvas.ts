import type { Assets, DrawList, Picture } from '@boresight/graphics';
import { createCanvas, ImageData, Path2D as NodePath2D } from '@napi-rs/canvas';
import type { ICanvas } from 'pixi.js';
import { CanvasPainter } from '../canvas/canvas-painter.ts';
import { type Context2d, readPixels } from '../canvas/pixels.ts';
import type { RenderOptions } from '../options.ts';

export type DrawPixels = (lists: readonly DrawList[], assets: Assets, options: RenderOptions) => Picture;

/** Starts PixiJS's canvas renderer on a Skia canvas. */
export async function openPixiCanvas(): Promise<DrawPixels> {
  const canvas = newCanvas(1, 1);
  // Without the class, PixiJS draws a blank picture and raises no error.
  const pageGlobals = {
    HTMLCanvasElement: canvas.constructor,
    document: { body: { contains: () => false } },
  };

  const restoreNavigator = lendGlobals('navigator' in globalThis ? {} : { navigator: { userAgent: '' } });
  const pixi = await import('./pixi-parts.ts').finally(restoreNavigator);
  pixi.DOMAdapter.set({
    ...pixi.DOMAdapter.get(),
    createCanvas: (width, height) => newCanvas(width || 1, height || 1) as ICanvas,
  });
  pixi.Ticker.system.autoStart = false;

  const renderer = new pixi.CanvasRenderer();
  const settings = { width: 1, height: 1, backgroundAlpha: 0, skipExtensionImports: true, gcActive: false };
  const restorePage = lendGlobals(pageGlobals);
  await renderer.init({ canvas, ...settings }).finally(restorePage);

  const painter = new CanvasPainter({
    createPath: (data) => new NodePath2D(data) as unknown as Path2D,
    createImage,
  });
  const container = new pixi.RenderContainer({});

  return (lists, assets, options) => {
    const restore = lendGlobals(pageGlobals);
    try {
      container.render = () =>
        painter.paint(renderer.canvasContext.activeContext as unknown as Context2d, lists, assets, options);
      renderer.resize(options.width, options.height);
      renderer.render({ container });
      return readPixels(canvas.getContext('2d')!, options.width, options.height);
    } finally {
      restore();
    }
  };
}

/** Node's canvas has all that we and PixiJS use of a browser's. */
const newCanvas = (width: number, height: number): HTMLCanvasElement =>
  createCanvas(width, height) as unknown as HTMLCanvasElement;

/** The image data only wraps the pixels. A copy would be native memory, which lasts until after the frame. */
function createImage({ width, height, rgba }: Picture): HTMLCanvasElement {
  const canvas = createCanvas(width, height);
  const pixels = new Uint8ClampedArray(rgba.buffer, rgba.byteOffset, rgba.length);
  canvas.getContext('2d').putImageData(new ImageData(pixels, width, height), 0, 0);
  return canvas as unknown as HTMLCanvasElement;
}

/** Sets globals until the result is called. Left in place, they would make other libraries see a browser. */
function lendGlobals(globals: Record<string, unknown>): () => void {
  const before = Object.keys(globals).map(
    (name) => [name, Object.getOwnPropertyDescriptor(globalThis, name)] as const,
  );
  for (const [name, value] of Object.entries(globals)) {
    Object.defineProperty(globalThis, name, { value, configurable: true, writable: true });
  }
  return () => {
    for (const [name, descriptor] of before) {
      if (descriptor) Object.defineProperty(globalThis, name, descriptor);
      else Reflect.deleteProperty(globalThis, name);
    }
  };
}
