import 'pixi.js/unsafe-eval';
import { type Assets, type DrawList, loadOutline, type TextureLevel } from '@boresight/graphics';
import { Ticker, WebGLRenderer } from 'pixi.js';
import { FrameTracer } from '../geometry/frame-tracer.ts';
import { ShapeBatch } from './shape-batch.ts';
import { ShapeDrawer } from './shape-drawer.ts';
import { DeviceViewport, type Viewport } from './viewport.ts';

/** In texels per pixel. A frame whose textures outgrow the GPU's budget loses detail, down to this. */
const LEAST_DETAIL = 1 / 16;

/** Shows draw lists on a canvas. It sets the canvas's size in pixels, and leaves its CSS size to the page. */
export class DisplayView {
  private readonly renderer: WebGLRenderer;
  private readonly batch = new ShapeBatch(
    (glyph) => this.fetch(glyph.file, () => loadOutline(glyph)),
    (level) => this.fetch(level, level.load),
  );
  private readonly tracer = new FrameTracer(this.batch);
  private readonly drawer = new ShapeDrawer(this.batch);
  private readonly viewport = new DeviceViewport();
  private readonly pass;
  /** By file of outlines, or by the level that waits for a decoder. One that fails stays here, so that it is not asked for on every frame. */
  private readonly fetches = new Map<string | TextureLevel, Promise<void>>();

  private readonly lists: DrawList[] = [];
  private readonly revisions: number[] = [];
  private assets: Assets | undefined;

  /** Rejects where the browser has no WebGL 2. */
  static async create(canvas: HTMLCanvasElement): Promise<DisplayView> {
    const context = canvas.getContext('webgl2', { antialias: true, depth: false, stencil: true });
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
    return new DisplayView(renderer);
  }

  private constructor(renderer: WebGLRenderer) {
    this.renderer = renderer;
    this.pass = { target: renderer.view.renderTarget, clear: true, clearColor: this.viewport.clearColor };
    renderer.canvas.addEventListener('webglcontextrestored', () => {
      this.drawer.sendUniforms(renderer);
      this.repaint();
    });
  }

  /** Does nothing, and gives false, if no list has a new revision and the viewport is the same. */
  draw(lists: readonly DrawList[], assets: Assets, viewport: Viewport): boolean {
    const hasNewViewport = this.viewport.update(viewport);
    const hasNewLists = this.remember(lists);
    const hasNewAssets = assets !== this.assets;
    if (!hasNewViewport && !hasNewLists && !hasNewAssets) return false;
    if (hasNewAssets) this.drawer.forgetPictures();
    this.assets = assets;
    this.repaint();
    return true;
  }

  /** Paints the last frame again, changed or not. */
  repaint(): void {
    const renderer = this.renderer;
    if (!this.assets || renderer.context.isLost) return;
    const { width, height } = this.viewport;
    if (width !== renderer.width || height !== renderer.height) {
      renderer.resize(width, height);
      this.drawer.sendUniforms(renderer);
    }
    this.fillBatch(this.assets);
    // There is no scene graph, so PixiJS's own frame would only be overhead.
    renderer.renderTarget.bind(this.pass);
    this.drawer.draw(renderer);
  }

  /** A font or a format of picture that is new to the page appears a moment after `draw`. This waits for it. */
  async whenComplete(): Promise<void> {
    await Promise.all(this.fetches.values());
  }

  /** The canvas cannot be used again. */
  destroy(): void {
    this.assets = undefined;
    this.drawer.forgetPictures();
    this.renderer.destroy();
  }

  private fillBatch(assets: Assets): void {
    for (let detail = 1; detail >= LEAST_DETAIL; detail /= 2) {
      this.batch.clear();
      this.batch.texelsPerPixel = detail;
      this.tracer.trace(this.lists, assets, this.viewport);
      if (this.drawer.isWithinBudget) return;
    }
  }

  /** Gives whether the lists differ from those of the last call. */
  private remember(lists: readonly DrawList[]): boolean {
    let hasChanged = lists.length !== this.lists.length;
    if (hasChanged) this.lists.length = lists.length;
    for (let at = 0; at < lists.length; at++) {
      const list = lists[at]!;
      hasChanged ||= list !== this.lists[at] || list.revision !== this.revisions[at];
      this.lists[at] = list;
      this.revisions[at] = list.revision;
    }
    return hasChanged;
  }

  private fetch(key: string | TextureLevel, load: () => Promise<void>): void {
    if (this.fetches.has(key)) return;
    this.fetches.set(
      key,
      load().then(() => this.repaint()),
    );
  }
}
