import { basename } from 'node:path';
import { joinPath, normalizePath } from '@boresight/workspace';
import { nodeFileSystem, WritableFolder, type Writer } from '@boresight/workspace/node';
import type { Pictures } from '../drawing/picture-store.ts';
import { HASH_PATTERN } from '../hash.ts';
import { causesOf } from './causes.ts';
import { htmlReport, pictureFile } from './html/html-report.ts';
import { junitReport } from './junit.ts';
import { markdownReport } from './markdown.ts';
import { type Report, reportSchema } from './report.ts';

export const HTML_FILE = 'index.html';
export const JSON_FILE = 'report.json';
const JUNIT_FILE = 'junit.xml';
const SUMMARY_FILE = 'summary.md';

export const pictureHashesOf = ({ cases }: Report): Set<string> =>
  new Set(cases.flatMap(({ pictures = {} }) => Object.values(pictures).flatMap((hash) => hash ?? [])));

/** Throws if a report may not be written there, so that a run can find out before it starts. */
export function checkReportFolder(path: string, writer?: Writer): void {
  const files = [HTML_FILE, JSON_FILE, JUNIT_FILE, SUMMARY_FILE].map((name) => joinPath(path, name));
  new WritableFolder(path, writer).check(...files);
}

/** Writes the report in every format. Of what the folder holds, only an earlier report is replaced. */
export async function writeReport(
  path: string,
  report: Report,
  pictures: Pictures,
  writer?: Writer,
): Promise<void> {
  const folder = new WritableFolder(normalizePath(path), writer);
  const at = (name: string): string => joinPath(folder.path, name);
  const hashes = pictureHashesOf(report);
  checkReportFolder(folder.path, writer);
  for (const hash of hashes) folder.write(at(pictureFile(hash)), pictures(hash));
  // The schema puts the keys in one order, so that merged shards give the bytes of a whole run.
  const causes = causesOf(report).map(({ id, title, results, accept }) => {
    return { id, title, cases: results.map(({ file }) => file), accept };
  });
  folder.write(at(JSON_FILE), `${JSON.stringify({ ...reportSchema.parse(report), causes }, undefined, 1)}\n`);
  folder.write(at(JUNIT_FILE), junitReport(report));
  folder.write(at(SUMMARY_FILE), markdownReport(report));
  folder.write(at(HTML_FILE), htmlReport(report, pictures));
  // Last, so that a report that could not be replaced still has its pictures.
  for (const { name } of nodeFileSystem.list(at('pictures')) ?? []) {
    const hash = basename(name, '.png');
    if (hash !== name && HASH_PATTERN.test(hash) && !hashes.has(hash)) folder.remove(at(pictureFile(hash)));
  }
}
