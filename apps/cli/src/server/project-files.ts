import { createHash } from 'node:crypto';
import { baseName, joinPath, parentPath } from '@boresight/workspace';
import { nodeFileSystem } from '@boresight/workspace/node';
import {
  type Entry,
  type NamedBytes,
  type SavedFile,
  SCRIPT_FILE,
  STATUS_CONFLICT,
} from '@boresight/workspace/server-protocol';
import type { Bounds } from './bounds.ts';
import { Refusal } from './refusal.ts';
import type { Watcher } from './watcher.ts';

const CONFIG_FILE = /(\.(cpp|hpp|h|hh|inc|ext)|^stringtable\.xml|^\$\w+\$(\.txt)?)$/i;
/** A larger file is worth a request of its own, and may never be asked for. */
const LARGEST_PACKED_BYTES = 256 * 1024;

/** Goes by content, because times can stay the same across a change, and can change without one. */
export const versionOf = (bytes: Uint8Array): string => `"${createHash('sha1').update(bytes).digest('hex')}"`;

/** The disk as the preview may see it. Everything is watched before it is read, so no change is missed. */
export class ProjectFiles {
  constructor(
    public bounds: Bounds,
    private readonly watcher: Watcher,
    private readonly onStrayLink: (path: string) => void,
  ) {}

  /** A folder above the readable ones shows only the way down to them. */
  entry(path: string): Entry | undefined {
    if (!this.isVisible(path)) return undefined;
    if (this.bounds.mayRead(path)) this.watcher.addFolder(path);
    const status = nodeFileSystem.status(path);
    if (!status?.isDirectory) return status;

    const children = (nodeFileSystem.list(path) ?? []).flatMap(({ name }) => {
      const child = joinPath(path, name);
      const childStatus = this.isVisible(child) ? nodeFileSystem.status(child) : undefined;
      return childStatus ? [{ name, ...childStatus }] : [];
    });
    return { ...status, children };
  }

  read(file: string, range?: { offset: number; length: number }): Uint8Array {
    return this.readerOf(file)(range);
  }

  /** Checks and watches the file once, for a request that reads several parts of it. */
  readerOf(file: string): (range?: { offset: number; length: number }) => Uint8Array {
    this.requireReadable(file);
    this.watcher.addFile(file);
    return (range) => {
      const bytes = nodeFileSystem.read(file, range);
      if (!bytes) throw new Refusal(404, `${baseName(file)} is missing, or cannot be read.`);
      return bytes;
    };
  }

  configsIn(folder: string): NamedBytes[] {
    return this.packOf(folder, CONFIG_FILE);
  }

  scriptsIn(folder: string): NamedBytes[] {
    return this.packOf(folder, SCRIPT_FILE);
  }

  savedConfig(path: string): SavedFile | undefined {
    const bytes = this.readAhead(path, nodeFileSystem.status(path)?.sizeBytes ?? 0);
    const folder = bytes && this.entry(parentPath(path));
    return folder && { path, base64: Buffer.from(bytes).toString('base64'), folder };
  }

  isWritable(file: string): boolean {
    return this.bounds.objectionToWriting(file) === undefined;
  }

  /** Replaces the version that the writer saw, or with none, a file that does not exist. */
  write(file: string, bytes: Uint8Array, baseVersion: string | undefined): void {
    const objection = this.bounds.objectionToWriting(file);
    if (objection) throw new Refusal(403, `Cannot write ${baseName(file)}: ${objection}.`);

    const current = nodeFileSystem.read(file);
    const isUnchanged = current
      ? versionOf(current) === baseVersion
      : !baseVersion && !nodeFileSystem.status(file);
    if (!isUnchanged)
      throw new Refusal(STATUS_CONFLICT, `${baseName(file)} was changed outside the preview.`);
    this.watcher.addFolder(parentPath(file));
    // Synchronous, so that no other request comes between the check and the write.
    this.bounds.write(file, bytes);
  }

  requireReadable(path: string): void {
    if (!this.bounds.mayRead(path)) {
      throw new Refusal(403, `${baseName(path)} lies outside the project and its include folders.`);
    }
  }

  private packOf(folder: string, names: RegExp): NamedBytes[] {
    this.requireReadable(folder);
    return (this.entry(folder)?.children ?? []).flatMap(({ name, sizeBytes }): NamedBytes[] => {
      const bytes = this.readAhead(joinPath(folder, name), sizeBytes, names);
      return bytes ? [[name, bytes]] : [];
    });
  }

  private readAhead(file: string, sizeBytes: number, names = CONFIG_FILE): Uint8Array | undefined {
    const isWanted = names.test(baseName(file)) && sizeBytes <= LARGEST_PACKED_BYTES;
    if (!isWanted || !this.bounds.mayRead(file)) return undefined;
    this.watcher.addFile(file);
    return nodeFileSystem.read(file);
  }

  private isVisible(path: string): boolean {
    if (this.bounds.mayRead(path) || this.bounds.leadsInside(path)) return true;
    if (this.bounds.seemsInside(path)) this.onStrayLink(path);
    return false;
  }
}
