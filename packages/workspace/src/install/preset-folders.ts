import { type Diagnostic, type Location, placeAt } from '@boresight/base';
import type { ScanContext } from '../addons/scan-folder.ts';
import type { Disk } from '../files/disk.ts';
import type { StoredFile } from '../files/stored-file.ts';
import { segmentsOf } from '../paths.ts';
import { type PresetMod, readPreset } from './preset.ts';
import { possibleWorkshopFolders, type Steam } from './steam.ts';

/** The folders of a launcher preset's mods, in its order. Those that are missing are reported. */
export function presetFolders(
  { disk, contents, report }: ScanContext,
  preset: StoredFile,
  steam: Steam,
  game: string | undefined,
): string[] {
  const html = contents.text(preset);
  if (html === undefined) return [];
  const mods = readPreset(html);
  if (!mods) report(notAPreset(placeAt(preset.path, html, 0)));
  return (mods ?? []).flatMap((mod) => {
    const folder = mod.isDlc ? undefined : folderOf(disk, mod, steam, game);
    if (!folder) report(notLoaded(mod, placeAt(preset.path, html, mod.offset)));
    return folder ?? [];
  });
}

/** A preset may come from anyone, so a local mod is taken by name from the game's folder, never by its path. */
function folderOf(disk: Disk, mod: PresetMod, steam: Steam, game: string | undefined): string | undefined {
  const { workshopId, localFolder, title } = mod;
  if (workshopId) return possibleWorkshopFolders(steam, game, workshopId).find((one) => disk.isFolder(one));
  const names = [segmentsOf(localFolder ?? '').at(-1) ?? title, `@${title}`];
  return game && names.map((name) => disk.child(game, name, 'folder')).find(Boolean);
}

const notAPreset = (location: Location): Diagnostic => ({
  code: 'invalid-preset',
  severity: 'error',
  message: 'This is not a mod list from the Arma 3 Launcher.',
  help: 'In the launcher, choose Mods, Preset, Export, and name the .html file that it writes.',
  location,
});

function notLoaded({ title, isDlc, workshopId }: PresetMod, location: Location): Diagnostic {
  const code = 'missing-mod';
  if (isDlc)
    return {
      code,
      severity: 'note',
      message: `The DLC ${title} is not loaded: DLCs are encrypted.`,
      location,
    };
  return {
    code,
    severity: 'warning',
    message: `The mod ${title}${workshopId ? ` (Workshop ${workshopId})` : ''} is not installed.`,
    help: workshopId
      ? 'Subscribe to it in Steam, or name its folder with --mod.'
      : 'Name its folder with --mod.',
    location,
  };
}
