import type { Diagnostic } from '@boresight/base';
import { type Addon, isMission } from '../addons/addon.ts';
import { archivesIn } from '../addons/archives.ts';
import { isOptional, packedAddonsIn } from '../addons/mod-folder.ts';
import { scanFolder } from '../addons/scan-folder.ts';
import { withoutReplaced } from '../configs/select.ts';
import { extensionOf } from '../paths.ts';
import type { LayoutContext } from '../project/layout.ts';
import type { Locations } from './locations.ts';

/** The expansions that every player has, oldest first. The game's other folders are loaded only as mods. */
const EXPANSIONS = 'Curator Kart Heli Mark Expansion Jets Argo Orange Tacops Tank Enoch AoW'.split(' ');

/** The addons of the game and of other mods, in load order. */
export function findUnderlay(context: LayoutContext, { game, mods }: Locations): Addon[] {
  const layers = [game ? gameAddons(context, game) : [], ...mods.map((mod) => modAddons(context, mod))];
  return layers.reduce((earlier, later) => [...withoutReplaced(earlier, later), ...later]);
}

function gameAddons({ disk, archives, report }: LayoutContext, game: string): Addon[] {
  const expansions = EXPANSIONS.flatMap((name) => disk.child(game, name, 'folder') ?? []);
  const folders = [
    disk.child(game, 'Dta', 'folder'),
    ...[game, ...expansions].map((folder) => disk.child(folder, 'Addons', 'folder')),
  ];
  const files = folders.flatMap((folder) => (folder ? archivesIn(disk, folder) : []));
  const open = files.filter((file) => extensionOf(file.path) !== '.ebo');
  if (open.length < files.length) report(encryptedInGame(game, files.length - open.length));
  return archives.open(open, report).filter((addon) => !isMission(addon));
}

function modAddons(context: LayoutContext, mod: string): Addon[] {
  const { disk, archives, report } = context;
  const file = disk.file(mod);
  if (file) return archives.open([file], report);
  const scan = scanFolder(context, mod);
  const sources = scan.addons.filter((addon) => !isOptional(mod, addon.path));
  if (sources.length + scan.archives.length === 0) report(emptyMod(mod));
  return [...packedAddonsIn(mod, scan, archives, report), ...sources].filter((addon) => !isMission(addon));
}

const encryptedInGame = (game: string, count: number): Diagnostic => ({
  code: 'unreadable-file',
  severity: 'note',
  message: `${game}: encrypted archives (EBO), which only the game can read, are left out: ${count}.`,
});

const emptyMod = (mod: string): Diagnostic => ({
  code: 'missing-mod',
  severity: 'warning',
  message: `${mod} holds no addons.`,
  help: 'Name the folder that holds addons, such as @my_mod.',
});
