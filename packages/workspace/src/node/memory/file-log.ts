import type { FileSystem } from '../../file-system.ts';
import { isInside } from '../../paths.ts';
import { hashOf } from './hash.ts';

type Range = Parameters<FileSystem['read']>[1];
type Question = readonly [call: 'status' | 'list' | 'read', path: string, range?: Range | null];

/** Hashes of what a file system answered, by the JSON of what it was asked. */
export type FileLog = Readonly<Record<string, string>>;

/** Notes every answer, so that a later run can tell whether it would be given the same. */
export class LoggedFileSystem implements FileSystem {
  private readonly answers = new Map<string, string>();

  /** The listings of other folders are not noted: a desktop round the project changes all the time. */
  constructor(
    private readonly inner: FileSystem,
    private readonly bounds: readonly string[],
  ) {}

  get log(): FileLog {
    return Object.fromEntries(this.answers);
  }

  /** A folder's time changes with what lies in it, and its listing says that better. */
  status(path: string): ReturnType<FileSystem['status']> {
    const status = this.inner.status(path);
    this.note(['status', path], JSON.stringify(status?.isDirectory ? 'folder' : (status ?? null)));
    return status;
  }

  list(path: string): ReturnType<FileSystem['list']> {
    const entries = this.inner.list(path);
    if (this.bounds.some((folder) => isInside(folder, path)))
      this.note(['list', path], JSON.stringify(entries ?? null));
    return entries;
  }

  read(path: string, range?: Range): Uint8Array | undefined {
    const bytes = this.inner.read(path, range);
    this.note(['read', path, range], bytes);
    return bytes;
  }

  /** A file that is saved during the run has given two answers, and no later run can match both. */
  private note(question: Question, answer: string | Uint8Array | undefined): void {
    const key = JSON.stringify(question);
    const hash = answer === undefined ? 'none' : hashOf(answer);
    this.answers.set(key, (this.answers.get(key) ?? hash) === hash ? hash : 'unsteady');
  }
}

export function answersAlike(fileSystem: FileSystem, bounds: readonly string[], log: FileLog): boolean {
  const again = new LoggedFileSystem(fileSystem, bounds);
  for (const key of Object.keys(log)) {
    const [call, path, range] = JSON.parse(key) as Question;
    if (call === 'read') again.read(path, range ?? undefined);
    else again[call](path);
  }
  const answers = again.log;
  return Object.entries(log).every(([key, hash]) => answers[key] === hash);
}
