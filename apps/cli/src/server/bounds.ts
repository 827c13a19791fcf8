import { isAbsolute } from 'node:path';
import { isInside, normalizePath } from '@boresight/workspace';
import { realPath } from '@boresight/workspace/node';

export interface Territory {
  /** The only folder that may be written to. Absent when none may. */
  readonly writableRoot: string | undefined;
  /** Folders and single files. */
  readonly readablePaths: readonly string[];
  /** The game and other mods: never written to, even where they lie inside the project. */
  readonly foreignPaths: readonly string[];
}

const foldCase = (path: string): string => (process.platform === 'linux' ? path : path.toLowerCase());
const holds = (folder: string, path: string): boolean => isInside(foldCase(folder), foldCase(path));
const anyHolds = (folders: readonly string[], path: string): boolean =>
  folders.some((folder) => holds(folder, path));
const isPlain = (path: string): boolean => isAbsolute(path) && normalizePath(path) === path;

/** Which paths the server may read and write. */
export class Bounds {
  readonly #named: readonly string[];
  readonly #readable: readonly string[];
  readonly #foreign: readonly string[];
  readonly #writable: string | undefined;

  constructor({ writableRoot, readablePaths, foreignPaths }: Territory) {
    this.#readable = readablePaths.map(realPath);
    this.#named = [...readablePaths, ...this.#readable];
    const writable = writableRoot && realPath(writableRoot);
    // A project may lie inside the game's folder, as missions do, and is still the user's.
    const surroundsProject = (path: string): boolean =>
      !!writable && path !== writable && holds(path, writable);
    this.#foreign = foreignPaths.map(realPath).filter((path) => !surroundsProject(path));
    this.#writable = writable;
  }

  /** Goes by the name alone, and so comes first: merely resolving `//host/share` would call that host. */
  seemsInside(path: string): boolean {
    return isPlain(path) && anyHolds(this.#named, path);
  }

  mayRead(path: string): boolean {
    return this.seemsInside(path) && anyHolds(this.#readable, realPath(path));
  }

  /** Whether it is a folder on the way down to something readable. */
  leadsInside(path: string): boolean {
    return isPlain(path) && this.#named.some((readable) => holds(path, readable));
  }

  /** Why the file may not be written, to follow its name in a sentence. Undefined when it may. */
  objectionToWriting(path: string): string | undefined {
    if (this.#writable === undefined) return 'is not saved, because the examples are read-only';
    const real = this.seemsInside(path) ? realPath(path) : undefined;
    if (real === undefined || !holds(this.#writable, real)) return 'lies outside the project';
    if (anyHolds(this.#foreign, real)) return 'belongs to the game or to another mod';
    // Such as .git and .hemtt, whose hooks would turn a written file into a program that runs.
    if (real.slice(this.#writable.length).includes('/.')) return 'is hidden, or lies in a hidden folder';
    return undefined;
  }
}
