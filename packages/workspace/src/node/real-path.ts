import { realpathSync } from 'node:fs';
import { baseName, joinPath, normalizePath, parentPath } from '../paths.ts';

/** Where a path leads once links are followed. What does not exist yet lies where its folder leads. */
export function realPath(path: string): string {
  try {
    return normalizePath(realpathSync.native(path));
  } catch {
    const parent = parentPath(path);
    return parent === path ? path : joinPath(realPath(parent), baseName(path));
  }
}
