import { spawnSync } from 'node:child_process';
import { copyFileSync, existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { REPOSITORY } from '../release-files.ts';

const VERSION = '22.22.2';
const CACHE = join(REPOSITORY, 'node_modules/.cache', `node-${VERSION}`);
const LICENCE = join(CACHE, 'LICENSE');

export interface NodePrograms {
  readonly forWindows: string;
  /** Only the same version makes a blob that the other can read. */
  readonly forHere: string;
  readonly licence: string;
}

/** Takes Node from conda-forge, once. */
export function fetchNode(): NodePrograms {
  const [windows, here] = [join(CACHE, 'windows'), join(CACHE, 'here')];
  // The licence is copied last, so it also shows that the rest is whole.
  if (!existsSync(LICENCE)) {
    rmSync(CACHE, { recursive: true, force: true });
    install(windows, '--platform', 'win-64');
    install(here);
    copyFileSync(join(packageFolderOf(windows), 'info/licenses/LICENSE'), LICENCE);
  }
  return {
    forWindows: join(windows, 'node.exe'),
    forHere: join(here, process.platform === 'win32' ? 'node.exe' : 'bin/node'),
    licence: LICENCE,
  };
}

function install(prefix: string, ...flags: string[]): void {
  const args = ['create', '-qy', '-p', prefix, '-c', 'conda-forge', ...flags, `nodejs=${VERSION}`];
  const { error, status } = spawnSync('micromamba', args, { stdio: 'inherit' });
  if (error)
    throw new Error('The Windows build needs micromamba on the PATH, to fetch Node.', { cause: error });
  if (status !== 0) throw new Error(`micromamba could not install Node ${VERSION}.`);
}

function packageFolderOf(prefix: string): string {
  const records = join(prefix, 'conda-meta');
  const record = readdirSync(records).find((name) => name.startsWith('nodejs-'))!;
  return JSON.parse(readFileSync(join(records, record), 'utf8')).extracted_package_dir;
}
