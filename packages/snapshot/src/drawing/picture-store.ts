import { readFileSync } from 'node:fs';
import { joinPath } from '@boresight/workspace';
import { TemporaryFolder } from '@boresight/workspace/node';
import { hashOf } from '../hash.ts';

/** Gives a PNG by the hash of its bytes. */
export type Pictures = (hash: string) => Uint8Array;

/** Keeps a run's pictures in a temporary folder, so that memory does not grow with their number. */
export class PictureStore {
  private readonly held = new Set<string>();
  private folder: TemporaryFolder | undefined;

  put(png: Uint8Array): string {
    const hash = hashOf(png);
    this.folder ??= new TemporaryFolder();
    if (!this.held.has(hash)) this.folder.write(joinPath(this.folder.path, hash), png);
    this.held.add(hash);
    return hash;
  }

  readonly get: Pictures = (hash) => readFileSync(joinPath(this.folder!.path, hash));

  close(): void {
    this.folder?.close();
  }
}
