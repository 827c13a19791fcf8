import { BudgetedCache, type Picture, TEXTURE_BUDGET_BYTES, type TextureLevel } from '@boresight/graphics';
import {
  BufferImageSource,
  type Container,
  Geometry,
  GlProgram,
  Shader,
  State,
  Texture,
  type TextureSource,
  UniformGroup,
  type WebGLRenderer,
} from 'pixi.js';
import { VERTICES_PER_SHAPE } from './records.ts';
import { FRAGMENT_SHADER, VERTEX_SHADER } from './shaders.ts';
import type { ShapeBatch } from './shape-batch.ts';
import type { TargetView } from './target-view.ts';

const OPAQUE_WHITE = 0xffffffff;
const TEXTURE_UNITS = { shapes: 0, curves: 1, picture: 2 };

/**
 * Hands a batch to the GPU: one upload, and a draw call for each change of picture. It binds its own
 * textures, since PixiJS's way of doing that allocates on every call.
 */
export class ShapeDrawer {
  private readonly tint = new Float32Array(4);
  private readonly uniforms: UniformGroup;
  private readonly call;
  private readonly pictures = new BudgetedCache<TextureLevel, TextureSource>(TEXTURE_BUDGET_BYTES);

  constructor(
    private readonly batch: ShapeBatch,
    { clipAxes, clipOrigin }: TargetView,
  ) {
    this.uniforms = new UniformGroup({
      uClipAxes: { value: clipAxes, type: 'vec4<f32>' },
      uClipOrigin: { value: clipOrigin, type: 'vec2<f32>' },
      uTint: { value: this.tint, type: 'vec4<f32>' },
      uShapes: { value: TEXTURE_UNITS.shapes, type: 'i32' },
      uCurves: { value: TEXTURE_UNITS.curves, type: 'i32' },
      uPicture: { value: TEXTURE_UNITS.picture, type: 'i32' },
    });
    this.call = {
      geometry: new Geometry({ attributes: {} }),
      shader: new Shader({
        glProgram: GlProgram.from({ name: 'shapes', vertex: VERTEX_SHADER, fragment: FRAGMENT_SHADER }),
        resources: { frame: this.uniforms },
      }),
      state: State.for2d(),
      skipSync: true,
      start: 0,
      size: 0,
    };
  }

  /** With the tint, alpha and blend mode that the stage gives `owner`. */
  draw(renderer: WebGLRenderer, owner: Container): void {
    this.setTint(renderer, owner);
    this.call.state.blendMode = owner.groupBlendMode;
    // All displays share one program, so its uniforms may be another's.
    renderer.shader.bind(this.call.shader, true);
    renderer.shader.updateUniformGroup(this.uniforms);
    const { shapes, curves, runCount, runEnds, runPictures } = this.batch;
    const shapeTable = shapes.upload();
    const curveTable = curves.table.upload();
    const call = this.call;
    call.start = 0;
    for (let run = 0; run < runCount; run++) {
      const picture = runPictures[run];
      // Unit 0 comes last, since PixiJS uploads a new texture through it.
      renderer.texture.bind(picture ? this.sourceOf(picture) : Texture.EMPTY, TEXTURE_UNITS.picture);
      renderer.texture.bind(curveTable, TEXTURE_UNITS.curves);
      renderer.texture.bind(shapeTable, TEXTURE_UNITS.shapes);
      call.size = VERTICES_PER_SHAPE * runEnds[run]! - call.start;
      // PixiJS takes a size of 0 to mean everything.
      if (call.size > 0) renderer.encoder.draw(call);
      call.start += call.size;
    }
  }

  /** Whether the batch's pictures can all be on the GPU at once. */
  get isWithinBudget(): boolean {
    const { runCount, runPictures } = this.batch;
    let bytes = 0;
    for (let run = 0; run < runCount; run++) {
      const level = runPictures[run];
      if (level && runPictures.indexOf(level) === run) bytes += bytesOnGpu(level);
    }
    return bytes <= TEXTURE_BUDGET_BYTES;
  }

  forgetPictures(): void {
    this.pictures.clear();
  }

  /** Frees what is on the GPU, but for the program, which other displays use. */
  destroy(): void {
    this.forgetPictures();
    this.batch.shapes.destroy();
    this.batch.curves.table.destroy();
    this.call.geometry.destroy();
    this.call.shader.destroy();
  }

  /** PixiJS packs a colour as 0xAABBGGRR. That of a render group's root is already in the world's. */
  private setTint(renderer: WebGLRenderer, owner: Container): void {
    const { worldColor } = renderer.globalUniforms.globalUniformData;
    const ownColor = owner.isRenderGroup ? OPAQUE_WHITE : owner.groupColorAlpha;
    for (let channel = 0; channel < 4; channel++) {
      const shift = 8 * channel;
      this.tint[channel] = (((worldColor >> shift) & 0xff) * ((ownColor >> shift) & 0xff)) / (255 * 255);
    }
  }

  private sourceOf(level: TextureLevel): TextureSource {
    const cached = this.pictures.get(level);
    if (cached) return cached;
    const source = toSource(level.pixels());
    return this.pictures.add(level, source, bytesOnGpu(level), () => source.destroy());
  }
}

/** Its own smaller levels add a third. */
const bytesOnGpu = ({ width, height }: TextureLevel): number => Math.ceil((4 * width * height * 4) / 3);

const toSource = ({ width, height, rgba }: Picture): TextureSource =>
  new BufferImageSource({ resource: rgba, width, height, format: 'rgba8unorm', autoGenerateMipmaps: true });
