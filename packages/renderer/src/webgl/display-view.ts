import type { Assets, DrawList } from '@boresight/graphics';
import { Matrix, type WebGLRenderer } from 'pixi.js';
import { DisplayContainer } from './display-container.ts';
import { startPixi } from './start-pixi.ts';
import { DeviceViewport, type Viewport } from './viewport.ts';

/**
 * A canvas with one `DisplayContainer` on it, rendered only when something changes. It sets the canvas's
 * size in pixels, and leaves its CSS size to the page.
 */
export class DisplayView {
  private readonly display = new DisplayContainer();
  private readonly viewport = new DeviceViewport();
  private readonly pass = {
    container: this.display,
    transform: new Matrix(),
    clearColor: this.viewport.clearColor,
  };

  /** Rejects where the browser has no WebGL 2. */
  static async create(canvas: HTMLCanvasElement): Promise<DisplayView> {
    return new DisplayView(await startPixi(canvas, { depth: false }));
  }

  private constructor(private readonly renderer: WebGLRenderer) {
    this.display.on('assetload', () => this.render());
    renderer.canvas.addEventListener('webglcontextrestored', () => this.render());
  }

  /** Does nothing, and gives false, if no list has a new revision and the viewport is the same. */
  draw(lists: readonly DrawList[], assets: Assets, viewport: Viewport): boolean {
    const hasNewViewport = this.viewport.update(viewport);
    const hasNewFrame = this.display.show(lists, assets);
    if (hasNewViewport) this.place();
    if (hasNewViewport || hasNewFrame) this.render();
    return hasNewViewport || hasNewFrame;
  }

  /** Lays out and paints the last frame again, changed or not. */
  repaint(): void {
    this.display.invalidate();
    this.render();
  }

  /** A font or a format of picture that is new to the page appears a moment after `draw`. This waits for it. */
  whenComplete(): Promise<void> {
    return this.display.whenComplete();
  }

  /** The canvas cannot be used again. */
  destroy(): void {
    this.display.destroy();
    this.renderer.destroy();
  }

  /** Zooms about the middle of the canvas. */
  private place(): void {
    const { width, height, zoom, panX, panY, brightness } = this.viewport;
    this.display.setBox(width, height);
    this.display.brightness = brightness;
    this.pass.transform.set(
      zoom,
      0,
      0,
      zoom,
      panX + (width * (1 - zoom)) / 2,
      panY + (height * (1 - zoom)) / 2,
    );
  }

  private render(): void {
    const renderer = this.renderer;
    if (this.display.destroyed || renderer.context.isLost) return;
    const { width, height } = this.viewport;
    if (width !== renderer.width || height !== renderer.height) renderer.resize(width, height);
    renderer.render(this.pass);
  }
}
