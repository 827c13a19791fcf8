import { InputError } from '@boresight/base';
import { type ProjectVersion, readTerrainFile } from '@boresight/project';
import { BlobFileSystem } from './blob-file-system.ts';

/** Makes a file's name stand for its terrain, or tells what is wrong with it. */
export function openTerrainFile(version: ProjectVersion, file: File): string | undefined {
  const path = `/${file.name}`;
  try {
    version.handInTerrain(file.name, readTerrainFile(new BlobFileSystem(new Map([[path, file]])), path, {}));
    return undefined;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { location } = error.details;
    return location ? `${error.message}, on line ${location.line}.` : `${error.message}.`;
  }
}
