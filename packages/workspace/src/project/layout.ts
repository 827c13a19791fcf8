import { InputError, type Report } from '@boresight/config';
import { type Addon, type ConfigFile, isMission } from '../addons/addon.ts';
import { type Archives, archivesIn } from '../addons/archives.ts';
import { configFileOf, type FolderScan, type ScanContext, scanFolder } from '../addons/scan-folder.ts';
import type { StoredFile } from '../files/stored-file.ts';
import { baseName, gamePathKey, isInside, nameKey, parentPath, relativePath, segmentsOf } from '../paths.ts';
import type { Opened } from './opened.ts';

/** What a project consists of, and which of it the user opened. */
export interface Layout {
  /** Every addon of the project, opened or not. */
  readonly addons: readonly Addon[];
  readonly includeFolders: readonly string[];
  /** The configs that were opened. None if a fragment was. */
  readonly configs: readonly ConfigFile[];
  readonly fragment?: ConfigFile;
}

export interface LayoutContext extends ScanContext {
  readonly archives: Archives;
}

export function findLayout(context: LayoutContext, opened: Opened): Layout {
  const scan = scanProject(context, opened);
  const addons = [...scan.addons, ...openArchives(context, opened, scan)];
  const inOpened = (config: ConfigFile): boolean => isInside(opened.path, config.file.path);
  const chosen = opened.kind === 'folder' ? chosenIn(opened.path, addons, context.report) : addons;
  const configs = chosen.flatMap((addon) => addon.configs.filter(inOpened));
  const layout = {
    // A mission is mounted at the root, so only one can be, and only when it is what was opened.
    addons: addons.filter((addon) => !isMission(addon) || isOpened(addon, opened, configs)),
    includeFolders: scan.includeFolders,
    configs,
  };
  if (configs.length > 0) return layout;
  if (opened.kind !== 'file') throw nothingToLoad(opened);
  const home = addons.findLast((addon) => isInside(addon.path, opened.path));
  return { ...layout, fragment: configFileOf(home ?? { path: opened.root, prefix: '' }, opened.file) };
}

const isOpened = (addon: Addon, opened: Opened, configs: readonly ConfigFile[]): boolean =>
  isInside(addon.path, opened.path) || addon.configs.some((config) => configs.includes(config));

function scanProject(context: ScanContext, opened: Opened): FolderScan {
  const { root, path, kind, addonFolder, isProject } = opened;
  if (kind === 'archive') return { addons: [], archives: [], includeFolders: [] };
  if (kind === 'file' && !isProject) return scanFolder(context, root, 0);
  const scan = scanFolder(context, root);
  const folder = addonFolder ?? path;
  const isReached = [...scan.addons, ...scan.archives].some((one) => isInside(folder, one.path));
  if (isReached || folder === root || !context.disk.isFolder(folder)) return scan;
  const aside = scanFolder(context, folder);
  return { ...scan, addons: [...scan.addons, ...aside.addons], archives: aside.archives };
}

function openArchives({ disk, archives, report }: LayoutContext, opened: Opened, scan: FolderScan): Addon[] {
  if (opened.kind === 'file') return [];
  if (opened.kind === 'folder') {
    const sources = new Set(scan.addons.map((addon) => gamePathKey(addon.prefix)));
    const packed = archives.open(archivesOfMod(scan, opened.path), report);
    return packed.filter((addon) => !sources.has(gamePathKey(addon.prefix)));
  }
  let fault: string | undefined;
  const [archive] = archives.open([opened.file], (diagnostic) => {
    fault = diagnostic.message;
    report(diagnostic);
  });
  if (!archive) throw new InputError(fault ?? `${opened.path} cannot be read.`);
  const others = opened.isProject ? archivesIn(disk, parentPath(opened.path)) : [];
  const neighbours = others.filter((file) => file.path !== opened.path);
  return [...archives.open(neighbours, () => {}), archive];
}

/** Beside sources, archives further down than `addons` are releases of those sources. */
export function archivesOfMod(scan: FolderScan, folder: string): StoredFile[] {
  const archives = scan.archives.filter(
    (file) => isInside(folder, file.path) && !isOptional(folder, file.path),
  );
  if (!scan.addons.some((addon) => !isMission(addon) && addon.configs.length > 0)) return archives;
  return archives.filter((file) => /^(addons\/)?[^/]+$/i.test(relativePath(folder, file.path)));
}

/** Players choose whether to load these, so they count only when opened themselves. */
export const isOptional = (folder: string, path: string): boolean =>
  isInside(folder, path) && segmentsOf(relativePath(folder, path)).map(nameKey).includes('optionals');

/** A folder's addons or, if it is a mission or holds nothing else, one mission. */
function chosenIn(folder: string, addons: readonly Addon[], report: Report): Addon[] {
  const inFolder = addons.filter(
    (addon) =>
      !isOptional(folder, addon.path) && addon.configs.some((config) => isInside(folder, config.file.path)),
  );
  const [mission, ...otherMissions] = inFolder.filter(isMission);
  const mods = inFolder.filter((addon) => !isMission(addon));
  if (!mission || (mods.length > 0 && mission.path !== folder)) return mods;
  if (otherMissions.length > 0) {
    report({
      code: 'several-missions',
      severity: 'warning',
      message: `Of the ${otherMissions.length + 1} missions in ${folder}, only ${baseName(mission.path)} is loaded.`,
      help: 'Open the folder of the mission that you want.',
    });
  }
  return [mission];
}

const nothingToLoad = ({ path, kind }: Opened): InputError =>
  kind === 'archive'
    ? new InputError(`${path} holds no readable config.bin, config.cpp or description.ext.`)
    : new InputError(`${path} holds no config.cpp, config.bin, description.ext or readable .pbo.`, {
        help: 'To draw a fragment such as an .hpp, name that file.',
      });
