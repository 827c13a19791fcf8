// npm run bench -- <corpus folder> [name…] [--runs N]
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { groupsOf } from '@boresight/base';
import { cockpit } from './cockpit.ts';
import { coldStart } from './cold-start.ts';
import { type Figure, rowOf } from './figures.ts';
import { frame } from './frame.ts';
import { install, revisit } from './install.ts';
import { language } from './language.ts';
import { APACHE, type Benchmark } from './measure.ts';
import { pageDiscovery } from './pages.ts';
import { preview } from './preview.ts';
import { regression } from './regression.ts';
import { scripts } from './scripts.ts';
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
  revisit,
  textures,
  language,
  terrain,
  scripts,
};

const { values, positionals } = parseArgs({
  args: process.argv.slice(2).filter((word) => word !== '--'),
  options: { runs: { type: 'string', default: '3' } },
  allowPositionals: true,
});
const [folder = '', ...asked] = positionals;
const runs = Number(values.runs);
const names = asked.length > 0 ? asked : Object.keys(BENCHMARKS);
if (!existsSync(join(folder, APACHE)) || !(runs >= 1) || !names.every((name) => name in BENCHMARKS)) {
  console.error(
    `Give a folder of mods that holds ${APACHE}, and then any of: ${Object.keys(BENCHMARKS).join(', ')}`,
  );
  process.exit(2);
}

console.log(
  `${cpus().length} x ${cpus()[0]?.model}, ${process.platform}, Node ${process.version}, ${runs} runs`,
);
for (const name of names) {
  const scratch = mkdtempSync(join(tmpdir(), 'boresight-bench-'));
  process.env.BORESIGHT_CACHE_DIR = join(scratch, 'cache');
  try {
    console.log(`\n${name}`);
    const figures: Figure[] = [];
    for await (const found of BENCHMARKS[name]!({ corpus: resolve(folder), scratch, runs })) {
      if (typeof found === 'string') console.log(`  ${found}`);
      else figures.push(found);
    }
    for (const alike of groupsOf(figures, ({ label }) => label)) console.log(rowOf(alike));
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
