import { resolve } from 'node:path';
import { Disk } from '../files/disk.ts';
import { normalizePath } from '../paths.ts';
import { nodeFileSystem } from './node-file-system.ts';
import { realPath } from './real-path.ts';

/** Such as `PROGRA~1`. No listing shows these, so only Windows can spell them out. */
const SHORT_NAME = /~\d/;

/**
 * The one spelling of a path that a user typed: absolute, with forward slashes, and in the disk's letter
 * case as far as it exists. Every path from a command line or a program comes in through here.
 */
export function absolutePath(typed: string): string {
  const path = normalizePath(resolve(typed.replaceAll('\\', '/')));
  const isShortened = process.platform === 'win32' && SHORT_NAME.test(path);
  return new Disk(nodeFileSystem).trueCase(isShortened ? realPath(path) : path);
}
