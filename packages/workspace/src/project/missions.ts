import type { Report } from '@boresight/base';
import { type Addon, isMission, MISSION_CONFIG } from '../addons/addon.ts';
import { isOptional } from '../addons/mod-folder.ts';
import { type FolderScan, holdsAddons, type ScanContext, scanFolder } from '../addons/scan-folder.ts';
import { baseName, isInside } from '../paths.ts';

/** The game knows a mission's terrain by its folder's name, as in `town.Stratis`. */
const MISSION_NAME = /^[^.].*\.\w+$/;

/** A scan leaves out all that lies beside `addons`. Missions lie there, or in a folder of their own. */
export function missionsBesideAddons(context: ScanContext, folder: string, scan: FolderScan): Addon[] {
  const { disk } = context;
  const isInAddon = scan.addons.some((addon) => isInside(addon.path, folder));
  if (isInAddon || !disk.child(folder, 'addons', 'folder')) return [];
  return disk
    .children(folder, 'folder')
    .filter((child) => !holdsAddons(child) && !baseName(child).startsWith('.'))
    .flatMap((child) => [child, ...disk.children(child, 'folder')])
    .filter((one) => MISSION_NAME.test(baseName(one)) && disk.find(one, [MISSION_CONFIG]))
    .flatMap((mission) => scanFolder(context, mission).addons.filter(isMission));
}

/** A folder's addons and one mission, since each mission's paths start from the game's root. */
export function chosenIn(folder: string, addons: readonly Addon[], report: Report): Addon[] {
  const inFolder = addons.filter(
    (addon) =>
      !isOptional(folder, addon.path) && addon.configs.some((config) => isInside(folder, config.file.path)),
  );
  const mods = inFolder.filter((addon) => !isMission(addon));
  const isPacked = ({ path }: Addon): boolean =>
    path !== folder && mods.some((mod) => isInside(mod.path, path));
  const [mission, ...others] = inFolder.filter((addon) => isMission(addon) && !isPacked(addon));
  if (!mission) return mods;
  if (others.length > 0) {
    report({
      code: 'several-missions',
      // Beside addons, they are mostly demonstrations.
      severity: mods.length > 0 ? 'note' : 'warning',
      message: `Of the ${others.length + 1} missions in ${folder}, only ${baseName(mission.path)} is loaded.`,
      help: 'Open the folder of the mission that you want.',
    });
  }
  return mission.path === folder ? [mission] : [...mods, mission];
}
