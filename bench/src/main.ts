// npm run bench -- <corpus folder> [name…]
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { cockpit } from './cockpit.ts';
import { coldStart } from './cold-start.ts';
import { frame } from './frame.ts';
import { install } from './install.ts';
import { language } from './language.ts';
import { APACHE, type Benchmark } from './measure.ts';
import { pageDiscovery } from './pages.ts';
import { preview } from './preview.ts';
import { regression } from './regression.ts';
import { terrain } from './terrain.ts';
import { textures } from './textures.ts';

const BENCHMARKS: Readonly<Record<string, Benchmark>> = {
  cold: coldStart,
  pages: pageDiscovery,
  preview,
  frame,
  cockpit,
  test: regression,
  install,
  textures,
  language,
  terrain,
};

const [folder = '', ...asked] = process.argv.slice(2).filter((word) => word !== '--');
const names = asked.length > 0 ? asked : Object.keys(BENCHMARKS);
if (!existsSync(join(folder, APACHE)) || !names.every((name) => name in BENCHMARKS)) {
  console.error(
    `Give a folder of mods that holds ${APACHE}, and then any of: ${Object.keys(BENCHMARKS).join(', ')}`,
  );
  process.exit(2);
}

console.log(`${cpus().length} x ${cpus()[0]?.model}, ${process.platform}, Node ${process.version}`);
for (const name of names) {
  const scratch = mkdtempSync(join(tmpdir(), 'boresight-bench-'));
  process.env.BORESIGHT_CACHE_DIR = join(scratch, 'cache');
  try {
    console.log(`\n${name}`);
    for await (const line of BENCHMARKS[name]!({ corpus: resolve(folder), scratch }))
      console.log(`  ${line}`);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
