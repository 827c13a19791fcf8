// `npm run build:windows`: packs dist/ into release/boresight.exe, and zips that with its licences.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { zipSync } from 'fflate';
import { CONTENTS_ASSET, type Contents } from '../../apps/windows/src/contents.ts';
import manifest from '../../package.json' with { type: 'json' };
import { RELEASE, REPOSITORY } from '../release-files.ts';
import { executableOf } from './executable.ts';
import { fetchNode } from './node.ts';
import { type Files, programFiles } from './program-files.ts';

function contentsOf(files: Files): Contents {
  const hash = createHash('sha256');
  for (const [path, bytes] of files) hash.update(path).update(bytes);
  return {
    folderName: `${manifest.version}-${hash.digest('hex').slice(0, 12)}`,
    files: [...files].map(([path, bytes]) => ({ path, sizeBytes: bytes.length })),
  };
}

/** The starting script and the files, in the form that Node looks for in its own executable. */
function blobOf(files: Files, node: string, scratch: string): Uint8Array {
  buildSync({
    entryPoints: [join(REPOSITORY, 'apps/windows/src/main.ts')],
    outfile: join(scratch, 'main.cjs'),
    bundle: true,
    platform: 'node',
    minifyWhitespace: true,
  });
  const assets: Record<string, string> = { [CONTENTS_ASSET]: CONTENTS_ASSET };
  writeFileSync(join(scratch, CONTENTS_ASSET), JSON.stringify(contentsOf(files)));
  for (const [index, [path, bytes]] of [...files].entries()) {
    assets[path] = `${index}.gz`;
    writeFileSync(join(scratch, assets[path]), gzipSync(bytes));
  }
  // With no code cache and no snapshot, a blob suits every system.
  const settings = { main: 'main.cjs', output: 'blob', disableExperimentalSEAWarning: true, assets };
  writeFileSync(join(scratch, 'settings.json'), JSON.stringify(settings));
  execFileSync(node, ['--experimental-sea-config', 'settings.json'], { cwd: scratch, stdio: 'pipe' });
  return readFileSync(join(scratch, 'blob'));
}

const scratch = mkdtempSync(join(tmpdir(), 'boresight-windows-'));
try {
  const node = fetchNode();
  const files = programFiles(scratch);
  const executable = await executableOf(readFileSync(node.forWindows), blobOf(files, node.forHere, scratch));
  const zip = zipSync({
    'boresight.exe': executable,
    'Licences/Boresight.txt': files.get('LICENSE')!,
    'Licences/Node.txt': readFileSync(node.licence),
    'Licences/Others.txt': files.get('dist/THIRD-PARTY-NOTICES.txt')!,
  });
  mkdirSync(RELEASE, { recursive: true });
  for (const [name, bytes] of [
    ['boresight.exe', executable],
    [`boresight-${manifest.version}-windows.zip`, zip],
  ] as const) {
    writeFileSync(join(RELEASE, name), bytes);
    console.log(`Wrote release/${name} (${Math.round(bytes.length / 1e6)} MB)`);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
