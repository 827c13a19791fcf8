import type { Report } from '@boresight/base';
import type { Contents } from '../files/contents.ts';
import type { Disk } from '../files/disk.ts';
import type { StoredFile } from '../files/stored-file.ts';
import { baseName, nameKey, parentPath, relativePath, segmentsOf } from '../paths.ts';
import { type Addon, type ConfigFile, MISSION_CONFIG } from './addon.ts';
import { archivesIn } from './archives.ts';
import { declaredPrefix } from './prefix.ts';

export interface FolderScan {
  readonly addons: Addon[];
  /** Those outside the addons' own folders. */
  readonly archives: StoredFile[];
  /** The `include` folders, which are laid out like the game's root. */
  readonly includeFolders: string[];
}

export interface ScanContext {
  readonly disk: Disk;
  readonly contents: Contents;
  readonly report: Report;
}

interface GrowingAddon extends Addon {
  readonly configs: ConfigFile[];
  readonly stringtables: StoredFile[];
}

const MOST_FOLDERS = 20_000;
const MOST_LEVELS = 16;

const isNamed = (folder: string, name: string): boolean => nameKey(baseName(folder)) === name;
const isForTools = (folder: string): boolean =>
  baseName(folder).startsWith('.') || isNamed(folder, 'node_modules');

export const holdsAddons = (folder: string): boolean =>
  isNamed(folder, 'addons') || isNamed(folder, 'optionals');

/** The source wins over what was built from it. */
export const configIn = (disk: Disk, folder: string): StoredFile | undefined =>
  disk.find(folder, ['config.cpp']) ?? disk.find(folder, ['config.bin']);

/** Finds the addons and missions in and below a folder. It reads no config. */
export function scanFolder(context: ScanContext, top: string, levels = MOST_LEVELS): FolderScan {
  const { disk, report } = context;
  const scan: FolderScan = { addons: [], archives: [], includeFolders: [] };
  let folderCount = 0;

  function visit(folder: string, outer: GrowingAddon | undefined, level: number): void {
    if (++folderCount > MOST_FOLDERS) return;
    const started = addonStartingAt(context, folder, outer !== undefined);
    if (started) scan.addons.push(started);
    const addon = started ?? outer;
    if (addon) collectFiles(disk, folder, addon);
    else scan.archives.push(...archivesIn(disk, folder));
    if (level === levels) return;

    // Beside `addons` lie tools, templates and releases, whose configs are no part of the mod.
    const isModRoot = !addon && disk.child(folder, 'addons', 'folder') !== undefined;
    for (const child of disk.children(folder, 'folder')) {
      if (isNamed(child, 'include') && (isModRoot || level === 0)) scan.includeFolders.push(child);
      else if (isModRoot ? holdsAddons(child) : !isForTools(child)) visit(child, addon, level + 1);
    }
  }

  visit(top, undefined, 0);
  if (folderCount > MOST_FOLDERS) {
    report({
      code: 'limit-exceeded',
      severity: 'warning',
      message: `The search for addons in ${top} stopped at the limit of ${MOST_FOLDERS.toLocaleString('en-US')} folders.`,
      help: "Open the mod's own folder, and put a boresight.toml in it.",
    });
  }
  return scan;
}

function addonStartingAt(
  { disk, contents }: ScanContext,
  folder: string,
  isInAddon: boolean,
): GrowingAddon | undefined {
  const addonAt = (prefix: string, isPrefixGuessed: boolean): GrowingAddon => ({
    path: folder,
    prefix,
    isPrefixGuessed,
    configs: [],
    stringtables: [],
    find: (names) => disk.find(folder, names),
  });
  const hasConfig = configIn(disk, folder) !== undefined;
  if (!hasConfig && disk.find(folder, [MISSION_CONFIG])) return addonAt('', false);
  const prefix = declaredPrefix(disk, contents, folder);
  if (prefix !== undefined) return addonAt(prefix, false);
  const isAddon = !isInAddon && (hasConfig || holdsAddons(parentPath(folder)));
  return isAddon ? addonAt(baseName(folder), true) : undefined;
}

function collectFiles(disk: Disk, folder: string, addon: GrowingAddon): void {
  const config = addon.prefix === '' ? disk.find(folder, [MISSION_CONFIG]) : configIn(disk, folder);
  if (config) addon.configs.push(configFileOf(addon, config));
  const table = disk.find(folder, ['stringtable.xml']) ?? disk.find(folder, ['stringtable.bin']);
  if (table) addon.stringtables.push(table);
}

export function configFileOf(addon: Pick<Addon, 'path' | 'prefix'>, file: StoredFile): ConfigFile {
  const names = [...segmentsOf(addon.prefix), ...segmentsOf(relativePath(addon.path, file.path))];
  return { file, gamePath: names.join('\\') };
}
