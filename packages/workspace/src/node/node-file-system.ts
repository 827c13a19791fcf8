import {
  closeSync,
  type Dirent,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  realpathSync,
  statSync,
} from 'node:fs';
import type { DirectoryEntry, FileStatus, FileSystem } from '../file-system.ts';
import { isInside, joinPath, normalizePath, parentPath } from '../paths.ts';

/** Missing, forbidden and locked files are all the same to a FileSystem. */
export function unlessUnreadable<T>(access: () => T): T | undefined {
  try {
    return access();
  } catch (error) {
    if (error instanceof Error && 'code' in error) return undefined;
    throw error;
  }
}

/** Pipes and devices count as missing: reading one may never end. */
function status(path: string): FileStatus | undefined {
  const stats = unlessUnreadable(() => statSync(path, { throwIfNoEntry: false }));
  // Node 20 keeps the last result, and follows no link in an import for as long as that is a pipe's or a socket's.
  if (stats?.isFIFO() || stats?.isSocket()) status(parentPath(path));
  if (!stats || !(stats.isFile() || stats.isDirectory())) return undefined;
  return { isDirectory: stats.isDirectory(), sizeBytes: stats.size, modifiedMs: stats.mtimeMs };
}

const realPath = (path: string): string => normalizePath(unlessUnreadable(() => realpathSync(path)) ?? path);

/** Whether following the link would pass again through a folder on the way to it. */
function leadsBack(link: string): boolean {
  const target = realPath(link);
  for (let folder = parentPath(link); ; folder = parentPath(folder)) {
    if (isInside(target, realPath(folder))) return true;
    if (parentPath(folder) === folder) return false;
  }
}

function entriesFor(directory: string, entry: Dirent): DirectoryEntry[] {
  const { name } = entry;
  if (entry.isFile() || entry.isDirectory()) return [{ name, isDirectory: entry.isDirectory() }];
  const path = joinPath(directory, name);
  const target = status(path);
  return !target || (target.isDirectory && leadsBack(path))
    ? []
    : [{ name, isDirectory: target.isDirectory }];
}

function readRange(path: string, offset: number, length: number): Uint8Array {
  const bytes = new Uint8Array(length);
  const descriptor = openSync(path, 'r');
  try {
    return length === 0 ? bytes : bytes.subarray(0, readSync(descriptor, bytes, 0, length, offset));
  } finally {
    closeSync(descriptor);
  }
}

/** The disk. Links are followed, except those that make a loop. */
export const nodeFileSystem: FileSystem = {
  status,
  list: (directory) =>
    unlessUnreadable(() => readdirSync(directory, { withFileTypes: true }))?.flatMap((entry) =>
      entriesFor(directory, entry),
    ),
  read(path, range) {
    const file = status(path);
    if (!file || file.isDirectory) return undefined;
    if (!range) return unlessUnreadable(() => readFileSync(path));
    const length = Math.max(0, Math.min(range.length, file.sizeBytes - range.offset));
    return unlessUnreadable(() => readRange(path, range.offset, length));
  },
};
