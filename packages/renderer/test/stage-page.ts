// Runs in the browser: displays on an ordinary PixiJS stage.
import 'pixi.js/unsafe-eval';
import {
  AlphaFilter,
  Application,
  ColorMatrixFilter,
  Container,
  Graphics,
  RenderTexture,
  Sprite,
  Texture,
} from 'pixi.js';
import { DisplayContainer } from '../src/webgl/index.ts';
import { listOf, testAssets } from './lists.ts';
import { SAMPLER } from './sampler.ts';

const SIDE = 512;
const app = new Application();
await app.init({ width: SIDE, height: SIDE, antialias: true, autoStart: false, background: 'black' });
document.body.append(app.canvas);
const assets = testAssets();
const events: string[] = [];

function newDisplay(side = SIDE, items = SAMPLER): DisplayContainer {
  const display = new DisplayContainer();
  display.setBox(side, side);
  display.show([listOf(items)], assets);
  return display;
}

const leftHalf = () => new Graphics().rect(0, 0, SIDE / 2, SIDE).fill('white');
const within = (child: Container, options = {}) => new Container({ children: [child], ...options });

function textureOf(display: Container, side = SIDE, resolution = 1): RenderTexture {
  const target = RenderTexture.create({ width: side, height: side, resolution, antialias: true });
  app.renderer.render({ container: display, target });
  return target;
}

function masked(mask: Container): Container[] {
  return [Object.assign(newDisplay(), { mask }), mask];
}

const SCENES: Record<string, () => Container[]> = {
  plain: () => [newDisplay()],
  scaled: () => [
    within(Object.assign(newDisplay(SIDE / 8), { scale: 2 }), { scale: 4, isRenderGroup: true }),
  ],
  stretched: () => [Object.assign(newDisplay(), { width: SIDE / 2 })],
  turned: () => [Object.assign(newDisplay(), { angle: 90, x: SIDE })],
  mirrored: () => [Object.assign(newDisplay(), { scale: { x: -1, y: 1 }, x: SIDE })],
  askew: () => [Object.assign(newDisplay(), { pivot: SIDE / 2, position: { x: 256, y: 256 }, angle: 30 })],
  askewSprite: () => [
    new Sprite({ texture: textureOf(newDisplay()), anchor: 0.5, x: 256, y: 256, angle: 30 }),
  ],
  flattened: () => [Object.assign(newDisplay(), { scale: { x: 0, y: 1 } })],
  faded: () => [within(Object.assign(newDisplay(), { alpha: 0.5 }), { alpha: 0.5, isRenderGroup: true })],
  fadedGroup: () => [Object.assign(newDisplay(), { alpha: 0.25, isRenderGroup: true })],
  tinted: () => [Object.assign(newDisplay(), { tint: 0x00ff00 })],
  added: () => [leftHalf(), Object.assign(newDisplay(), { blendMode: 'add' })],
  covered: () => [newDisplay(), Object.assign(leftHalf(), { x: SIDE / 2, tint: 0 })],
  stencilMask: () => masked(leftHalf()),
  spriteMask: () => masked(new Sprite({ texture: Texture.WHITE, width: SIDE / 2, height: SIDE })),
  filtered: () => [Object.assign(newDisplay(), { x: 100, filters: new AlphaFilter({ antialias: 'on' }) })],
  swapped: () => {
    const filters = new ColorMatrixFilter({ antialias: 'on' });
    filters.matrix = [0, 1, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0];
    return [Object.assign(newDisplay(), { filters })];
  },
  texture: () => [new Sprite(textureOf(newDisplay()))],
  denseTexture: () => [new Sprite({ texture: textureOf(newDisplay(SIDE / 2), SIDE / 2, 2), scale: 2 })],
  cached: () => {
    const holder = within(newDisplay());
    holder.cacheAsTexture(true);
    return [holder];
  },
  twins: () => {
    const [left, right, gone] = [
      masked(leftHalf()),
      masked(Object.assign(leftHalf(), { x: SIDE / 2 })),
      newDisplay(64),
    ];
    textureOf(gone);
    gone.destroy();
    return [...left, Object.assign(newDisplay(64), { x: -64, alpha: 0.5 }), ...right];
  },
};

function picture(): string {
  app.render();
  return app.canvas.toDataURL();
}

function clearStage(): void {
  for (const child of app.stage.removeChildren()) child.destroy({ children: true });
}

const once = (event: string) =>
  new Promise((resolve) => app.canvas.addEventListener(event, resolve, { once: true }));

const harness = {
  async scene(name: string): Promise<string> {
    clearStage();
    await newDisplay().whenComplete();
    app.stage.addChild(...SCENES[name]!());
    return picture();
  },

  async afterLosingContext(): Promise<string> {
    const switches = app.canvas.getContext('webgl2')!.getExtension('WEBGL_lose_context')!;
    switches.loseContext();
    await once('webglcontextlost');
    app.render();
    setTimeout(() => switches.restoreContext());
    await once('webglcontextrestored');
    return picture();
  },

  /** How many more textures the GPU holds with a display, and after it. */
  texturesHeld(): number[] {
    const count = () => app.renderer.texture.managedTextures.filter(Boolean).length;
    clearStage();
    const before = count();
    const display = app.stage.addChild(newDisplay());
    app.render();
    const during = count();
    display.destroy();
    display.destroy();
    app.render();
    return [during - before, count() - before];
  },

  /** Turned a quarter, so that its top edge runs down the right of the canvas. */
  listen(items: typeof SAMPLER): void {
    clearStage();
    const display = Object.assign(newDisplay(SIDE / 2, items), {
      angle: 90,
      x: SIDE,
      scale: 2,
      eventMode: 'static',
    });
    for (const name of ['elementover', 'elementout', 'elementtap']) {
      display.on(name, ({ path }) => events.push(`${name} ${path}`));
    }
    app.stage.addChild(display);
    app.render();
  },

  events: () => events,
};

Object.assign(window, { harness });
