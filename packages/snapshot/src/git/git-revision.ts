import { spawnSync } from 'node:child_process';
import { dirname } from 'node:path';
import { InputError } from '@boresight/base';
import { baseName, type DirectoryEntry, type FileSystem, joinPath, parentPath } from '@boresight/workspace';
import { nodeFileSystem, realPath } from '@boresight/workspace/node';

const NO_FILE = '000000';
const FILE_MODE = /^100/;

/**
 * The disk, with a repository's files as they were at a revision. Only what has changed since is read
 * from git, and what git ignores is as it is now. The work tree and the index are left alone.
 */
export class GitRevision implements FileSystem {
  /** The links and submodules that have changed, which are read as they are now. */
  readonly unrestored: string[] = [];
  private readonly top: string;
  private readonly commit: string;
  /** Files that differ, by their real paths: the path that git knows, or null for one that is newer. */
  private readonly changed = new Map<string, string | null>();
  /** What leads to a changed file, by the folder that holds it: for each name, whether it is a folder. */
  private readonly formerEntries = new Map<string, Map<string, boolean>>();
  private readonly contents = new Map<string, Uint8Array>();

  constructor(path: string, revision: string) {
    const start = nodeFileSystem.status(path)?.isDirectory ? path : parentPath(path);
    this.top = realPath(
      String(git(start, ['rev-parse', '--show-toplevel'], `${path} is not in a git repository`)).trim(),
    );
    this.commit = String(
      git(
        this.top,
        ['rev-parse', '--verify', '--quiet', '--end-of-options', `${revision}^{commit}`],
        `Git has no revision "${revision}"`,
        'A shallow clone lacks other branches: fetch it first, or check out with fetch-depth: 0.',
      ),
    ).trim();
    for (const file of this.fields('ls-files', '-z', '--others', '--exclude-standard')) {
      this.changed.set(joinPath(this.top, file), null);
    }
    // Unlike `git diff`, this never refreshes the index.
    const changes = this.fields('diff-index', '-z', '--raw', '--no-renames', this.commit, '--');
    for (let at = 0; at < changes.length; at += 2) this.addChange(changes[at]!.slice(1, 7), changes[at + 1]!);
  }

  status(path: string): ReturnType<FileSystem['status']> {
    const real = realPath(path);
    if (this.formerEntries.has(real)) return { isDirectory: true, sizeBytes: 0, modifiedMs: 0 };
    if (!this.changed.has(real)) return nodeFileSystem.status(path);
    const bytes = this.contentOf(real);
    return bytes && { isDirectory: false, sizeBytes: bytes.length, modifiedMs: 0 };
  }

  list(path: string): readonly DirectoryEntry[] | undefined {
    const real = realPath(path);
    const former = this.formerEntries.get(real);
    const current = nodeFileSystem
      .list(path)
      ?.filter(({ name }) => !former?.has(name) && !this.changed.has(joinPath(real, name)));
    if (!former) return current;
    return [...(current ?? []), ...[...former].map(([name, isDirectory]) => ({ name, isDirectory }))];
  }

  read(path: string, range?: Parameters<FileSystem['read']>[1]): Uint8Array | undefined {
    const real = realPath(path);
    if (!this.changed.has(real)) return nodeFileSystem.read(path, range);
    const bytes = this.contentOf(real);
    return range ? bytes?.subarray(range.offset, range.offset + range.length) : bytes;
  }

  private addChange(formerMode: string, file: string): void {
    const path = joinPath(this.top, file);
    if (formerMode === NO_FILE) this.changed.set(path, null);
    else if (!FILE_MODE.test(formerMode)) this.unrestored.push(file);
    else {
      this.changed.set(path, file);
      for (let inner = path; inner !== this.top; inner = parentPath(inner)) {
        const entries = this.formerEntries.get(parentPath(inner)) ?? new Map<string, boolean>();
        this.formerEntries.set(parentPath(inner), entries.set(baseName(inner), inner !== path));
      }
    }
  }

  /** With the filters of a checkout, which fetch what Git LFS holds. */
  private contentOf(real: string): Uint8Array | undefined {
    const file = this.changed.get(real);
    if (!file) return undefined;
    if (!this.contents.has(file)) {
      this.contents.set(file, git(this.top, ['cat-file', '--filters', `${this.commit}:${file}`]));
    }
    return this.contents.get(file);
  }

  private fields(...args: string[]): string[] {
    return String(git(this.top, args)).split('\0').slice(0, -1);
  }
}

function git(
  folder: string,
  args: readonly string[],
  failure = `git ${args[0]} failed`,
  help?: string,
): Buffer {
  const { error, status, stdout, stderr } = spawnSync('git', ['-C', folder, ...args], {
    // Windows looks for a program in the working folder first, and a cloned mod may hold a git.exe.
    cwd: dirname(process.execPath),
    maxBuffer: Number.POSITIVE_INFINITY,
  });
  if (error)
    throw new InputError(`Git cannot be run: ${error.message}`, { help: '--base needs git on the PATH.' });
  if (status !== 0) throw new InputError(failure, { help: help ?? String(stderr).trim().split('\n')[0] });
  return stdout;
}
