// Builds the published package into dist/, or into the folder given. `--no-app` leaves the web app out.
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { build as bundle } from 'esbuild';
import { builtLandscape } from './built-landscape.mjs';
import { bundleCommand, writeBytecode } from './bundle-command.mjs';
import { lateLibraries } from './late-libraries.mjs';
import { lateOutlines } from './late-outlines.mjs';
import { thirdPartyNotices } from './notices.mjs';

const root = join(import.meta.dirname, '..');
const { values, positionals } = parseArgs({
  options: { 'no-app': { type: 'boolean' } },
  allowPositionals: true,
});
const outdir = resolve(positionals[0] ?? join(root, 'dist'));

const FOR_NODE = {
  absWorkingDir: root,
  outdir,
  bundle: true,
  platform: 'node',
  target: 'node20',
  // Less to read at each start. Names stay, for stack traces.
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 200,
  mainFields: ['module', 'main'],
  external: ['@napi-rs/canvas', 'vitest'],
  plugins: [lateLibraries(root, outdir), lateOutlines(outdir), builtLandscape(outdir)],
  logLevel: 'warning',
};

/** Chunks lie beside the entries, so `import.meta.url` leads to the same folder from all of them. */
function bundleModules() {
  return bundle({
    ...FOR_NODE,
    entryPoints: {
      'snapshot-worker': 'packages/snapshot/src/drawing/worker.ts',
      'review-worker': 'apps/cli/src/review/worker.ts',
      index: 'apps/library/src/index.ts',
      vitest: 'apps/library/src/vitest.ts',
    },
    splitting: true,
    format: 'esm',
    // Bundled CommonJS dependencies still require Node's own modules.
    banner: {
      js: "import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);",
    },
  });
}

/** PixiJS stays out: an object must be made by the same copy as the stage that it goes on. */
function bundleForPages() {
  return bundle({
    absWorkingDir: root,
    entryPoints: ['apps/library/src/pixi/index.ts'],
    outdir: join(outdir, 'pixi'),
    bundle: true,
    splitting: true,
    format: 'esm',
    target: 'es2023',
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 200,
    external: ['pixi.js'],
    logLevel: 'warning',
  });
}

async function bundleApp() {
  const { build } = await import('vite');
  await build({
    root: join(root, 'apps/preview'),
    build: { outDir: join(outdir, 'app'), emptyOutDir: false, reportCompressedSize: false },
    logLevel: 'warn',
  });
}

rmSync(outdir, { recursive: true, force: true });
await Promise.all([bundleCommand(FOR_NODE), bundleModules(), bundleForPages()]);
cpSync(join(root, 'apps/library/types'), outdir, { recursive: true });
cpSync(join(root, 'fixtures'), join(outdir, 'fixtures'), { recursive: true });
writeFileSync(join(outdir, 'THIRD-PARTY-NOTICES.txt'), thirdPartyNotices(root));
writeBytecode(outdir);
if (!values['no-app']) await bundleApp();
