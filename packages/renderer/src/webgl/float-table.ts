import { BufferImageSource } from 'pixi.js';
import { TABLE_WIDTH } from './records.ts';

const FLOATS_PER_ROW = 4 * TABLE_WIDTH;

/** Numbers for shaders to look up, four to a texel, in a texture that grows as needed. */
export class FloatTable {
  floats = new Float32Array(8 * FLOATS_PER_ROW);
  texelCount = 0;
  #source = this.#createSource();
  #uploadedTexels = 0;

  clear(): void {
    this.texelCount = 0;
    this.#uploadedTexels = 0;
  }

  /** Gives the index of the first new float. Read `floats` after this, since it may be replaced. */
  append(texels: number): number {
    const at = 4 * this.texelCount;
    this.texelCount += texels;
    if (4 * this.texelCount > this.floats.length) {
      const larger = new Float32Array(2 * this.floats.length);
      larger.set(this.floats);
      this.floats = larger;
    }
    return at;
  }

  /** Sends what is new to the GPU. A table that has grown puts its new texture among a shader's `resources`. */
  upload(resources: Record<string, unknown>, name: string): void {
    const old = this.#source;
    if (old.resource !== this.floats) {
      this.#source = this.#createSource();
      resources[name] = this.#source;
      old.destroy();
    } else if (this.texelCount > this.#uploadedTexels) {
      old.update(0, Math.ceil(this.texelCount / TABLE_WIDTH) * TABLE_WIDTH);
    }
    this.#uploadedTexels = this.texelCount;
  }

  get source(): BufferImageSource {
    return this.#source;
  }

  #createSource(): BufferImageSource {
    return new BufferImageSource({
      resource: this.floats,
      width: TABLE_WIDTH,
      height: this.floats.length / FLOATS_PER_ROW,
      format: 'rgba32float',
      scaleMode: 'nearest',
      alphaMode: 'no-premultiply-alpha',
    });
  }
}
