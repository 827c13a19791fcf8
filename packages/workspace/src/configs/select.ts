import { once } from '@boresight/base';
import { type Addon, type ConfigFile, isMission } from '../addons/addon.ts';
import { gamePathKey } from '../paths.ts';
import { type Configs, filesOf, type ReadConfig } from './configs.ts';
import { patchesOf } from './patches.ts';

/** Reads configs, less any that an earlier one includes: that is a header, whatever its name. */
export function readAll(configs: Configs, files: readonly ConfigFile[]): ReadConfig[] {
  const included = new Set<string>();
  return files.flatMap((file) => {
    if (included.has(file.file.path)) return [];
    const config = configs.read(file);
    for (const path of filesOf(config)) included.add(path);
    return config;
  });
}

/** The opened configs and those of the project that they require, directly or not, in the project's order. */
export function withRequired(
  configs: Configs,
  opened: readonly ReadConfig[],
  addons: readonly Addon[],
): ReadConfig[] {
  const all = addons.flatMap((addon) => addon.configs);
  const loaded = new Set(opened.flatMap(filesOf));
  const provided = new Set(opened.flatMap((config) => patchesOf(config).names));
  const others = all.filter(({ file }) => !loaded.has(file.path));
  const providers = once(
    () => new Map(others.flatMap((other) => configs.patchNames(other).map((name) => [name, other]))),
  );

  const needed = new Set(opened);
  for (const config of needed) {
    for (const { value } of patchesOf(config).required) {
      const provider = provided.has(value.toLowerCase()) ? undefined : providers().get(value.toLowerCase());
      if (provider) needed.add(configs.read(provider));
    }
  }
  const ranks = new Map(all.map(({ file }, rank) => [file.path, rank]));
  const rankOf = (config: ReadConfig): number => ranks.get(config.path) ?? all.length;
  return [...needed].sort((a, b) => rankOf(a) - rankOf(b));
}

/** As in the game, an addon takes the place of an earlier mod's addon with the same prefix. */
export function withoutReplaced(earlier: readonly Addon[], later: readonly Addon[]): Addon[] {
  const isKnown = (addon: Addon): boolean => !addon.isPrefixGuessed && !isMission(addon);
  const prefixes = new Set(later.filter(isKnown).map((addon) => gamePathKey(addon.prefix)));
  return earlier.filter((addon) => !prefixes.has(gamePathKey(addon.prefix)));
}
