import { availableParallelism } from 'node:os';
import { counted } from '@boresight/base';
import type { Run, RunOptions } from '@boresight/snapshot';
import { absolutePath } from '@boresight/workspace/node';
import { type ComparisonOptions, USUAL_MOST_WORKERS } from './options/comparison-options.ts';
import { printComparison, printDiskFaults } from './terminal/comparison.ts';
import { printRemark } from './terminal/output.ts';
import { ProgressLine } from './terminal/progress-line.ts';

/** Runs a comparison with a progress line, and prints what it found. */
export async function compareWith<Done extends Run>(
  options: ComparisonOptions,
  start: (run: RunOptions) => Promise<Done>,
): Promise<Done> {
  const { filter, threshold, maxDiffPixels, report, shard, cache } = options;
  const most = options.workers ?? Math.min(availableParallelism(), USUAL_MOST_WORKERS);
  const reportFolder = report === undefined ? undefined : absolutePath(report);
  const progress = new ProgressLine();
  progress.show('Finding the cases');
  const run = await start({
    filters: filter,
    threshold,
    maxDiffPixels,
    shard,
    reportFolder,
    drawsAll: !cache,
    threads: { entry: new URL('./snapshot-worker.js', import.meta.url), most },
    onFaults: (diagnostics) => {
      progress.clear();
      printDiskFaults(diagnostics);
    },
    onProgress: (done, total) => progress.show(`${done} of ${total} cases`),
  }).finally(() => progress.clear());
  printComparison(run.report, reportFolder);
  printRemark(`Drew ${counted(run.drawnCount, 'picture')}, in ${process.uptime().toFixed(1)} s.`);
  return run;
}
