import { isAbsolute } from 'node:path';
import { normalizePath, type ProjectSurvey } from '@boresight/workspace';
import { holds, realPath, WritableFolder } from '@boresight/workspace/node';

export interface Territory extends ProjectSurvey {
  /** The only folder that may be written to. Absent when none may. */
  readonly writableRoot: string | undefined;
  readonly isRestricted?: boolean | undefined;
}

const IN_INCLUDE_FOLDER = /(^|\/)include(\/|$)/i;

const anyHolds = (folders: readonly string[], path: string): boolean =>
  folders.some((folder) => holds(folder, path));
const isPlain = (path: string): boolean => isAbsolute(path) && normalizePath(path) === path;

/** Which paths the server may read and write. */
export class Bounds {
  private readonly root: string;
  private readonly isRestricted: boolean;
  private readonly named: readonly string[];
  /** The include folders, the mods and the game. */
  private readonly beneath: readonly string[];
  private readonly readable: readonly string[];
  private readonly writable: WritableFolder | undefined;

  constructor({ root, writableRoot, readablePaths, foreignPaths, isRestricted = false }: Territory) {
    this.isRestricted = isRestricted;
    this.root = root;
    this.readable = readablePaths.map(realPath);
    this.named = [...readablePaths, ...this.readable];
    this.beneath = readablePaths.filter((path) => path !== root);
    if (writableRoot) this.writable = new WritableFolder(writableRoot, { root: writableRoot, foreignPaths });
  }

  /** Goes by the name alone, and so comes first: merely resolving `//host/share` would call that host. */
  seemsInside(path: string): boolean {
    return isPlain(path) && anyHolds(this.named, path);
  }

  mayRead(path: string): boolean {
    return this.seemsInside(path) && (this.isIncluded(path) || anyHolds(this.readable, realPath(path)));
  }

  /** Whether it is a folder on the way down to something readable. */
  leadsInside(path: string): boolean {
    return isPlain(path) && this.named.some((readable) => holds(path, readable));
  }

  /** Why the file may not be written, to follow "Cannot write FILE: ". Undefined when it may. */
  objectionToWriting(path: string): string | undefined {
    if (this.isRestricted) return 'the preview is restricted, and writes nothing';
    if (!this.writable) return 'the examples are read-only';
    const root = this.writable.path;
    if (!isPlain(path) || !holds(root, path)) return 'it lies outside the project';
    const real = realPath(path);
    if (!holds(realPath(root), real)) return 'a link leads from it to outside the project';
    // Such as .git and .hemtt, whose hooks would turn a written file into a program that runs.
    const isHidden = real.slice(realPath(root).length).includes('/.');
    return isHidden ? 'it is hidden, or lies in a hidden folder' : this.writable.objectionTo(path)?.cause;
  }

  /** For a file that has met no objection. */
  write(path: string, bytes: Uint8Array): void {
    this.writable!.write(path, bytes, { flush: true });
  }

  /** A work drive or an include folder is mostly links to other mods, so those are followed anywhere. */
  private isIncluded(path: string): boolean {
    const isInOwnIncludes = holds(this.root, path) && IN_INCLUDE_FOLDER.test(path.slice(this.root.length));
    return isInOwnIncludes || anyHolds(this.beneath, path);
  }
}
