import type { Disk } from '../files/disk.ts';
import { baseName, relativePath, segmentsOf } from '../paths.ts';
import { type Addon, isMission } from './addon.ts';

const PICTURE = /\.(paa|pac|jpe?g)$/i;
/** A link may lead back to a folder above it. */
const MOST_LEVELS = 8;

/** As a config would name them. An archive has no folders on disk, and gives none. */
export function texturePathsIn(disk: Disk, addon: Addon): string[] {
  const filesIn = (folder: string, level: number): string[] => [
    ...disk.children(folder, 'file').filter((file) => PICTURE.test(file)),
    ...(level < MOST_LEVELS ? disk.children(folder, 'folder') : [])
      .filter((inner) => !baseName(inner).startsWith('.'))
      .flatMap((inner) => filesIn(inner, level + 1)),
  ];
  const start = isMission(addon) ? [] : ['', addon.prefix];
  return filesIn(addon.path, 0).map((file) =>
    [...start, ...segmentsOf(relativePath(addon.path, file))].join('\\'),
  );
}
