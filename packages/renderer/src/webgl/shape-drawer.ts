import { BudgetedCache, type Picture, TEXTURE_BUDGET_BYTES, type TextureLevel } from '@boresight/graphics';
import {
  BufferImageSource,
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

const TEXTURE_UNITS = { shapes: 0, curves: 1, picture: 2 };

/**
 * Hands a batch to the GPU: one upload, and a draw call for each change of picture. It binds its own
 * textures, since PixiJS's way of doing that allocates on every call.
 */
export class ShapeDrawer {
  private readonly size = new Float32Array(2);
  private readonly uniforms = new UniformGroup({
    uSize: { value: this.size, type: 'vec2<f32>' },
    uShapes: { value: TEXTURE_UNITS.shapes, type: 'i32' },
    uCurves: { value: TEXTURE_UNITS.curves, type: 'i32' },
    uPicture: { value: TEXTURE_UNITS.picture, type: 'i32' },
  });
  private readonly call = {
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
  private readonly pictures = new BudgetedCache<TextureLevel, TextureSource>(TEXTURE_BUDGET_BYTES);

  constructor(private readonly batch: ShapeBatch) {}

  /** Needed when the canvas has a new size or a new context. */
  sendUniforms(renderer: WebGLRenderer): void {
    this.size.set([renderer.width, renderer.height]);
    this.uniforms.update();
    renderer.shader.bind(this.call.shader);
  }

  draw(renderer: WebGLRenderer): void {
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
