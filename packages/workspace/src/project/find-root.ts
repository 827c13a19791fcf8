import { MISSION_CONFIG } from '../addons/addon.ts';
import { prefixFileIn } from '../addons/prefix.ts';
import { configIn, holdsAddons } from '../addons/scan-folder.ts';
import type { Disk } from '../files/disk.ts';
import { foldersUpFrom, isInside, parentPath } from '../paths.ts';
import { PROJECT_FILE } from '../settings/settings.ts';

export interface Surroundings {
  readonly root: string;
  /** The addon or mission that the folder is, or lies in. */
  readonly addonFolder: string | undefined;
  /** False when nothing shows that `root` is a project. It may be a desktop, or a folder of downloads. */
  readonly isProject: boolean;
  /** The top of the git repository that holds the folder. */
  readonly repository: string | undefined;
}

/** A repository that starts further up than this holds more than one mod. */
const MOST_LEVELS_TO_REPOSITORY = 2;

/** Looks upwards from a folder, but never out of its repository. */
export function findSurroundings(disk: Disk, folder: string): Surroundings {
  const everyFolder = foldersUpFrom(folder);
  const repository = everyFolder.find((one) => disk.child(one, '.git'));
  const marked = (name: string): string | undefined =>
    everyFolder.find((one) => isInside(repository ?? one, one) && disk.child(one, name));
  const markedRoot = marked(PROJECT_FILE) ?? marked('.hemtt');
  const folders = everyFolder.filter((one) => isInside(markedRoot ?? repository ?? one, one));

  const addonFolder = findAddonFolder(disk, folders);
  const home = addonFolder ?? folder;
  const near = foldersUpFrom(home).slice(0, MOST_LEVELS_TO_REPOSITORY + 1);
  const root =
    markedRoot ?? modFolderOf(disk, home, folders) ?? near.find((one) => one === repository) ?? addonFolder;
  return { root: root ?? folder, addonFolder, isProject: root !== undefined, repository };
}

/** A prefix file counts from afar. A config does not count across a gap: many a desktop has a stray one. */
function findAddonFolder(disk: Disk, folders: readonly string[]): string | undefined {
  let top: string | undefined;
  for (const folder of folders) {
    const hasConfig = configIn(disk, folder) !== undefined;
    if (!hasConfig && disk.child(folder, 'addons', 'folder')) break;
    if (prefixFileIn(disk, folder)) return folder;
    if (hasConfig && (!top || parentPath(top) === folder)) top = folder;
    else if (!top && disk.find(folder, [MISSION_CONFIG])) return folder;
  }
  return top;
}

/** The folder that holds `addons`, if `home` is that folder, `addons` itself or one of the addons. */
function modFolderOf(disk: Disk, home: string, within: readonly string[]): string | undefined {
  if (disk.child(home, 'addons', 'folder')) return home;
  const holder = [home, parentPath(home)].find(holdsAddons);
  return within.find((folder) => holder !== undefined && folder === parentPath(holder));
}
