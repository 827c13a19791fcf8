import { baseName, isInside, relativePath, type Workspace } from '@boresight/workspace';
import type { Addons } from './addons.ts';
import type { Unknown } from './unknown.ts';

const ADDON_MARKS = ['config.cpp', 'config.bin'];

export const isInTheGame = (gamePath: string): boolean => /^[\\/]?(a3|ca|core)[\\/]/i.test(gamePath);

/** Whether one of the folders that lead to it holds a config. A path without folders is the project's. */
export function liesInLoadedAddon(gamePath: string, workspace: Workspace): boolean {
  const folders = gamePath.split(/[\\/]/).filter(Boolean).slice(0, -1);
  const paths = folders.map((_, last) => folders.slice(0, last + 1).join('\\'));
  const holdsConfig = (path: string): boolean =>
    ADDON_MARKS.some((mark) => workspace.findAsset(`${path}\\${mark}`));
  return paths.length === 0 || paths.some(holdsConfig);
}

/** A config of the project that was left unread, since only one addon or file was opened. */
export function unreadSibling(workspace: Workspace, addons: Addons): Unknown | undefined {
  const { root } = workspace;
  const sibling = workspace.dependencies().files.find((file) => {
    if (baseName(file).toLowerCase() !== 'config.cpp' || !isInside(root, file)) return false;
    const path = relativePath(root, file);
    return (
      !/^include\//i.test(path) &&
      addons.configsReading(file).length === 0 &&
      workspace.sourceText(file) !== undefined
    );
  });
  if (sibling === undefined) return undefined;
  const what = `the project's addons that are not loaded, such as ${relativePath(root, sibling)}`;
  return { what, remedy: 'To be sure, check the whole project.' };
}
