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

const PART_BYTES = 4 * 2 ** 20;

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
    return readTerrain(readInParts(files, path, status.sizeBytes), options);
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    const { line, message } = error;
    const location =
      line === undefined ? undefined : { file: path, line, column: 1, offset: 0, length: 0, macros: [] };
    throw new InputError(`The terrain ${baseName(path)} cannot be read: ${message}`, { location });
  }
}

/** A browser holds several copies of a response for a moment, and the preview keeps every file that it reads whole. */
function readInParts(files: TerrainFiles, path: string, sizeBytes: number): Uint8Array {
  const bytes = new Uint8Array(sizeBytes);
  for (let offset = 0; offset < sizeBytes; offset += PART_BYTES) {
    const length = Math.min(PART_BYTES, sizeBytes - offset);
    const part = files.read(path, { offset, length });
    if (part?.length !== length) throw new FormatError('it is locked, or is still being written');
    bytes.set(part, offset);
  }
  return bytes;
}
