import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';

export const REPOSITORY = join(import.meta.dirname, '..');
export const RELEASE = join(REPOSITORY, 'release');

/** Sorted by path. A path has forward slashes, and starts with `prefix`. */
export const filesIn = (folder: string, prefix = ''): [path: string, bytes: Uint8Array][] =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) => statSync(join(folder, path)).isFile())
    .sort()
    .map((path) => [prefix + path, readFileSync(join(folder, path))]);

/** The npm that runs this script. On Windows the plain name is a .cmd file, which Node does not start. */
export function npm(...args: string[]): void {
  const client = process.env.npm_execpath;
  if (!client) throw new Error('Run this through npm run.');
  execFileSync(process.execPath, [client, ...args, '--loglevel=error'], {
    cwd: REPOSITORY,
    stdio: 'inherit',
  });
}
