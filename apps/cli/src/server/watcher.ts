import { type FSWatcher, watch } from 'node:fs';
import { baseName, isInside, joinPath, parentPath } from '@boresight/workspace';
import { nodeFileSystem, realPath } from '@boresight/workspace/node';

/** Gathers the several events of one save. */
const SETTLE_MS = 2;
/** Some editors empty the file or move it away, and only then write. That gap should not be drawn. */
const SECOND_STEP_MS = 100;
/** What editors write beside a file while they save it. */
const SCRATCH_FILE = /(~|\.sw[a-p]|\.swx|\.tmp|\.tmp-\w+|___jb_\w+___|\/4913|\/\.#[^/]*)$/i;

export interface WatcherListener {
  onChange(paths: string[]): void;
  onFault(folder: string, error: Error): void;
}

/**
 * Watches folders rather than files, so that a file may be replaced, or not exist yet.
 * It stands directly on `fs.watch`: chokidar holds a replaced file back for 100 ms, most of what a redraw may take.
 */
export class Watcher {
  private readonly watchers = new Map<string, FSWatcher>();
  /** The paths to report for a file that is known by others, through links. */
  private readonly aliases = new Map<string, Set<string>>();
  private readonly files = new Set<string>();
  private readonly changed = new Set<string>();
  private timer: NodeJS.Timeout | undefined;
  private deadline: NodeJS.Timeout | undefined;

  constructor(private readonly listener: WatcherListener) {}

  /** Reports changes to what the folder holds. While it is missing, reports its coming. */
  addFolder(folder: string): void {
    if (this.watchers.has(folder)) return;
    if (!nodeFileSystem.status(folder)?.isDirectory) {
      if (parentPath(folder) !== folder) this.addFolder(parentPath(folder));
      return;
    }
    try {
      const watcher = watch(folder, (event, name) => this.onEvent(folder, event, name));
      this.watchers.set(folder, watcher);
      watcher.on('error', () => this.onEvent(folder, 'rename', null));
    } catch (error) {
      this.listener.onFault(folder, error as Error);
    }
  }

  addFile(file: string): void {
    const folder = parentPath(file);
    this.files.add(file);
    this.addFolder(folder);
    const target = realPath(file);
    if (target === joinPath(realPath(folder), baseName(file))) return;
    this.addFolder(parentPath(target));
    this.aliases.set(target, (this.aliases.get(target) ?? new Set<string>()).add(file));
  }

  close(): void {
    this.stopTimers();
    for (const watcher of this.watchers.values()) watcher.close();
    this.watchers.clear();
  }

  private onEvent(folder: string, event: string, name: string | null): void {
    // A folder's own removal comes under its own name, or on Windows under its whole path.
    const isAboutItself =
      name === null || name.includes('\\') || (event === 'rename' && name === baseName(folder));
    const path = isAboutItself ? folder : joinPath(folder, name);
    if (SCRATCH_FILE.test(path)) return;
    // Windows calls a folder changed whenever something in it is.
    if (event === 'change' && !isAboutItself && nodeFileSystem.status(path)?.isDirectory) return;

    this.forgetFoldersIn(path);
    for (const changed of [path, ...(this.aliases.get(path) ?? [])]) this.changed.add(changed);
    this.schedule();
  }

  /** A watcher stays with a folder that was moved or removed. Whoever reads the new one adds it again. */
  private forgetFoldersIn(path: string): void {
    for (const [folder, watcher] of this.watchers) {
      if (!isInside(path, folder)) continue;
      watcher.close();
      this.watchers.delete(folder);
    }
  }

  private schedule(): void {
    clearTimeout(this.timer);
    this.deadline ??= setTimeout(() => this.flush(), SECOND_STEP_MS);
    this.timer = setTimeout(() => {
      const isHalfSaved = [...this.changed].some((path) => this.files.has(path) && isGoneOrEmpty(path));
      if (!isHalfSaved) this.flush();
    }, SETTLE_MS);
  }

  private stopTimers(): void {
    clearTimeout(this.timer);
    clearTimeout(this.deadline);
    this.deadline = undefined;
  }

  private flush(): void {
    this.stopTimers();
    const paths = [...this.changed];
    this.changed.clear();
    this.listener.onChange(paths);
  }
}

const isGoneOrEmpty = (file: string): boolean => !nodeFileSystem.status(file)?.sizeBytes;
