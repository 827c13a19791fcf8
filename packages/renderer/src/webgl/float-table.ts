import { BufferImageSource } from 'pixi.js';
import { TABLE_WIDTH } from './records.ts';

const FLOATS_PER_ROW = 4 * TABLE_WIDTH;

/** Numbers for shaders to look up, four to a texel, in a texture that grows as needed. */
export class FloatTable {
  floats = new Float32Array(8 * FLOATS_PER_ROW);
  texelCount = 0;
  private source = this.createSource();
  private uploadedTexels = 0;

  clear(): void {
    this.texelCount = 0;
    this.uploadedTexels = 0;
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

  /** Sends what is new to the GPU, and gives the texture. A table that has grown has a new one. */
  upload(): BufferImageSource {
    if (this.source.resource !== this.floats) {
      this.source.destroy();
      this.source = this.createSource();
    } else if (this.texelCount > this.uploadedTexels) {
      this.source.update(0, Math.ceil(this.texelCount / TABLE_WIDTH) * TABLE_WIDTH);
    }
    this.uploadedTexels = this.texelCount;
    return this.source;
  }

  destroy(): void {
    this.source.destroy();
  }

  private createSource(): BufferImageSource {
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
