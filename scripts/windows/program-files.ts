import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { START_FILE } from '../../apps/windows/src/contents.ts';
import manifest from '../../package.json' with { type: 'json' };
import { filesIn, npm, REPOSITORY } from '../release-files.ts';

/** By path, with forward slashes. */
export type Files = ReadonlyMap<string, Uint8Array>;

/** The package as npm would install it on Windows. */
export function programFiles(scratch: string): Files {
  const dependencies = Object.entries(manifest.dependencies).map(([name, version]) => `${name}@${version}`);
  const flags = ['--os=win32', '--cpu=x64', '--ignore-scripts', '--no-audit', '--no-fund'];
  npm('install', '--prefix', scratch, ...flags, ...dependencies);
  const installed = filesIn(join(scratch, 'node_modules'), 'node_modules/');

  return new Map([
    ...filesIn(join(REPOSITORY, 'dist'), 'dist/'),
    // npm's own record names the registry that it used.
    ...installed.filter(([path]) => !path.endsWith('/.package-lock.json')),
    ...['package.json', 'LICENSE'].map((path) => [path, readFileSync(join(REPOSITORY, path))] as const),
    [START_FILE, Buffer.from(`import('./${manifest.bin.boresight}');\n`)],
  ]);
}
