import { readlinkSync, realpathSync } from 'node:fs';
import { baseName, isInside, joinPath, normalizePath, parentPath, resolvePath } from '../paths.ts';
import { unlessUnreadable } from './node-file-system.ts';

/** As many as Linux follows. More than these make a loop. */
const MOST_LINKS = 40;

/** Where a path leads once links are followed, also when nothing is there yet. */
export const realPath = (path: string): string => follow(path, { links: MOST_LINKS });

function follow(path: string, budget: { links: number }): string {
  const real = unlessUnreadable(() => realpathSync.native(path));
  if (real !== undefined) return normalizePath(real);
  if (parentPath(path) === path) return path;
  const folder = follow(parentPath(path), budget);
  const entry = joinPath(folder, baseName(path));
  const target = unlessUnreadable(() => readlinkSync(entry));
  return target === undefined || budget.links-- <= 0 ? entry : follow(resolvePath(folder, target), budget);
}

const foldCase = (path: string): string => (process.platform === 'linux' ? path : path.toLowerCase());

/** As `isInside`, but it minds letter case only where this system does. */
export const holds = (folder: string, path: string): boolean => isInside(foldCase(folder), foldCase(path));
