// Packs the extension, with the built command and web app in it, as one .vsix for every system.
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { createVSIX } from '@vscode/vsce';
import { build } from 'esbuild';
import product from '../../package.json' with { type: 'json' };
import { DIST, REPOSITORY } from '../../testing/command.ts';
import manifest from './manifest.json' with { type: 'json' };

/** What only the library and the commands that draw pictures use. Those need a native canvas, which stays out. */
const UNUSED = /^(fixtures|landscape|pixi|snapshot-worker\.js|index\.js|vitest\.js|.*\.d\.ts)$/;

const packagePath = resolve(process.argv[2] ?? join(REPOSITORY, `release/boresight-${product.version}.vsix`));
const folder = mkdtempSync(join(tmpdir(), 'boresight-vsix-'));
try {
  await build({
    entryPoints: [join(import.meta.dirname, 'src/extension.ts')],
    outfile: join(folder, 'extension.cjs'),
    bundle: true,
    format: 'cjs',
    platform: 'node',
    target: 'node20',
    external: ['vscode'],
    minifyWhitespace: true,
    logLevel: 'warning',
  });
  for (const name of readdirSync(DIST).filter((one) => !UNUSED.test(one)))
    cpSync(join(DIST, name), join(folder, 'boresight', name), { recursive: true });
  cpSync(join(import.meta.dirname, 'README.md'), join(folder, 'README.md'));
  cpSync(join(REPOSITORY, 'LICENSE'), join(folder, 'LICENSE'));
  writeFileSync(join(folder, 'boresight/package.json'), JSON.stringify({ type: 'module' }));
  writeFileSync(
    join(folder, 'package.json'),
    JSON.stringify({ ...manifest, version: product.version }, null, 2),
  );
  writeFileSync(join(folder, '.vscodeignore'), '');
  mkdirSync(dirname(packagePath), { recursive: true });
  await createVSIX({ cwd: folder, packagePath, dependencies: false, allowMissingRepository: true });
} finally {
  rmSync(folder, { recursive: true, force: true });
}
