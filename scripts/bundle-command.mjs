// The command is one script with its bytecode beside it. apps/cli/src/start/load-command.ts says why.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build as bundle } from 'esbuild';

const MOST_BYTECODE_BYTES = 64 * 2 ** 20;

/** `options` are those that every bundle for Node has. */
export function bundleCommand(options) {
  return Promise.all([
    bundle({
      ...options,
      entryPoints: { command: 'apps/cli/src/main.ts' },
      outExtension: { '.js': '.cjs' },
      format: 'cjs',
      // A script cannot `import()`. What it asks for that way is still set up only then.
      supported: { 'dynamic-import': false },
      define: { 'import.meta.url': 'commandUrl' },
    }),
    bundle({
      ...options,
      entryPoints: ['apps/cli/src/start/cli.ts', 'apps/cli/src/start/warm-up.ts'],
      format: 'esm',
    }),
  ]);
}

/** Needs the examples in `outdir`. */
export function writeBytecode(outdir) {
  const [warmUp, scratch] = [join(outdir, 'warm-up.js'), mkdtempSync(join(tmpdir(), 'boresight-build-'))];
  try {
    const stdio = ['ignore', 'pipe', 'pipe'];
    const bytecode = execFileSync(process.execPath, [warmUp, scratch], {
      stdio,
      maxBuffer: MOST_BYTECODE_BYTES,
    });
    writeFileSync(join(outdir, 'command.bytecode'), bytecode);
  } finally {
    for (const path of [warmUp, scratch]) rmSync(path, { recursive: true });
  }
}
