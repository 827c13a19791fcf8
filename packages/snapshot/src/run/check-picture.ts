import type { SizedShot } from '@boresight/project';
import { fileStem, renderInputOf } from '@boresight/project';
import { FolderFiles } from '../baselines/folder-files.ts';
import { PairedFolder } from '../baselines/version-1/paired-folder.ts';
import { frameKey } from '../digest/frame-key.ts';
import { DrawingPool } from '../drawing/drawing-pool.ts';
import { hashOf } from '../hash.ts';
import { fails, type Limits, REPORT_VERSION, type Report, type Result } from '../report/report.ts';
import { writeReport } from '../report/report-folder.ts';
import { checkBaseline } from './check-baseline.ts';

export interface PictureCheck {
  readonly folder: string;
  readonly name: string;
  readonly limits: Limits;
  readonly update: boolean;
  /** Called for a folder only if there is a failure to report. */
  reportFolder(): string;
}

/**
 * Compares one picture with its baseline, for a test runner that has its own cases. Its tests run side by
 * side, so each picture keeps files of its own, as in version 1.
 */
export async function checkPicture(sized: SizedShot, check: PictureCheck): Promise<Result> {
  const { folder, name, limits, update } = check;
  // Each name is seen alone, so one that its stem does not spell out is told apart by a hash.
  const stem = fileStem(name);
  const isSpelt = stem.replaceAll('-', ' ') === name.replaceAll('-', ' ');
  const file = `${stem}${isSpelt ? '' : `~${hashOf(name).slice(0, 8)}`}.png`;
  const pool = new DrawingPool(limits);
  try {
    const result = await checkBaseline(
      { name, file, frame: frameKey(renderInputOf(sized)), shot: () => sized },
      { baselines: new PairedFolder(new FolderFiles(folder)), pool, opened: '', update, drawsAll: false },
    );
    if (fails(result)) {
      const coverage = { elements: 0, undrawn: [] };
      const report: Report = { version: REPORT_VERSION, command: 'test', limits, cases: [result], coverage };
      await writeReport(check.reportFolder(), report, pool.pictures.get);
    }
    return result;
  } finally {
    await pool.close();
  }
}
