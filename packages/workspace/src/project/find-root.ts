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
  const above = folders.slice(folders.indexOf(addonFolder ?? folder));
  const outermost = repository ? (outermostAddonIn(disk, above) ?? addonFolder) : addonFolder;
  const near = foldersUpFrom(outermost ?? folder).slice(0, MOST_LEVELS_TO_REPOSITORY + 1);
  const root =
    markedRoot ??
    modFolderIn(disk, above, repository !== undefined) ??
    near.find((one) => one === repository) ??
    outermost;
  return { root: root ?? folder, addonFolder, isProject: root !== undefined, repository };
}

/** A prefix file counts from afar. A config does not count across a gap: many a desktop has a stray one. */
function findAddonFolder(disk: Disk, folders: readonly string[]): string | undefined {
  let top: string | undefined;
  for (const folder of folders) {
    const hasConfig = configIn(disk, folder) !== undefined;
    const isMission = !hasConfig && disk.find(folder, [MISSION_CONFIG]) !== undefined;
    if (isMission && !top) return folder;
    if (!hasConfig && disk.child(folder, 'addons', 'folder')) break;
    if (prefixFileIn(disk, folder)) return folder;
    if (hasConfig && (!top || parentPath(top) === folder)) top = folder;
  }
  return top;
}

const startsAddon = (disk: Disk, folder: string): boolean =>
  (configIn(disk, folder) ?? prefixFileIn(disk, folder)) !== undefined;

/** In a repository no config is a stray one. Folders go from the inside outwards. */
const outermostAddonIn = (disk: Disk, folders: readonly string[]): string | undefined =>
  folders.findLast((folder) => startsAddon(disk, folder));

/** The first folder if it holds `addons`, or else the one in whose `addons` or `optionals` it lies. */
function modFolderIn(disk: Disk, folders: readonly string[], isInRepository: boolean): string | undefined {
  const hasAddons = (folder: string): boolean => disk.child(folder, 'addons', 'folder') !== undefined;
  if (hasAddons(folders[0]!)) return folders[0];
  const level = folders.findIndex(holdsAddons);
  const holder = folders[level];
  if (holder === undefined || folders.slice(0, level).some(hasAddons)) return undefined;
  // From afar the name is not enough: people also keep whole projects somewhere below a folder of that name.
  const isModsOwn =
    level <= 1 || isInRepository || disk.children(holder, 'folder').some((one) => startsAddon(disk, one));
  return isModsOwn ? folders[level + 1] : undefined;
}
