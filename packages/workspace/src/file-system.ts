export interface DirectoryEntry {
  readonly name: string;
  readonly isDirectory: boolean;
}

export interface FileStatus {
  readonly isDirectory: boolean;
  readonly sizeBytes: number;
  readonly modifiedMs: number;
}

export interface FilePart {
  readonly path: string;
  readonly offset: number;
  readonly length: number;
}

/**
 * Read-only files: a disk, a git revision, a dropped folder or the preview's server.
 * Paths are absolute, with forward slashes (`/mods/jet`, `C:/mods/jet`) and in their true letter case.
 * Calls are synchronous because `#include` is, and give `undefined` for what is missing or unreadable.
 */
export interface FileSystem {
  status(path: string): FileStatus | undefined;
  list(directory: string): readonly DirectoryEntry[] | undefined;
  /** The whole file, or as much of the range as it has. */
  read(path: string, range?: { readonly offset: number; readonly length: number }): Uint8Array | undefined;
  /** A hint that these are about to be read, for a file system on which each read is a round trip. */
  readAhead?(parts: readonly FilePart[]): void;
}
