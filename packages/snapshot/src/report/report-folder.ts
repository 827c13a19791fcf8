import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { HASH_PATTERN } from '../hash.ts';
import type { Pictures } from '../studio/picture-store.ts';
import { htmlReport, pictureFile } from './html/html-report.ts';
import { junitReport } from './junit.ts';
import { markdownReport } from './markdown.ts';
import { type Report, reportSchema } from './report.ts';

export const HTML_FILE = 'index.html';
export const JSON_FILE = 'report.json';

export const pictureHashesOf = ({ cases }: Report): Set<string> =>
  new Set(cases.flatMap(({ pictures = {} }) => Object.values(pictures).flatMap((hash) => hash ?? [])));

/** Writes the report in every format. Of what the folder holds, only an earlier report is replaced. */
export async function writeReport(folder: string, report: Report, pictures: Pictures): Promise<void> {
  const hashes = pictureHashesOf(report);
  mkdirSync(join(folder, 'pictures'), { recursive: true });
  for (const hash of hashes) writeFileSync(join(folder, pictureFile(hash)), pictures(hash));
  for (const name of readdirSync(join(folder, 'pictures'))) {
    const hash = basename(name, '.png');
    if (hash !== name && HASH_PATTERN.test(hash) && !hashes.has(hash))
      rmSync(join(folder, pictureFile(hash)));
  }
  // The schema puts the keys in one order, so that merged shards give the bytes of a whole run.
  writeFileSync(join(folder, JSON_FILE), `${JSON.stringify(reportSchema.parse(report), undefined, 1)}\n`);
  writeFileSync(join(folder, 'junit.xml'), junitReport(report));
  writeFileSync(join(folder, 'summary.md'), markdownReport(report));
  await writeFile(join(folder, HTML_FILE), htmlReport(report, pictures));
}
