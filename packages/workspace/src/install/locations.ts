import { InputError, type Location, once } from '@boresight/base';
import type { ScanContext } from '../addons/scan-folder.ts';
import type { LoadOptions } from '../load-options.ts';
import { resolvePath } from '../paths.ts';
import type { Settings } from '../settings/settings.ts';
import { isBuiltInTerrain, type TerrainChoice } from '../settings/terrain-choice.ts';
import { presetFolders } from './preset-folders.ts';
import { findSteam, installedGame, type Steam } from './steam.ts';

/** Where the things lie that a project stands on. All of them exist. */
export interface Locations {
  readonly includes: readonly string[];
  readonly game: string | undefined;
  /** Whether Steam's libraries were searched for it, in vain. */
  readonly isGameMissing: boolean;
  /** In load order. */
  readonly mods: readonly string[];
  /** The preset and Steam's lists, which led to those. */
  readonly listFiles: readonly string[];
  readonly fonts: readonly string[];
  readonly terrain: TerrainChoice;
}

type Kind = 'include folder' | 'mod' | 'game' | 'preset' | 'font file' | 'terrain file';

/** Checks what the options and the project file name, and looks for what they leave to be found. */
export function findLocations(context: ScanContext, settings: Settings, options: LoadOptions): Locations {
  const { disk, contents } = context;
  const steam = once(() => findSteam(disk, contents, options.steamFolders ?? []));
  const fromOption = (kind: Kind, path: string): string[] => existing(context, kind, path, undefined);
  const listed = (kind: Kind, key: string, paths: readonly string[]): string[] =>
    paths.flatMap((path, index) => existing(context, kind, path, settings.locate(key, index)));
  const chosen = (
    kind: 'game' | 'preset',
    option: string | undefined,
    setting: string | undefined,
  ): string[] => (option ? fromOption(kind, option) : listed(kind, kind, setting ? [setting] : []));

  const wanted = options.game ?? settings.game ?? !options.reproducible;
  const [named] = typeof wanted === 'string' ? chosen('game', options.game || undefined, wanted) : [];
  const game = wanted === true ? findGame(context, steam(), settings) : named;
  const presets = chosen('preset', options.preset, settings.preset);
  const mods = [
    ...presets.flatMap((preset) => presetFolders(context, disk.file(preset)!, steam(), game)),
    ...listed('mod', 'mods', settings.mods),
    ...(options.mods ?? []).flatMap((path) => fromOption('mod', path)),
  ];
  return {
    includes: [
      ...(options.includes ?? []).flatMap((path) => fromOption('include folder', path)),
      ...listed('include folder', 'include', settings.includes),
    ],
    game,
    isGameMissing: wanted === true && !game && options.steamFolders !== undefined,
    mods: mods.filter((mod, index) => mods.lastIndexOf(mod) === index),
    listFiles: [...presets, ...(wanted === true || presets.length > 0 ? steam().listFiles : [])],
    fonts: listed('font file', 'fonts', settings.fonts),
    terrain: findTerrain(context, settings, options.terrain),
  };
}

/** The project file's cell size and unit belong to its own terrain, and not to one that replaces it. */
function findTerrain(context: ScanContext, settings: Settings, given: TerrainChoice = {}): TerrainChoice {
  const own = given.name === undefined ? settings.terrain : {};
  const { name = own.name, cellSize = own.cellSize, heightUnit = own.heightUnit } = given;
  if (name === undefined || isBuiltInTerrain(name)) return { name };
  const location = given.name === undefined ? settings.locate('terrain') : undefined;
  return { name: existing(context, 'terrain file', name, location)[0], cellSize, heightUnit };
}

/** The project file is shared between machines, so what it names may be missing. What an option names may not. */
function existing(
  { disk, report }: ScanContext,
  kind: Kind,
  typed: string,
  location: Location | undefined,
): string[] {
  const path = disk.trueCase(resolvePath('/', typed));
  const isThere = {
    'include folder': () => disk.isFolder(path),
    mod: () => disk.status(path) !== undefined,
    game: () => disk.child(path, 'Addons', 'folder') !== undefined,
    preset: () => disk.file(path) !== undefined,
    'font file': () => disk.file(path) !== undefined,
    'terrain file': () => disk.file(path) !== undefined,
  }[kind];
  if (isThere()) return [path];
  const message = `There is no ${kind} at ${path}.`;
  const help = kind === 'game' ? 'Name the folder that holds arma3.exe and Addons.' : undefined;
  if (!location) throw new InputError(message, { help });
  report({ code: 'missing-path', severity: 'warning', message, help, location });
  return [];
}

function findGame({ disk, report }: ScanContext, steam: Steam, settings: Settings): string | undefined {
  const game = installedGame(disk, steam);
  if (!game && settings.game === true) {
    report({
      code: 'missing-path',
      severity: 'warning',
      message: 'The game is in none of the Steam libraries.',
      help: 'Name its folder with --game.',
      location: settings.locate('game'),
    });
  }
  return game;
}
