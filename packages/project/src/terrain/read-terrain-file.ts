import { InputError } from '@boresight/base';
import {
  checkTerrainFileSize,
  FormatError,
  readTerrain,
  type Terrain,
  type TerrainOptions,
} from '@boresight/formats';
import { baseName, type FileSystem } from '@boresight/workspace';

export type TerrainFiles = Pick<FileSystem, 'status' | 'read'>;

/** Throws an `InputError` if the file is missing or wrong. */
export function readTerrainFile(files: TerrainFiles, path: string, options: TerrainOptions): Terrain {
  const status = files.status(path);
  if (!status || status.isDirectory) {
    throw new InputError(`There is no terrain file at ${path}`, {
      help: 'Name a .wrp, an .asc or an .xyz, or one of the built-in terrains: generated, flat.',
    });
  }
  try {
    checkTerrainFileSize(status.sizeBytes);
    // As a range, since the preview keeps the bytes of every file that it reads whole.
    const bytes = files.read(path, { offset: 0, length: status.sizeBytes });
    if (!bytes) throw new FormatError('it cannot be opened');
    return readTerrain(bytes, options);
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    const { line, message } = error;
    const location =
      line === undefined ? undefined : { file: path, line, column: 1, offset: 0, length: 0, macros: [] };
    throw new InputError(`The terrain ${baseName(path)} cannot be read: ${message}`, { location });
  }
}
