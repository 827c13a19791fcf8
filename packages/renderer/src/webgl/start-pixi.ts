import 'pixi.js/unsafe-eval';
import { Ticker, WebGLRenderer } from 'pixi.js';

/** A renderer that draws only when it is told to. Rejects where the browser has no WebGL 2. */
export async function startPixi(
  canvas: HTMLCanvasElement,
  { depth }: { readonly depth: boolean },
): Promise<WebGLRenderer> {
  const context = canvas.getContext('webgl2', { antialias: true, depth, stencil: true });
  if (!context) throw new Error('This browser has no WebGL 2, or has it turned off');
  // PixiJS would wake on every frame to look for garbage, even while nothing changes.
  Ticker.system.autoStart = false;
  const renderer = new WebGLRenderer();
  await renderer.init({
    canvas,
    context,
    width: 1,
    height: 1,
    backgroundAlpha: 0,
    skipExtensionImports: true,
    gcActive: false,
  });
  return renderer;
}
