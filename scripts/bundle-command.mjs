// The command is one script with its bytecode beside it. apps/cli/src/start/load-command.ts says why.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build as bundle } from 'esbuild';

const MOST_BYTECODE_BYTES = 64 * 2 ** 20;

/** `options` are those that every bundle for Node has. */
export async function bundleCommand(options) {
  await Promise.all([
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
  escapeNonAscii(join(options.outdir, 'command.cjs'));
}

/** esbuild leaves regular expressions as they are, and one such character doubles what V8 must decode and hold. */
function escapeNonAscii(script) {
  const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  writeFileSync(script, readFileSync(script, 'utf8').replace(/[\u0080-\uffff]/g, escaped));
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
