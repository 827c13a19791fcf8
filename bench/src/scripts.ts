import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { checkout } from '../../testing/test-data.ts';
import type { Figure } from './figures.ts';
import { type Benchmark, runNode } from './measure.ts';

const MOD = checkout('ah-64d-2024/@AH-64D Apache Longbow');

/** Each run is a new process, bundled as the command is, so that the boot is a cold one. */
export const scripts: Benchmark = async function* ({ scratch, runs }) {
  if (!existsSync(MOD)) return yield `Skipped: there is no checkout at ${MOD}.`;
  const outfile = join(scratch, 'scripts.cjs');
  const entryPoints = [join(import.meta.dirname, 'scripts-process.ts')];
  await build({
    entryPoints,
    outfile,
    bundle: true,
    platform: 'node',
    target: 'node20',
    mainFields: ['module', 'main'],
  });
  for (let run = 0; run < runs; run++) yield* JSON.parse(runNode(outfile, MOD).stdout) as Figure[];
};
