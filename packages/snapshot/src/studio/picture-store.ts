import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { hashOf } from '../hash.ts';

/** Gives a PNG by the hash of its bytes. */
export type Pictures = (hash: string) => Uint8Array;

/** Keeps a run's pictures in a temporary folder, so that memory does not grow with their number. */
export class PictureStore {
  readonly #held = new Set<string>();
  #folder: string | undefined;

  put(png: Uint8Array): string {
    const hash = hashOf(png);
    this.#folder ??= mkdtempSync(join(tmpdir(), 'boresight-'));
    if (!this.#held.has(hash)) writeFileSync(join(this.#folder, hash), png);
    this.#held.add(hash);
    return hash;
  }

  readonly get: Pictures = (hash) => readFileSync(join(this.#folder!, hash));

  close(): void {
    if (this.#folder) rmSync(this.#folder, { recursive: true, force: true, maxRetries: 3 });
  }
}
