import { InputError } from '@boresight/base';
import { MISSION_CONFIG } from '../addons/addon.ts';
import type { FileSystem } from '../file-system.ts';
import { Disk } from '../files/disk.ts';
import { foldersUpFrom, isInside, parentPath } from '../paths.ts';
import { openPath } from './opened.ts';

/** Where a file that an editor has open belongs. */
export interface FileHome {
  /** The project's folder. A file that is not on disk yet stands for itself. */
  readonly root: string;
  /** The nearest `config.cpp` or `description.ext` in its folder or above. It need not include the file. */
  readonly config: string | undefined;
}

export function homeOfFile(fileSystem: FileSystem, file: string): FileHome {
  const disk = new Disk(fileSystem);
  try {
    const { root } = openPath(disk, file);
    const folders = foldersUpFrom(parentPath(file)).filter((folder) => isInside(root, folder));
    const configs = folders.map(
      (folder) => disk.find(folder, ['config.cpp']) ?? disk.find(folder, [MISSION_CONFIG]),
    );
    return { root, config: configs.find(Boolean)?.path };
  } catch (error) {
    if (error instanceof InputError) return { root: file, config: undefined };
    throw error;
  }
}
