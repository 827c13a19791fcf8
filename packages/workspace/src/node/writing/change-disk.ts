// The only file that calls Node's writing functions. It asks no questions: `WritableFolder` has asked them.
import { randomBytes } from 'node:crypto';
import {
  closeSync,
  fchmodSync,
  fchownSync,
  fsyncSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  readdirSync,
  rmdirSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from 'node:fs';
import stubborn from 'stubborn-fs';
import { joinPath, parentPath } from '../../paths.ts';
import { unlessUnreadable } from '../node-file-system.ts';

/** Text may come in pieces, so that a large page is never held whole. */
export type FileContent = string | Uint8Array | Iterable<string>;

export interface WriteOptions {
  /** Waits until the bytes are on the disk. For the user's own work, which no later run can make again. */
  readonly flush?: boolean;
}

/** On Windows, a virus scanner or an indexer holds a new file for a moment. */
const rename = stubborn.retry.renameSync;
const RENAME_WAIT_MS = 1000;

/**
 * Writes a draft and renames it, so the file is whole or as it was, and its other names (hard links) keep
 * their bytes. The usual libraries for this take a short write, which a full disk gives, for a whole one.
 */
export function replaceFile(file: string, content: FileContent, { flush }: WriteOptions): void {
  const folder = parentPath(file);
  mkdirSync(folder, { recursive: true });
  const former = statSync(file, { throwIfNoEntry: false });
  const draft = joinPath(folder, `.boresight-${randomBytes(6).toString('hex')}.tmp`);
  const descriptor = openSync(draft, 'wx');
  try {
    try {
      if (former) keepAccess(descriptor, former);
      writeAll(descriptor, content);
      if (flush) fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    rename({ timeout: RENAME_WAIT_MS })(draft, file);
  } catch (error) {
    rmSync(draft, { force: true });
    throw error;
  }
}

/** Not every user may set an owner, and not every disk keeps one. */
function keepAccess(descriptor: number, { uid, gid, mode }: Stats): void {
  unlessUnreadable(() => fchownSync(descriptor, uid, gid));
  unlessUnreadable(() => fchmodSync(descriptor, mode));
}

/** To an open file, a pipe or a device. */
export function writeAll(target: number | string, content: FileContent): void {
  const pieces = typeof content === 'string' || content instanceof Uint8Array ? [content] : content;
  for (const piece of pieces) writeFileSync(target, piece);
}

/** Of a link, only the link goes. */
export const removeFile = (file: string): void => rmSync(file, { force: true });

export function removeIfEmpty(folder: string): void {
  if (readdirSync(folder).length === 0) rmdirSync(folder);
}

export const makeUniqueFolder = (start: string): string => mkdtempSync(start);

export const removeTree = (folder: string): void =>
  rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
