import type { Picture } from '@boresight/graphics';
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

/** Hands a batch to the GPU: one upload, and a draw call for each change of picture. */
export class ShapeDrawer {
  readonly #size = new Float32Array(2);
  readonly #uniforms = new UniformGroup({ uSize: { value: this.#size, type: 'vec2<f32>' } });
  readonly #shader: Shader;
  readonly #call;
  readonly #pictures = new Map<Picture, TextureSource>();

  constructor(private readonly batch: ShapeBatch) {
    this.#shader = new Shader({
      glProgram: GlProgram.from({ name: 'shapes', vertex: VERTEX_SHADER, fragment: FRAGMENT_SHADER }),
      resources: {
        frame: this.#uniforms,
        uShapes: batch.shapes.source,
        uCurves: batch.curves.table.source,
        uPicture: Texture.EMPTY.source,
      },
    });
    this.#call = {
      geometry: new Geometry({ attributes: {} }),
      shader: this.#shader,
      state: State.for2d(),
      start: 0,
      size: 0,
    };
  }

  draw(renderer: WebGLRenderer): void {
    const { shapes, curves, runCount, runEnds, runPictures } = this.batch;
    const { resources } = this.#shader;
    shapes.upload(resources, 'uShapes');
    curves.table.upload(resources, 'uCurves');
    this.#size[0] = renderer.width;
    this.#size[1] = renderer.height;
    this.#uniforms.update();
    const call = this.#call;
    call.start = 0;
    for (let run = 0; run < runCount; run++) {
      const picture = runPictures[run];
      if (picture) resources.uPicture = this.#sourceOf(picture);
      call.size = VERTICES_PER_SHAPE * runEnds[run]! - call.start;
      // PixiJS takes a size of 0 to mean everything.
      if (call.size > 0) renderer.encoder.draw(call);
      call.start += call.size;
    }
  }

  forgetPictures(): void {
    this.#shader.resources.uPicture = Texture.EMPTY.source;
    for (const source of this.#pictures.values()) source.destroy();
    this.#pictures.clear();
  }

  #sourceOf(picture: Picture): TextureSource {
    let source = this.#pictures.get(picture);
    if (!source) {
      const { width, height, rgba } = picture;
      source = new BufferImageSource({
        resource: rgba,
        width,
        height,
        format: 'rgba8unorm',
        autoGenerateMipmaps: true,
      });
      this.#pictures.set(picture, source);
    }
    return source;
  }
}
