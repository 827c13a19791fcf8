// `npm run build:release`: adds the other downloads, and the release's text, to release/.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import manifest from '../package.json' with { type: 'json' };
import { filesIn, npm, RELEASE, REPOSITORY } from './release-files.ts';

function notes(): string {
  const sections = readFileSync(join(REPOSITORY, 'CHANGELOG.md'), 'utf8').split(/^## /m);
  const section = sections.find((text) => text.startsWith(`${manifest.version}\n`));
  if (!section) throw new Error(`CHANGELOG.md has no section "## ${manifest.version}".`);
  return section.slice(manifest.version.length).trimStart();
}

function staticPreview(): Uint8Array {
  return zipSync({
    ...Object.fromEntries(filesIn(join(REPOSITORY, 'dist/app'))),
    'LICENSE.txt': readFileSync(join(REPOSITORY, 'LICENSE')),
    'THIRD-PARTY-NOTICES.txt': readFileSync(join(REPOSITORY, 'dist/THIRD-PARTY-NOTICES.txt')),
  });
}

writeFileSync(join(RELEASE, 'notes.md'), notes());
writeFileSync(join(RELEASE, `boresight-${manifest.version}-preview.zip`), staticPreview());
npm('pack', '--ignore-scripts', '--pack-destination', RELEASE);
