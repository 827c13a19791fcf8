import { type FileStatus, MemoryFileSystem } from '@boresight/workspace';

declare const FileReaderSync: new () => { readAsArrayBuffer(blob: Blob): ArrayBuffer };

const NO_BYTES = new Uint8Array();

/** Dropped files, read only when and where they are needed: a mod's archives can be gigabytes. */
export class BlobFileSystem extends MemoryFileSystem {
  constructor(private readonly blobs: ReadonlyMap<string, Blob>) {
    super();
    for (const path of blobs.keys()) this.write(path, NO_BYTES);
  }

  override status(path: string): FileStatus | undefined {
    const status = super.status(path);
    return status && { ...status, sizeBytes: this.blobs.get(path)?.size ?? 0 };
  }

  override read(path: string, range?: { offset: number; length: number }): Uint8Array | undefined {
    const blob = this.blobs.get(path);
    if (!blob) return undefined;
    try {
      const part = range ? blob.slice(range.offset, range.offset + range.length) : blob;
      return new Uint8Array(new FileReaderSync().readAsArrayBuffer(part));
    } catch {
      // Browsers refuse a file that has changed since it was dropped.
      return undefined;
    }
  }
}
