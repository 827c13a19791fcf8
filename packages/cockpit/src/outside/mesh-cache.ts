import type { Mesh, PlacedMesh, Point3 } from '@boresight/graphics';

/** Of meshes that are out of sight, so that turning back costs nothing. */
const MOST_SPARE = 256;

/** Keeps meshes from frame to frame, since renderers know a mesh by its identity. */
export class MeshCache {
  /** The one that was used longest ago comes first. */
  private readonly made = new Map<string, readonly Mesh[]>();
  private usedCount = 0;

  placed(key: string, offset: Point3, make: () => readonly Mesh[]): PlacedMesh[] {
    const made = this.made.get(key) ?? make();
    this.made.delete(key);
    this.made.set(key, made);
    this.usedCount++;
    return made.map((mesh) => ({ mesh, offset }));
  }

  endFrame(): void {
    for (const key of this.made.keys()) {
      if (this.made.size <= this.usedCount + MOST_SPARE) break;
      this.made.delete(key);
    }
    this.usedCount = 0;
  }
}
