import { absolutePath } from '@boresight/workspace/node';
import type { Command } from 'commander';
import { REPORT_HELP } from '../options/comparison-options.ts';

export function addMergeReportsCommand(program: Command): void {
  program
    .command('merge-reports')
    .description('join the reports of the shards of one test or diff')
    .argument('<dirs...>', "the shards' reports, or a folder that holds them")
    .option('--report <dir>', REPORT_HELP)
    .action(merge);
}

async function merge(folders: readonly string[], options: { readonly report?: string }): Promise<void> {
  const [{ mergeReports, writeReport }, { printComparison }] = await Promise.all([
    import('@boresight/snapshot'),
    import('../terminal/comparison.ts'),
  ]);
  const { report, pictures } = mergeReports(folders.map(absolutePath));
  const folder = options.report === undefined ? undefined : absolutePath(options.report);
  if (folder) await writeReport(folder, report, pictures);
  printComparison(report, folder);
}
