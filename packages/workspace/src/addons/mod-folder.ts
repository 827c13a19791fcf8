import type { Report } from '@boresight/base';
import { gamePathKey, isInside, nameKey, relativePath, segmentsOf } from '../paths.ts';
import { type Addon, isMission } from './addon.ts';
import type { Archives } from './archives.ts';
import type { FolderScan } from './scan-folder.ts';

/** Players choose whether to load these, so they count only when opened themselves. */
export const isOptional = (folder: string, path: string): boolean =>
  isInside(folder, path) && segmentsOf(relativePath(folder, path)).map(nameKey).includes('optionals');

/** The archives in a mod's folder, less those that were built from sources in it. */
export function packedAddonsIn(
  folder: string,
  scan: FolderScan,
  archives: Archives,
  report: Report,
): Addon[] {
  const counts = ({ path }: { path: string }): boolean => isInside(folder, path) && !isOptional(folder, path);
  const sources = scan.addons.filter(
    (addon) => counts(addon) && !isMission(addon) && addon.configs.length > 0,
  );
  const builtPaths = new Set(sources.map((source) => nameKey(`${source.path}.pbo`)));
  const builtPrefixes = new Set(sources.map((source) => gamePathKey(source.prefix)));
  // Beside sources, archives further down than `addons` are releases of those sources.
  const isRelease = (path: string): boolean =>
    sources.length > 0 && !/^(addons\/)?[^/]+$/i.test(relativePath(folder, path));

  const files = scan.archives.filter(
    (file) => counts(file) && !isRelease(file.path) && !builtPaths.has(nameKey(file.path)),
  );
  return archives.open(files, report).filter((addon) => !builtPrefixes.has(gamePathKey(addon.prefix)));
}
