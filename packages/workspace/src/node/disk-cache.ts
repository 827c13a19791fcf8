import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import type { CacheStore } from '../load-options.ts';
import { unlessUnreadable } from './node-file-system.ts';

function userCacheFolder(): string {
  const { BORESIGHT_CACHE_DIR, LOCALAPPDATA, XDG_CACHE_HOME } = process.env;
  if (BORESIGHT_CACHE_DIR) return BORESIGHT_CACHE_DIR;
  if (process.platform === 'win32') {
    return join(LOCALAPPDATA || join(homedir(), 'AppData', 'Local'), 'boresight', 'cache');
  }
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Caches', 'boresight');
  return join(XDG_CACHE_HOME || join(homedir(), '.cache'), 'boresight');
}

/** Keeps each value in a file of the user's cache folder. Where that cannot be written, nothing is kept. */
export function diskCache(folder: string = userCacheFolder()): CacheStore {
  const fileFor = (key: string): string => join(folder, createHash('sha256').update(key).digest('hex'));
  return {
    get: (key) => unlessUnreadable(() => readFileSync(fileFor(key), 'utf8')),
    set(key, value) {
      // Written aside and renamed, so that a run beside this one never reads half a value.
      const draft = `${fileFor(key)}.${process.pid}`;
      unlessUnreadable(() => {
        mkdirSync(folder, { recursive: true });
        writeFileSync(draft, value);
        renameSync(draft, fileFor(key));
      });
    },
  };
}
