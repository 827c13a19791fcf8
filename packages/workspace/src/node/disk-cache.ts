import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { InputError } from '@boresight/base';
import type { CacheStore } from '../load-options.ts';
import { joinPath, normalizePath } from '../paths.ts';
import { unlessUnreadable } from './node-file-system.ts';
import { WritableFolder } from './writing/writable-folder.ts';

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
export function diskCache(path: string = userCacheFolder()): CacheStore {
  const folder = new WritableFolder(normalizePath(resolve(path)));
  const fileFor = (key: string): string =>
    joinPath(folder.path, createHash('sha256').update(key).digest('hex'));
  return {
    get: (key) => unlessUnreadable(() => readFileSync(fileFor(key), 'utf8')),
    set(key, value) {
      try {
        folder.write(fileFor(key), value);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
      }
    },
  };
}
