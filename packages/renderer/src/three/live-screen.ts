import { type Assets, cornersOf, type DrawList } from '@boresight/graphics';
import { RenderTexture, type WebGLRenderer } from 'pixi.js';
import { BufferAttribute, BufferGeometry, DoubleSide, ExternalTexture, Mesh, ShaderMaterial } from 'three';
import { SCREEN_DEPTH_SCALE } from '../scene/conventions.ts';
import type { PaintedScreen } from '../scene/painted-scene.ts';
import { DisplayContainer } from '../webgl/display-container.ts';
import type { CanvasSize } from './eye-camera.ts';
import { MESH_VERTEX, SCREEN_FRAGMENT } from './shaders.ts';

const CLEAR = [0, 0, 0, 0];
/** A texture is kept while the size that is wanted stays within this share of its own, so that looking round is cheap. */
const SIZE_SLACK = 0.15;

/** One surface: PixiJS draws it into a texture, which three.js shows on its quad without a copy. */
export class LiveScreen {
  readonly display = new DisplayContainer();
  private readonly picture = new ExternalTexture();
  private readonly corners = new BufferAttribute(new Float32Array(12), 3);
  readonly mesh = new Mesh(
    new BufferGeometry()
      .setIndex([0, 1, 2, 0, 2, 3])
      .setAttribute('position', this.corners)
      .setAttribute('uv', new BufferAttribute(Float32Array.of(0, 0, 0, 1, 1, 1, 1, 0), 2)),
    new ShaderMaterial({
      vertexShader: MESH_VERTEX,
      fragmentShader: SCREEN_FRAGMENT,
      uniforms: { picture: { value: this.picture }, depthScale: { value: SCREEN_DEPTH_SCALE } },
      side: DoubleSide,
      transparent: true,
      premultipliedAlpha: true,
      depthWrite: false,
    }),
  );
  /** Whether its texture is behind what it shows. */
  isStale = true;
  private target: RenderTexture | undefined;

  constructor() {
    this.mesh.frustumCulled = false;
  }

  /** `size` is absent while it is out of sight. */
  place({ quad, isOnTop }: PaintedScreen, order: number, size: CanvasSize | undefined): void {
    this.mesh.visible = size !== undefined;
    this.mesh.renderOrder = order;
    this.mesh.material.depthTest = !isOnTop;
    const corners = Float32Array.from(cornersOf(quad).flat());
    if (corners.some((part, at) => part !== this.corners.array[at]))
      this.corners.set(corners).needsUpdate = true;
    if (!size || (this.target && isNear(this.target, size))) return;
    this.target?.destroy(true);
    this.target = RenderTexture.create({ ...size, antialias: true, resolution: 1 });
    this.display.setBox(size.width, size.height);
    this.isStale = true;
  }

  show(lists: readonly DrawList[], assets: Assets, brightness: number): void {
    if (this.display.show(lists, assets) || brightness !== this.display.brightness) this.isStale = true;
    this.display.brightness = brightness;
  }

  paint(renderer: WebGLRenderer): void {
    renderer.render({ container: this.display, target: this.target!, clear: true, clearColor: CLEAR });
    this.picture.sourceTexture = renderer.texture.getGlSource(this.target!.source).texture;
    this.isStale = false;
  }

  destroy(): void {
    this.mesh.removeFromParent().material.dispose();
    this.mesh.geometry.dispose();
    this.display.destroy();
    this.target?.destroy(true);
  }
}

function isNear(own: CanvasSize, wanted: CanvasSize): boolean {
  const [across, down] = [own.width / wanted.width, own.height / wanted.height];
  const hasSameShape = Math.abs(across - down) < 2 / Math.min(wanted.width, wanted.height);
  return hasSameShape && Math.abs(down - 1) < SIZE_SLACK;
}
