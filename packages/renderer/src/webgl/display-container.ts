import { type Assets, type DrawList, loadOutline, type TextureLevel } from '@boresight/graphics';
import {
  type DestroyOptions,
  type FederatedPointerEvent,
  type PointData,
  type Renderer,
  RendererType,
  ViewContainer,
  type WebGLRenderer,
} from 'pixi.js';
import { FrameTracer } from '../geometry/frame-tracer.ts';
import { type PickedElement, pickElement } from '../geometry/pick-element.ts';
import { loadWhatIsDrawn } from '../prepare-frame.ts';
import { ShapeBatch } from './shape-batch.ts';
import { ShapeDrawer } from './shape-drawer.ts';
import { TargetView } from './target-view.ts';

/** In texels per pixel. A frame whose textures outgrow the GPU's budget loses detail, down to this. */
const LEAST_DETAIL = 1 / 16;
/** How far the pointer may miss an element, in the stage's pixels. */
const REACH_PX = 6;

/**
 * Draw lists as a PixiJS object, for any stage or `RenderTexture` of a WebGL 2 renderer. It is laid out
 * for the pixels that it lands on, and so is sharp at any scale. Beside PixiJS's own events it emits:
 *
 * - `elementover`, `elementout` and `elementtap`, with the element and the pointer's event.
 * - `assetload`, when a font or a decoder has arrived, for a stage that is only rendered on demand.
 */
export class DisplayContainer extends ViewContainer {
  override readonly renderPipeId = 'customRender';
  batched = false;

  private readonly batch = new ShapeBatch(
    (glyph) => this.fetch(glyph.file, () => loadOutline(glyph)),
    (level) => this.fetch(level, level.load),
  );
  private readonly tracer = new FrameTracer(this.batch);
  private readonly view = new TargetView();
  private readonly drawer = new ShapeDrawer(this.batch, this.view);
  private readonly framing = { width: 1, height: 1, brightness: 1, mapping: this.view };
  /** By file of outlines, or by the level that waits for a decoder. One that fails stays here, so that it is not asked for on every frame. */
  private readonly fetches = new Map<string | TextureLevel, Promise<void>>();

  private readonly lists: DrawList[] = [];
  private readonly revisions: number[] = [];
  private assets: Assets | undefined;
  private isTraced = false;
  private hovered: PickedElement | undefined;

  constructor() {
    super({ label: 'Display' });
    this.on('pointermove', (event) => this.hover(this.elementAt(event.global), event));
    this.on('pointerleave', (event) => this.hover(undefined, event));
    this.on('pointertap', (event) => {
      const element = this.elementAt(event.global);
      if (element) this.emit('elementtap', element, event);
    });
  }

  /** A gain on linear light. */
  get brightness(): number {
    return this.framing.brightness;
  }

  set brightness(gain: number) {
    if (gain !== this.framing.brightness) this.invalidate();
    this.framing.brightness = gain;
  }

  /** Sets its own bounds, before any scale. The picture keeps its aspect, centred within them. */
  setBox(width: number, height: number): void {
    if (width === this.framing.width && height === this.framing.height) return;
    this.framing.width = width;
    this.framing.height = height;
    this.invalidate();
    this.onViewUpdate();
  }

  /** The lists are read when it is rendered. Gives whether they differ from those of the last call. */
  show(lists: readonly DrawList[], assets: Assets): boolean {
    let hasChanged = assets !== this.assets;
    if (hasChanged) this.drawer.forgetPictures();
    this.assets = assets;
    if (lists.length !== this.lists.length) {
      this.lists.length = lists.length;
      hasChanged = true;
    }
    for (let at = 0; at < lists.length; at++) {
      const list = lists[at]!;
      hasChanged ||= list !== this.lists[at] || list.revision !== this.revisions[at];
      this.lists[at] = list;
      this.revisions[at] = list.revision;
    }
    if (hasChanged) this.invalidate();
    return hasChanged;
  }

  /** Makes the next render lay the frame out again, changed or not. */
  invalidate(): void {
    this.isTraced = false;
  }

  /** Takes a point of the stage, such as an event's `global`. */
  elementAt(point: PointData): PickedElement | undefined {
    if (!this.assets) return undefined;
    const { x, y } = this.toLocal(point);
    const beside = this.toLocal({ x: point.x, y: point.y + REACH_PX });
    const { width, height } = this.framing;
    return pickElement(
      this.lists,
      this.assets,
      { width, height },
      x,
      y,
      Math.hypot(beside.x - x, beside.y - y),
    );
  }

  /** A font or a format of picture that is new to the page takes a moment to arrive. This waits for it. */
  async whenComplete(): Promise<void> {
    if (this.assets) await loadWhatIsDrawn(this.lists, this.assets);
    await Promise.all(this.fetches.values());
  }

  /** PixiJS calls this, with the target, masks and filters set up. */
  render(renderer: Renderer): void {
    if (!this.assets) return;
    if (!isWebGl2(renderer)) {
      throw new Error('A Boresight display needs WebGL 2. Start PixiJS with { preference: "webgl" }.');
    }
    if (this.view.update(renderer, this.groupTransform)) this.invalidate();
    if (!this.view.isVisible) return;
    if (!this.isTraced) this.trace(this.assets);
    this.drawer.draw(renderer, this);
  }

  override destroy(options?: DestroyOptions): void {
    if (this.destroyed) return;
    this.assets = undefined;
    this.lists.length = 0;
    this.drawer.destroy();
    super.destroy(options);
  }

  protected override updateBounds(): void {
    this._bounds.set(0, 0, this.framing.width, this.framing.height);
  }

  private trace(assets: Assets): void {
    this.isTraced = true;
    for (let detail = 1; detail >= LEAST_DETAIL; detail /= 2) {
      this.batch.clear();
      this.batch.texelsPerPixel = detail;
      this.tracer.trace(this.lists, assets, this.framing);
      if (this.drawer.isWithinBudget) return;
    }
  }

  private hover(element: PickedElement | undefined, event: FederatedPointerEvent): void {
    const before = this.hovered;
    if (element?.display === before?.display && element?.path === before?.path) return;
    this.hovered = element;
    if (before) this.emit('elementout', before, event);
    if (element) this.emit('elementover', element, event);
  }

  private fetch(key: string | TextureLevel, load: () => Promise<void>): void {
    if (this.fetches.has(key)) return;
    const arrival = load().then(() => {
      this.invalidate();
      this.emit('assetload');
    });
    this.fetches.set(key, arrival);
  }
}

const isWebGl2 = (renderer: Renderer): renderer is WebGLRenderer =>
  renderer.type === RendererType.WEBGL && (renderer as WebGLRenderer).context.webGLVersion === 2;
