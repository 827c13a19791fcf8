import { type Frame, type Lens, lensOf } from '@boresight/graphics';
import type { WebGLRenderer as PixiRenderer } from 'pixi.js';
import { WebGLRenderer } from 'three';
import { lightInAircraft, NEAREST, screenPixels } from '../scene/conventions.ts';
import type { PaintedScene } from '../scene/painted-scene.ts';
import { startPixi } from '../webgl/start-pixi.ts';
import { DeviceViewport, type Viewport } from '../webgl/viewport.ts';
import { SkyCover, TreatmentCover } from './covers.ts';
import { EyeCamera } from './eye-camera.ts';
import { InUse } from './in-use.ts';
import { LiveScreen } from './live-screen.ts';
import { GLASS_ORDER, MeshLayer } from './mesh-layer.ts';

const OUTSIDE_METRES = [1, 400_000] as const;
const COCKPIT_METRES = [NEAREST, 500] as const;

/** A canvas with the view from a seat. PixiJS draws the screens and three.js the rest, by turns on one context. */
export class SceneView {
  private readonly three: WebGLRenderer;
  private readonly viewport = new DeviceViewport();
  private readonly outside = new MeshLayer();
  private readonly cockpit = new MeshLayer();
  private readonly outsideEye = new EyeCamera(...OUTSIDE_METRES);
  private readonly cockpitEye = new EyeCamera(...COCKPIT_METRES);
  private readonly sky = new SkyCover();
  private readonly treatment = new TreatmentCover();
  private readonly screens = new InUse<string, LiveScreen>(
    () => this.addScreen(),
    (screen) => screen.destroy(),
  );
  private shown: { readonly scene: PaintedScene; readonly screens: readonly LiveScreen[] } | undefined;

  /** Rejects where the browser has no WebGL 2. */
  static async create(canvas: HTMLCanvasElement): Promise<SceneView> {
    return new SceneView(await startPixi(canvas, { depth: true }), canvas);
  }

  private constructor(
    private readonly pixi: PixiRenderer,
    canvas: HTMLCanvasElement,
  ) {
    pixi.resetState();
    this.three = new WebGLRenderer({ canvas, context: pixi.gl });
    this.three.autoClear = false;
    this.outside.scene.add(this.sky.mesh);
    canvas.addEventListener('webglcontextrestored', () => {
      for (const screen of this.shown?.screens ?? []) screen.isStale = true;
      this.repaint();
    });
  }

  /** Only the screens whose lists have changed are drawn again. The viewport's zoom, pan and background do not count. */
  draw(scene: PaintedScene, frame: Frame, viewport: Viewport): void {
    const size = this.viewport;
    if (size.update(viewport)) this.three.setSize(size.width, size.height, false);
    const { camera, light } = scene;
    const lens = lensOf(camera, size.width, size.height);
    this.outsideEye.place(camera.inWorld, lens, size);
    this.outside.light(light, camera.inWorld, scene.haze);
    this.outside.show(scene.outside);
    this.sky.show(scene.sky, light.towardsSun, camera.inWorld, lens, size);
    this.cockpitEye.place(camera.inAircraft, lens, size);
    this.cockpit.light(lightInAircraft(light, camera), camera.inAircraft);
    this.cockpit.show(scene.cockpit);
    this.shown = { scene, screens: this.showScreens(scene, frame, lens) };
    this.repaint();
  }

  /** Paints the last scene again, as a canvas needs just before it is read. */
  repaint(): void {
    const { shown, three, pixi } = this;
    if (!shown || pixi.context.isLost) return;
    const stale = shown.screens.filter((screen) => screen.isStale && screen.mesh.visible);
    if (stale.length > 0) {
      // Each renderer skips what it believes to be set already, such as the colour to clear to.
      three.resetState();
      pixi.resetState();
      for (const screen of stale) screen.paint(pixi);
    }
    three.resetState();
    three.clearDepth();
    three.render(this.outside.scene, this.outsideEye);
    three.state.buffers.depth.setMask(true);
    three.clearDepth();
    three.render(this.cockpit.scene, this.cockpitEye);
    for (const treatment of shown.scene.treatments) this.treatment.apply(three, treatment, this.viewport);
  }

  /** A font or a format of picture that is new to the page appears a moment after `draw`. This waits for it. */
  async whenComplete(): Promise<void> {
    await Promise.all(this.shown?.screens.map(({ display }) => display.whenComplete()) ?? []);
  }

  /** The canvas cannot be used again. */
  destroy(): void {
    this.shown = undefined;
    this.screens.sweep();
    this.three.dispose();
    this.pixi.destroy();
  }

  private showScreens({ screens, camera }: PaintedScene, { lists, assets }: Frame, lens: Lens): LiveScreen[] {
    const live = screens.map((placed, at) => {
      const screen = this.screens.get(placed.name);
      const own = placed.layers.map((layer) => lists[layer]!);
      const size = screenPixels(placed.quad, own[0]!.pictureAspect, camera, lens, this.viewport);
      screen.place(placed, GLASS_ORDER + 1 + at, size);
      screen.show(own, assets, this.viewport.brightness);
      return screen;
    });
    this.screens.sweep();
    return live;
  }

  private addScreen(): LiveScreen {
    const screen = new LiveScreen();
    this.cockpit.scene.add(screen.mesh);
    screen.display.on('assetload', () => {
      screen.isStale = true;
      this.repaint();
    });
    return screen;
  }
}
