import type { DirectoryEntry, FileStatus, FileSystem } from '../file-system.ts';
import { baseName, joinPath, nameKey, parentPath } from '../paths.ts';
import { lockedFile, type StoredFile } from './stored-file.ts';

type Kind = 'file' | 'folder';

/** One load's view of a file system. It ignores letter case as Windows does, and asks each question once. */
export class Disk {
  private readonly statuses = new Map<string, FileStatus | undefined>();
  private readonly listings = new Map<string, Map<string, DirectoryEntry[]>>();

  constructor(readonly fileSystem: FileSystem) {}

  get filesAskedFor(): string[] {
    return [...this.statuses].flatMap(([path, status]) => (status?.isDirectory ? [] : path));
  }

  get foldersListed(): string[] {
    return [...this.listings.keys()];
  }

  status(path: string): FileStatus | undefined {
    if (!this.statuses.has(path)) this.statuses.set(path, this.fileSystem.status(path));
    return this.statuses.get(path);
  }

  isFolder(path: string): boolean {
    return this.status(path)?.isDirectory ?? false;
  }

  /** The paths of a folder's files or subfolders, ordered as on Windows whatever the machine or locale. */
  children(folder: string, kind: Kind): string[] {
    const listing = this.listing(folder);
    return [...listing.keys()].sort().flatMap((key) => pathsOf(folder, listing.get(key), kind));
  }

  /** Of names that differ only in case, the one spelled as asked wins. */
  child(folder: string, name: string, kind?: Kind): string | undefined {
    const paths = pathsOf(folder, this.listing(folder).get(nameKey(name)), kind);
    return paths.find((path) => baseName(path) === name) ?? paths[0];
  }

  /** Goes only by what folders list, so no name can lead out of `folder`. */
  find(folder: string, names: readonly string[]): StoredFile | undefined {
    let path: string | undefined = folder;
    for (const [index, name] of names.entries()) {
      path = this.child(path, name, index === names.length - 1 ? 'file' : 'folder');
      if (path === undefined) return undefined;
    }
    return this.file(path);
  }

  file(path: string): StoredFile | undefined {
    const status = this.status(path);
    if (!status || status.isDirectory) return undefined;
    const { fileSystem } = this;
    const read = (): Uint8Array => {
      const bytes = fileSystem.read(path);
      if (!bytes) throw lockedFile();
      return bytes;
    };
    return { path, isPacked: false, sizeBytes: status.sizeBytes, modifiedMs: status.modifiedMs, read };
  }

  /** A path that someone typed, as the disk spells it. What cannot be found stays as typed. */
  trueCase(path: string): string {
    if (parentPath(path) === path) return path;
    const folder = this.trueCase(parentPath(path));
    return this.child(folder, baseName(path)) ?? joinPath(folder, baseName(path));
  }

  private listing(folder: string): Map<string, DirectoryEntry[]> {
    let listing = this.listings.get(folder);
    if (!listing) {
      listing = new Map();
      for (const entry of this.fileSystem.list(folder) ?? []) {
        const key = nameKey(entry.name);
        listing.set(key, [...(listing.get(key) ?? []), entry]);
      }
      this.listings.set(folder, listing);
    }
    return listing;
  }
}

function pathsOf(folder: string, entries: readonly DirectoryEntry[] = [], kind?: Kind): string[] {
  const start = folder.endsWith('/') ? folder : `${folder}/`;
  const wanted = entries.filter((entry) => kind === undefined || entry.isDirectory === (kind === 'folder'));
  return wanted.map((entry) => start + entry.name).sort();
}
