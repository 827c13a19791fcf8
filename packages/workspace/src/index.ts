export type { DirectoryEntry, FilePart, FileStatus, FileSystem } from './file-system.ts';
export type { CacheStore, LoadOptions } from './load-options.ts';
export { MemoryFileSystem } from './memory-file-system.ts';
export {
  baseName,
  foldersUpFrom,
  isInside,
  joinPath,
  normalizePath,
  parentPath,
  relativePath,
  resolvePath,
} from './paths.ts';
export { type FileHome, homeOfFile } from './project/file-home.ts';
export type { ScriptFile } from './script-files.ts';
export type {
  Budget,
  EyeSettings,
  ScriptChoice,
  Settings,
  TestCaseSettings,
  TestSettings,
} from './settings/settings.ts';
export { isBuiltInTerrain } from './settings/terrain-choice.ts';
export { openedPathOf, type ProjectSurvey, surveyProject, surveySettings } from './survey.ts';
export type { Asset, Workspace } from './workspace.ts';
export { WorkspaceLoader } from './workspace-loader.ts';
