import { InputError } from '@boresight/base';
import { generatedLandscape } from '@boresight/flight';
import type { Terrain, TerrainOptions } from '@boresight/formats';
import { isBuiltInTerrain, resolvePath, type Workspace } from '@boresight/workspace';
import { readTerrainFile, type TerrainFiles } from './read-terrain-file.ts';

/** A large one takes seconds to read, but also tens of megabytes to keep. */
const MOST_KEPT = 2;

/** Finds terrains by name. It outlasts saves, and reads a file again only when that has changed. */
export class Terrains {
  private readonly kept = new Map<string, Terrain | InputError>();
  private handedIn: { readonly name: string; readonly terrain: Terrain } | undefined;

  /** From now on the name means this terrain, such as one that was dropped on the preview. */
  handIn(name: string, terrain: Terrain): void {
    this.handedIn = { name, terrain };
  }

  /** A path starts from the project's root. The plain is no terrain. Throws an `InputError` for a missing or wrong file. */
  find(name: string, { root, terrain: own }: Workspace, files: TerrainFiles): Terrain | undefined {
    if (isBuiltInTerrain(name)) return name === 'generated' ? generatedLandscape() : undefined;
    if (name === this.handedIn?.name) return this.handedIn.terrain;
    const path = resolvePath(root, name);
    const found = this.read(files, path, path === own.name ? own : {});
    if (found instanceof InputError) throw found;
    return found;
  }

  /** A fault is kept too, since the preview asks again for every state. */
  private read(files: TerrainFiles, path: string, options: TerrainOptions): Terrain | InputError {
    const key = JSON.stringify([path, files.status(path), options.cellSize, options.heightUnit]);
    if (!this.kept.has(key)) {
      if (this.kept.size === MOST_KEPT) this.kept.delete([...this.kept.keys()][0]!);
      try {
        this.kept.set(key, readTerrainFile(files, path, options));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        this.kept.set(key, error);
      }
    }
    return this.kept.get(key)!;
  }
}
