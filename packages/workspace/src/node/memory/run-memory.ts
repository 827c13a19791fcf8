import type { FileSystem } from '../../file-system.ts';
import type { CacheStore } from '../../load-options.ts';
import { answersAlike, type FileLog, LoggedFileSystem } from './file-log.ts';
import { hashOf } from './hash.ts';

/** Nothing is kept without both a cache and a build. */
interface Shelf {
  readonly cache: CacheStore | undefined;
  /** A hash of the running code. */
  readonly build: string | undefined;
  /** Must hold all that the value depends on, besides the code and the files. */
  readonly key: string;
  /** The same, but a value replaces the one with other conditions, so that the cache does not grow. */
  readonly conditions?: string;
}

/** Keeps a value for a later run, in which it counts only if every file that went into it is the same. */
export class RunMemory<Value> {
  /** The value must be worked out from this alone. */
  readonly fileSystem: LoggedFileSystem;

  constructor(
    private readonly files: FileSystem,
    private readonly bounds: readonly string[],
    private readonly shelf: Shelf,
  ) {
    this.fileSystem = new LoggedFileSystem(files, bounds);
  }

  recall(): Value | undefined {
    const { cache, build, key } = this.shelf;
    const [seal, text = ''] = cache?.get(key)?.split('\n') ?? [];
    if (!build || seal !== this.sealOf(text)) return undefined;
    const { value, log } = JSON.parse(text) as { value: Value; log: FileLog };
    return answersAlike(this.files, this.bounds, log) ? value : undefined;
  }

  keep(value: Value): Value {
    const { cache, build, key } = this.shelf;
    const text = JSON.stringify({ value, log: this.fileSystem.log });
    if (build) cache?.set(key, `${this.sealOf(text)}\n${text}`);
    return value;
  }

  /** It covers the code as well as the text, so what another build kept is as good as damaged. */
  private sealOf(text: string): string {
    return hashOf(`${this.shelf.build} ${process.version} ${this.shelf.conditions} ${text}`);
  }
}
