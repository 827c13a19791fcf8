import { type Diagnostic, InputError, type Report } from '@boresight/base';
import { type Addon, type ConfigFile, isMission } from '../addons/addon.ts';
import { type Archives, archivesIn } from '../addons/archives.ts';
import { packedAddonsIn } from '../addons/mod-folder.ts';
import { configFileOf, type FolderScan, type ScanContext, scanFolder } from '../addons/scan-folder.ts';
import { isInside, parentPath } from '../paths.ts';
import { chosenIn, missionsBesideAddons } from './missions.ts';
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
  const archiveFaults: Diagnostic[] = [];
  const addons = [
    ...scan.addons,
    ...(opened.kind === 'folder' ? missionsBesideAddons(context, opened.path, scan) : []),
    ...packedAddons(context, opened, scan, (fault) => archiveFaults.push(fault)),
  ];
  for (const fault of archiveFaults) context.report(fault);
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
  if (opened.kind !== 'file') throw nothingToLoad(opened, archiveFaults);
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
  const configs = scan.addons.flatMap((addon) => addon.configs.map(({ file }) => file));
  const isReached = [...scan.addons, ...configs, ...scan.archives].some((one) => isInside(folder, one.path));
  if (isReached || folder === root || !context.disk.isFolder(folder)) return scan;
  const aside = scanFolder(context, folder);
  return { ...scan, addons: [...scan.addons, ...aside.addons], archives: aside.archives };
}

function packedAddons(context: LayoutContext, opened: Opened, scan: FolderScan, report: Report): Addon[] {
  const { disk, archives } = context;
  if (opened.kind === 'file') return [];
  if (opened.kind === 'folder') return packedAddonsIn(opened.path, scan, archives, report);
  const beside = opened.isProject ? archivesIn(disk, parentPath(opened.path)) : [];
  const neighbours = beside.filter((file) => file.path !== opened.path);
  return [...archives.open(neighbours, () => {}), ...archives.open([opened.file], report)];
}

function nothingToLoad({ path, kind }: Opened, [archiveFault]: readonly Diagnostic[]): InputError {
  if (archiveFault) return new InputError(archiveFault.message);
  return new InputError(`${path} holds no config.cpp, config.bin or description.ext.`, {
    ...(kind === 'folder' && { code: 'no-config' }),
    help:
      kind === 'folder'
        ? 'To draw a fragment such as an .hpp, name that file. To start an addon there, run boresight new.'
        : undefined,
  });
}
