import { statSync } from 'node:fs';
import { baseName, joinPath, parentPath } from '../../paths.ts';
import { unlessUnreadable } from '../node-file-system.ts';
import { holds, realPath } from '../real-path.ts';
import {
  type FileContent,
  removeFile,
  removeIfEmpty,
  replaceFile,
  type WriteOptions,
} from './change-disk.ts';
import { foreignOwnerOf, isLink, strayLinkOnWayTo, type Writer } from './reach.ts';
import { cannot, explained, type Objection } from './write-error.ts';

const WRITE_PERMISSIONS = 0o222;

/**
 * The guard through which every write and removal goes. Nothing outside the folder is changed, whatever
 * links it holds. Paths are absolute, and a refusal or a failure is an `InputError` that names the file.
 */
export class WritableFolder {
  readonly path: string;
  private readonly writer: Writer | undefined;

  /** The folder need not exist yet. */
  constructor(path: string, writer?: Writer) {
    this.path = path;
    this.writer = writer;
  }

  /** Throws now what writing the folder or these files would throw later, before there is work to lose. */
  check(...files: readonly string[]): void {
    const toFolder = this.objectionToPlace(this.path);
    if (toFolder) throw cannot('write', files[0] ?? this.path, toFolder);
    for (const file of files) this.requireWritable(file);
  }

  objectionTo(file: string): Objection | undefined {
    return this.objectionToPlace(file) ?? objectionToReplacing(file);
  }

  write(file: string, content: FileContent, options: WriteOptions = {}): void {
    this.requireWritable(file);
    explained('write', file, () => replaceFile(realPath(file), content, options));
  }

  /** The subfolder that held the file goes too, if that leaves it empty. */
  remove(file: string): void {
    const objection = this.objectionToPlace(parentPath(file));
    if (objection) throw cannot('remove', file, objection);
    const holder = realPath(parentPath(file));
    explained('remove', file, () => removeFile(joinPath(holder, baseName(file))));
    if (holder !== realPath(this.path)) unlessUnreadable(() => removeIfEmpty(holder));
  }

  private requireWritable(file: string): void {
    const objection = this.objectionTo(file);
    if (objection) throw cannot('write', file, objection);
  }

  private objectionToPlace(path: string): Objection | undefined {
    // By its name first: merely resolving `//host/share` would call that host.
    if (!holds(this.path, path)) return { cause: `it lies outside ${this.path}` };
    const strayLink = strayLinkOnWayTo(this.path, this.writer);
    if (strayLink) return strayLink;
    const real = realPath(path);
    if (!holds(realPath(this.path), real)) {
      return { cause: `a link leads from it to ${real}, outside ${this.path}`, help: 'Remove the link.' };
    }
    return this.writer && foreignOwnerOf(real, this.writer);
  }
}

/** A rename asks only for the folder's leave, and would put a file in the place of anything. */
function objectionToReplacing(file: string): Objection | undefined {
  const stats = unlessUnreadable(() => statSync(file, { throwIfNoEntry: false }));
  if (!stats) return isLink(realPath(file)) ? { cause: 'it is a link that leads back to itself' } : undefined;
  if (!stats.isFile()) return { cause: stats.isDirectory() ? 'it is a folder' : 'it is not a file' };
  return stats.mode & WRITE_PERMISSIONS ? undefined : { cause: 'it is read-only' };
}
