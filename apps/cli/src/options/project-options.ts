import { Project } from '@boresight/project';
import { isBuiltInTerrain, type LoadOptions, type Workspace, WorkspaceLoader } from '@boresight/workspace';
import { absolutePath, diskCache, nodeFileSystem, steamFolders } from '@boresight/workspace/node';
import type { Command } from 'commander';
import { metres, repeated } from './parsers.ts';

export interface ProjectOptions {
  readonly include?: readonly string[];
  readonly mod?: readonly string[];
  readonly game?: string | false;
  readonly preset?: string;
  readonly define?: readonly string[];
  readonly language?: string;
  readonly terrain?: string;
  readonly terrainCellSize?: number;
  readonly terrainHeightUnit?: number;
  readonly cache: boolean;
}

export const PATH_HELP = 'a project, an addon, a config, a fragment, a .pbo or an @mod folder';

/** The options that every command takes. `boresight.toml` can hold the same. */
export function withProjectOptions(command: Command): Command {
  return command
    .optionsGroup('Loading:')
    .option('--include <dir>', 'another folder to find includes and textures in; repeatable', repeated)
    .option('--mod <dir>', 'a mod to load underneath; repeatable, in load order', repeated)
    .option('--game <dir>', 'the folder of Arma 3 (default: found in the Steam libraries)')
    .option('--no-game', 'do not look for the game')
    .option('--preset <file>', 'a mod list exported from the Arma 3 Launcher')
    .option('--define <name[=value]>', 'define a macro; repeatable', repeated)
    .option('--language <name>', 'the language of stringtables (default: English)')
    .option('--terrain <file>', 'the ground: a .wrp, .asc or .xyz, or generated, or flat')
    .option(
      '--terrain-cell-size <m>',
      "the metres between the terrain's heights, if its file has them wrong",
      metres,
    )
    .option('--terrain-height-unit <m>', "the metres in one unit of the terrain's heights", metres)
    .option('--no-cache', 'neither read nor write the cache');
}

export function loadOptions(options: ProjectOptions): LoadOptions {
  const { terrain } = options;
  return {
    includes: options.include?.map(absolutePath),
    mods: options.mod?.map(absolutePath),
    game: options.game && absolutePath(options.game),
    preset: options.preset && absolutePath(options.preset),
    defines: Object.fromEntries((options.define ?? []).map(parseDefine)),
    language: options.language,
    terrain: {
      name: terrain === undefined || isBuiltInTerrain(terrain) ? terrain : absolutePath(terrain),
      cellSize: options.terrainCellSize,
      heightUnit: options.terrainHeightUnit,
    },
    steamFolders: steamFolders(),
    cache: options.cache ? diskCache() : undefined,
  };
}

export function openWorkspace(path: string, options: ProjectOptions, fileSystem = nodeFileSystem): Workspace {
  return new WorkspaceLoader(fileSystem, absolutePath(path), loadOptions(options)).load();
}

export const openProject = (path: string, options: ProjectOptions, fileSystem = nodeFileSystem): Project =>
  new Project(openWorkspace(path, options, fileSystem));

/** A name alone is 1, as with a C compiler, so that both `#if` and `#ifdef` hold. */
function parseDefine(text: string): [name: string, value: string] {
  const [name = '', ...value] = text.split('=');
  return [name, value.length > 0 ? value.join('=') : '1'];
}
