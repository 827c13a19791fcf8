import { enforce, LIMITS } from '../limits.ts';
import { type TerrainObjects, TRANSFORM_LENGTH } from './terrain.ts';

/** Collects a terrain's objects. */
export class ObjectList {
  private count = 0;
  private readonly indexByModel = new Map<string, number>();
  private modelIndices = new Uint32Array(1024);
  private transforms = new Float32Array(1024 * TRANSFORM_LENGTH);

  add(model: string, transform: ArrayLike<number>): void {
    enforce(LIMITS.terrainObjects, this.count + 1, 'the terrain');
    if (this.count === this.modelIndices.length) this.grow();
    if (!this.indexByModel.has(model)) this.indexByModel.set(model, this.indexByModel.size);
    this.modelIndices[this.count] = this.indexByModel.get(model)!;
    this.transforms.set(transform, this.count++ * TRANSFORM_LENGTH);
  }

  finish(): TerrainObjects {
    const { count } = this;
    return {
      count,
      models: [...this.indexByModel.keys()],
      modelIndices: this.modelIndices.slice(0, count),
      transforms: this.transforms.slice(0, count * TRANSFORM_LENGTH),
    };
  }

  private grow(): void {
    const { modelIndices, transforms } = this;
    this.modelIndices = new Uint32Array(2 * modelIndices.length);
    this.modelIndices.set(modelIndices);
    this.transforms = new Float32Array(2 * transforms.length);
    this.transforms.set(transforms);
  }
}
