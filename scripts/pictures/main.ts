// `npm run pictures -- [name…]`: draws the manual's pictures again, or those whose names start so.
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { REPOSITORY } from '../release-files.ts';
import { PICTURES } from './pictures.ts';

const wanted = process.argv.slice(2);
const chosen = PICTURES.filter(
  ({ name }) => wanted.length === 0 || wanted.some((start) => name.startsWith(start)),
);
if (chosen.length === 0) throw new Error(`The pictures are: ${PICTURES.map(({ name }) => name).join(', ')}.`);

for (const { name, draw } of chosen) {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'boresight-')));
  const file = `docs/images/${name}.webp`;
  try {
    mkdirSync(dirname(join(REPOSITORY, file)), { recursive: true });
    const bytes = await draw(scratch);
    writeFileSync(join(REPOSITORY, file), bytes);
    console.log(`${file}  ${Math.ceil(bytes.length / 1000)} kB`);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
