import type { ScanContext } from './addons/scan-folder.ts';
import type { FileSystem } from './file-system.ts';
import { Contents } from './files/contents.ts';
import { Disk } from './files/disk.ts';
import { findLocations, type Locations } from './install/locations.ts';
import type { LoadOptions } from './load-options.ts';
import { Memo } from './memo.ts';
import { type Opened, openPath, widestPathOf } from './project/opened.ts';
import { readSettings } from './settings/read-settings.ts';
import { NO_SETTINGS, PROJECT_FILE, type Settings } from './settings/settings.ts';
import { isBuiltInTerrain } from './settings/terrain-choice.ts';

export interface ProjectSurvey {
  /** The project's folder. */
  readonly root: string;
  /** The folders, and single files outside them, that hold everything a load reads. */
  readonly readablePaths: readonly string[];
  /** The game and other mods. They are not the user's to write to, even inside the root. */
  readonly foreignPaths: readonly string[];
}

export interface Survey extends ProjectSurvey {
  readonly opened: Opened;
  readonly settings: Settings;
  readonly locations: Locations;
}

/** The bounds of a project, found without reading a config. Throws an `InputError` for a missing path. */
export function surveyProject(
  fileSystem: FileSystem,
  path: string,
  options: LoadOptions = {},
): ProjectSurvey {
  const { root, readablePaths, foreignPaths } = surveyQuietly(fileSystem, path, options);
  return { root, readablePaths, foreignPaths };
}

/**
 * The one path of all those that open the same thing: the folder, for its `boresight.toml`, its folder of
 * textures or its only config. What does not exist stands for itself.
 */
export function openedPathOf(fileSystem: FileSystem, typed: string): string {
  const context = quietContext(fileSystem, {});
  const path = context.disk.trueCase(typed);
  return context.disk.status(path) ? widestPathOf(context, openPath(context.disk, path)) : path;
}

/** What the project file says, without reading a config. Its faults are left for a load to report. */
export const surveySettings = (fileSystem: FileSystem, path: string): Settings =>
  surveyQuietly(fileSystem, path, { game: false }).settings;

const surveyQuietly = (fileSystem: FileSystem, path: string, options: LoadOptions): Survey =>
  survey(quietContext(fileSystem, options), path, options);

function quietContext(fileSystem: FileSystem, options: LoadOptions): ScanContext {
  const report = (): void => {};
  const contents = new Contents(new Memo(), new Map(options.overlay), report);
  return { disk: new Disk(fileSystem), contents, report };
}

export function survey(context: ScanContext, path: string, options: LoadOptions): Survey {
  const { disk, contents, report } = context;
  const opened = openPath(disk, path);
  const { root } = opened;
  const file = disk.find(root, [PROJECT_FILE]);
  const settings = file
    ? readSettings(file.path, contents.text(file) ?? '', report, (named) => disk.trueCase(named))
    : NO_SETTINGS;
  const locations = findLocations(context, settings, options);
  const { includes, game, mods, listFiles, fonts, terrain } = locations;
  const terrainFiles = terrain.name === undefined || isBuiltInTerrain(terrain.name) ? [] : [terrain.name];
  const foreignPaths = game ? [game, ...mods] : mods;
  const readablePaths = [
    ...new Set([root, ...includes, ...foreignPaths, ...listFiles, ...fonts, ...terrainFiles]),
  ];
  return { root, readablePaths, foreignPaths, opened, settings, locations };
}
