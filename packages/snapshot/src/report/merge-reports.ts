import { readFileSync } from 'node:fs';
import { decodeText, InputError } from '@boresight/base';
import { joinPath } from '@boresight/workspace';
import { nodeFileSystem } from '@boresight/workspace/node';
import { parseJson } from '../baselines/format.ts';
import type { Pictures } from '../drawing/picture-store.ts';
import { pictureFile } from './html/html-report.ts';
import { inReportOrder, REPORT_VERSION, type Report, reportSchema } from './report.ts';
import { JSON_FILE, pictureHashesOf } from './report-folder.ts';

interface Part {
  readonly folder: string;
  readonly report: Report;
}

/** Joins the reports of all the shards of one run. Each folder is a report, or holds reports. */
export function mergeReports(folders: readonly string[]): { report: Report; pictures: Pictures } {
  const parts = folders.flatMap(reportFoldersIn).map((folder) => ({ folder, report: readReport(folder) }));
  checkParts(parts);
  const holders = new Map(
    parts.flatMap(({ folder, report }) => [...pictureHashesOf(report)].map((hash) => [hash, folder])),
  );
  const { shard: _, ...common } = parts[0]!.report;
  return {
    report: { ...common, cases: inReportOrder(parts.flatMap(({ report }) => report.cases)) },
    pictures: (hash) => readFileSync(joinPath(holders.get(hash)!, pictureFile(hash))),
  };
}

function reportFoldersIn(folder: string): string[] {
  const isReport = (path: string): boolean => nodeFileSystem.status(joinPath(path, JSON_FILE)) !== undefined;
  if (isReport(folder)) return [folder];
  const inner = (nodeFileSystem.list(folder) ?? [])
    .map(({ name }) => joinPath(folder, name))
    .filter(isReport);
  if (inner.length > 0) return inner;
  throw new InputError(`There is no ${JSON_FILE} in ${folder}`, { help: 'Run each shard with --report.' });
}

function readReport(folder: string): Report {
  const file = joinPath(folder, JSON_FILE);
  const report = reportSchema.safeParse(parseJson(decodeText(readFileSync(file)).text)).data;
  if (report) return report;
  throw new InputError(`${file} is damaged, or is not a report of version ${REPORT_VERSION}`, {
    help: 'Merge with the Boresight that ran the shards.',
  });
}

/** A merge that lacked a shard would pass cases that nobody ran. */
function checkParts(parts: readonly Part[]): void {
  const runOf = ({ command, limits, shard, coverage }: Report): string =>
    JSON.stringify([command, limits, shard?.count, coverage.elements, coverage.undrawn.length]);
  const first = parts[0]!;
  const stranger = parts.find(({ report }) => runOf(report) !== runOf(first.report));
  if (stranger) {
    throw new InputError(`${first.folder} and ${stranger.folder} are reports of different runs`, {
      help: 'Give every shard the same project, limits and count of shards.',
    });
  }
  const count = first.report.shard?.count ?? 1;
  for (let index = 1; index <= count; index++) {
    const found = parts.filter(({ report }) => (report.shard?.index ?? 1) === index).length;
    if (found !== 1) {
      throw new InputError(`Shard ${index}/${count} is ${found === 0 ? 'missing' : 'given more than once'}`);
    }
  }
}
