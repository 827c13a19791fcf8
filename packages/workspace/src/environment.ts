import type { Diagnostic, Report } from '@boresight/base';
import type { ScriptExpander } from '@boresight/config';
import type { Addon } from './addons/addon.ts';
import { Archives } from './addons/archives.ts';
import { Configs } from './configs/configs.ts';
import { Includes } from './configs/includes.ts';
import type { FileSystem } from './file-system.ts';
import { Contents } from './files/contents.ts';
import { Disk } from './files/disk.ts';
import { GameTree } from './game-tree.ts';
import type { History } from './history.ts';
import { findUnderlay } from './install/underlay.ts';
import type { LoadOptions } from './load-options.ts';
import { findLayout, type Layout } from './project/layout.ts';
import type { Opened } from './project/opened.ts';
import type { Settings } from './settings/settings.ts';
import type { TerrainChoice } from './settings/terrain-choice.ts';
import { survey } from './survey.ts';

/** Where everything lies at one load, and the means to read it. No config has been read yet. */
export interface Environment {
  readonly opened: Opened;
  readonly settings: Settings;
  readonly layout: Layout;
  readonly game: string | undefined;
  readonly isGameMissing: boolean;
  readonly terrain: TerrainChoice;
  /** The addons of the game and other mods, in load order. */
  readonly underlay: readonly Addon[];
  readonly readablePaths: readonly string[];
  readonly disk: Disk;
  readonly contents: Contents;
  readonly tree: GameTree;
  readonly includes: Includes;
  readonly configs: Configs;
  readonly scriptExpander: ScriptExpander;
  /** What has been reported so far. */
  readonly diagnostics: readonly Diagnostic[];
  readonly report: Report;
}

export function createEnvironment(
  fileSystem: FileSystem,
  path: string,
  options: LoadOptions,
  history: History,
): Environment {
  const diagnostics: Diagnostic[] = [];
  const report: Report = (diagnostic) => diagnostics.push(diagnostic);
  const disk = new Disk(fileSystem);
  const contents = new Contents(history.contents, new Map(options.overlay), report);
  const context = { disk, contents, report, archives: new Archives(disk, history.archives, options) };

  const { root, opened, settings, locations, readablePaths } = survey(context, path, options);
  const { game, isGameMissing, terrain } = locations;
  const layout = findLayout(context, opened);
  const underlay = findUnderlay(context, locations);
  const tree = new GameTree(context, {
    root,
    layout,
    includes: locations.includes,
    mods: locations.mods,
    underlay,
  });
  const defines = { ...Object.fromEntries(settings.defines), ...options.defines };
  const includes = new Includes({ disk, contents, tree, readablePaths, defines });
  const configs = new Configs(history, contents, includes, options.onProgress);
  return {
    ...context,
    opened,
    settings,
    layout,
    game,
    isGameMissing,
    terrain,
    underlay,
    readablePaths,
    tree,
    includes,
    configs,
    scriptExpander: history.scriptExpander,
    diagnostics,
  };
}
