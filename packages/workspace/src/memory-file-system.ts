import type { DirectoryEntry, FileStatus, FileSystem } from './file-system.ts';
import { baseName, parentPath, resolvePath } from './paths.ts';

/** Files held in memory, such as a dropped folder or an example. A relative path starts at `/`. */
export class MemoryFileSystem implements FileSystem {
  private readonly files = new Map<string, { bytes: Uint8Array; modifiedMs: number }>();
  private readonly folders = new Map<string, Set<string>>();
  private writeCount = 0;

  constructor(files: Readonly<Record<string, string | Uint8Array>> = {}) {
    for (const [path, content] of Object.entries(files)) this.write(path, content);
  }

  write(path: string, content: string | Uint8Array): void {
    const file = resolvePath('/', path);
    const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
    this.files.set(file, { bytes, modifiedMs: ++this.writeCount });
    for (let child = file; parentPath(child) !== child; child = parentPath(child)) {
      const folder = parentPath(child);
      this.folders.set(folder, (this.folders.get(folder) ?? new Set<string>()).add(child));
    }
  }

  delete(path: string): void {
    const file = resolvePath('/', path);
    if (this.files.delete(file)) this.folders.get(parentPath(file))?.delete(file);
  }

  status(path: string): FileStatus | undefined {
    const file = this.files.get(path);
    if (file) return { isDirectory: false, sizeBytes: file.bytes.length, modifiedMs: file.modifiedMs };
    return this.folders.has(path) ? { isDirectory: true, sizeBytes: 0, modifiedMs: 0 } : undefined;
  }

  list(directory: string): readonly DirectoryEntry[] | undefined {
    const children = this.folders.get(directory);
    if (!children) return undefined;
    return [...children].map((child) => ({ name: baseName(child), isDirectory: this.folders.has(child) }));
  }

  read(path: string, range?: { readonly offset: number; readonly length: number }): Uint8Array | undefined {
    const bytes = this.files.get(path)?.bytes;
    return range ? bytes?.subarray(range.offset, range.offset + range.length) : bytes;
  }
}
