import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { type Result, type StalePicture, stalePictures } from '@boresight/snapshot';
import { absolutePath } from '@boresight/workspace/node';
import type { RunnerTask, RunnerTestFile } from 'vitest';

const SNAPSHOTS = '__snapshots__';
const TEST_FILE = /\.[cm]?[jt]sx?$/i;

/** By the folder of their baselines. */
const checks = new Map<string, Promise<Result>[]>();

export const baselineFolderOf = (testPath: string): string =>
  absolutePath(join(dirname(testPath), SNAPSHOTS, basename(testPath)));

/** Takes the check while it is under way, so that one which its test does not await counts too. */
export function noteCheck(testPath: string, check: Promise<Result>): void {
  const folder = baselineFolderOf(testPath);
  checks.set(folder, [...(checks.get(folder) ?? []), check]);
}

/** After a test file has run: names the baselines that nothing asks for any more, or removes them. */
export async function settleStale(file: RunnerTestFile, removes: boolean): Promise<void> {
  const folder = baselineFolderOf(file.filepath);
  const settled = await Promise.allSettled(checks.get(folder) ?? []);
  checks.delete(folder);
  const asked = settled.flatMap((check) => (check.status === 'fulfilled' ? check.value.file : []));
  if (!ranWhole(file) || asked.length < settled.length) return;
  const stale = [...stalePictures(folder, asked), ...ofDeletedTestFiles(dirname(file.filepath))];
  if (stale.length === 0) return;
  const heading = removes ? 'Removed stale baselines:' : 'Stale baselines, which vitest --update removes:';
  const lines = stale.map(({ path, remove }) =>
    !removes || remove() ? path : `${path} (the picture stays, since Boresight did not write it)`,
  );
  console.warn([heading, ...lines].join('\n  '));
}

/** Any other test may have stopped short of a picture that it wants. One marked `fails` passes by doing so. */
function ranWhole(task: RunnerTask): boolean {
  if (task.mode !== 'run' || task.result?.state === 'fail') return false;
  return task.type === 'suite' ? task.tasks.every(ranWhole) : task.result?.state === 'pass' && !task.fails;
}

/** A link is passed over, since it may lead to the baselines of a file that is still there. */
function ofDeletedTestFiles(testFolder: string): StalePicture[] {
  const snapshots = join(testFolder, SNAPSHOTS);
  const entries = existsSync(snapshots) ? readdirSync(snapshots, { withFileTypes: true }) : [];
  return entries
    .filter((entry) => entry.isDirectory() && TEST_FILE.test(entry.name))
    .map(({ name }) => join(testFolder, name))
    .flatMap((testPath) => (existsSync(testPath) ? [] : stalePictures(baselineFolderOf(testPath), [])));
}
