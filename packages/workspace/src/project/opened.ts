import { InputError } from '@boresight/base';
import { MISSION_CONFIG } from '../addons/addon.ts';
import { isArchive } from '../addons/archives.ts';
import { PREFIX_FILES } from '../addons/prefix.ts';
import { configIn, type ScanContext, scanFolder } from '../addons/scan-folder.ts';
import type { Disk } from '../files/disk.ts';
import type { StoredFile } from '../files/stored-file.ts';
import { baseName, nameKey, parentPath, resolvePath } from '../paths.ts';
import { PROJECT_FILE } from '../settings/settings.ts';
import { findSurroundings, type Surroundings } from './find-root.ts';

/** The path that the user named, and the project round it. */
export type Opened = Surroundings & { readonly path: string } & (
    | { readonly kind: 'folder' }
    | { readonly kind: 'file'; readonly file: StoredFile }
    | { readonly kind: 'archive'; readonly file: StoredFile }
  );

/** Files that stand for their folder. */
const FOLDER_MARKS = [PROJECT_FILE, 'mission.sqm', 'mod.cpp', 'meta.cpp', ...PREFIX_FILES.map(nameKey)];

export function openPath(disk: Disk, typedPath: string): Opened {
  const path = disk.trueCase(resolvePath('/', typedPath));
  if (disk.isFolder(path)) return openFolder(disk, path);
  const file = disk.file(path);
  if (!file) throw new InputError(`There is no file or folder ${path}.`);
  if (FOLDER_MARKS.includes(nameKey(baseName(path)))) return openFolder(disk, parentPath(path));
  const surroundings = findSurroundings(disk, parentPath(path));
  return { ...surroundings, path, file, kind: isArchive(disk, path) ? 'archive' : 'file' };
}

/** A folder of headers or textures stands for the config above it. */
function openFolder(disk: Disk, path: string): Opened {
  const surroundings = findSurroundings(disk, path);
  const { addonFolder = path } = surroundings;
  return { ...surroundings, kind: 'folder', path: configIn(disk, path) ? path : addonFolder };
}

/** A config opens the same as its folder does, unless the folder holds more than it. */
export function widestPathOf(context: ScanContext, { path, kind }: Opened): string {
  const folder = parentPath(path);
  const isConfig =
    configIn(context.disk, folder)?.path === path || nameKey(baseName(path)) === MISSION_CONFIG;
  if (kind !== 'file' || !isConfig) return path;
  const configs = scanFolder(context, folder).addons.flatMap((addon) => addon.configs);
  return configs.length === 1 && configs[0]!.file.path === path ? folder : path;
}
