import { once } from '@boresight/base';
import type { Addon } from './addons/addon.ts';
import { type ScanContext, scanFolder } from './addons/scan-folder.ts';
import type { StoredFile } from './files/stored-file.ts';
import { baseName, gamePathKey, gameSegments, nameKey } from './paths.ts';
import type { Layout } from './project/layout.ts';

type Search = (names: readonly string[]) => StoredFile | undefined;

/** Enough for `addons/main` of another mod's sources, without walking a whole work drive. */
const INCLUDE_LEVELS = 2;

/** The game and the frameworks. A file of theirs is never taken for the project's file of the same name. */
const FOREIGN = /^(a3|ca|x\\cba|z\\ace)\\/;

export const isForeign = (names: readonly string[]): boolean => FOREIGN.test(gamePathKey(names.join('\\')));

export interface TreeParts {
  readonly root: string;
  readonly layout: Layout;
  readonly includes: readonly string[];
  readonly mods: readonly string[];
  /** The addons of the game and other mods, in load order. */
  readonly underlay: readonly Addon[];
}

/** The game's virtual file system, in which `\z\mod\addons\main\hud.hpp` names a file. */
export class GameTree {
  private readonly searches: readonly Search[];
  private readonly guess: Search;

  constructor(context: ScanContext, { root, layout, includes, mods, underlay }: TreeParts) {
    const inFolder =
      (folder: string): Search =>
      (names) =>
        context.disk.find(folder, names);
    const byPrefixFiles = (folder: string, levels?: number): Search => {
      const search = once(() =>
        mounted(scanFolder(context, folder, levels).addons.filter((addon) => addon.prefix !== '')),
      );
      return (names) => search()(names);
    };
    this.searches = [
      mounted(layout.addons),
      inFolder(root),
      ...layout.includeFolders.flatMap((folder) => [inFolder(folder), byPrefixFiles(folder)]),
      ...includes.flatMap((folder) => [inFolder(folder), byPrefixFiles(folder, INCLUDE_LEVELS)]),
      mounted(underlay),
      // A mod's sources bring the headers that they were written against.
      ...mods.map(
        (mod): Search =>
          (names) =>
            context.disk.find(mod, ['include', ...names]),
      ),
    ];
    this.guess = byEnding(layout.addons, inFolder(root));
  }

  find(gamePath: string, { mayGuess } = { mayGuess: true }): StoredFile | undefined {
    const names = gameSegments(gamePath) ?? [];
    if (names.length === 0) return undefined;
    for (const search of this.searches) {
      const file = search(names);
      if (file) return file;
    }
    return mayGuess ? this.guess(names) : undefined;
  }
}

/** The longest prefix wins, and then the latest addon. */
function mounted(addons: readonly Addon[]): Search {
  const byPrefix = new Map<string, Addon[]>();
  for (const addon of addons) {
    const key = gamePathKey(addon.prefix);
    byPrefix.set(key, [addon, ...(byPrefix.get(key) ?? [])]);
  }
  const longest = [...byPrefix.keys()].reduce((most, key) => Math.max(most, key.split('\\').length), 0);
  return (names) => {
    for (let length = Math.min(names.length - 1, longest); length >= 0; length--) {
      for (const addon of byPrefix.get(gamePathKey(names.slice(0, length).join('\\'))) ?? []) {
        const file = addon.find(names.slice(length));
        if (file) return file;
      }
    }
    return undefined;
  };
}

/**
 * Without prefix files, only the build tool knew how paths begin. The longest ending of a path is taken that
 * is a file of the project, of the addon named just before it, or of the only addon.
 */
function byEnding(addons: readonly Addon[], inRoot: Search): Search {
  const guessed = addons.filter((addon) => addon.isPrefixGuessed);
  if (guessed.length === 0 && addons.length > 0) return () => undefined;
  return (names) => {
    if (isForeign(names)) return undefined;
    for (let start = 1; start < names.length; start++) {
      const ending = names.slice(start);
      const named = guessed.filter((addon) => nameKey(baseName(addon.path)) === nameKey(names[start - 1]!));
      const homes = guessed.length === 1 ? guessed : named;
      const file = homes.map((addon) => addon.find(ending)).find(Boolean) ?? inRoot(ending);
      if (file) return file;
    }
    return undefined;
  };
}
