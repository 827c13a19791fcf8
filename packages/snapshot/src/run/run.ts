import { type Diagnostic, InputError } from '@boresight/config';
import { isInside, type ProjectSurvey, type TestSettings } from '@boresight/workspace';
import { realPath } from '@boresight/workspace/node';
import { isInShard, passesFilters, type Selection } from '../cases/select.ts';
import { inReportOrder, type Limits, REPORT_VERSION, type Report, type Result } from '../report/report.ts';
import { writeReport } from '../report/report-folder.ts';
import { Studio, type Threads } from '../studio/studio.ts';
import type { Suite } from './suite.ts';

/** What `test` and `diff` both take. */
export interface RunOptions extends Selection, Partial<Limits> {
  readonly reportFolder?: string | undefined;
  readonly threads?: Threads | undefined;
  /** Draws every picture, even where the frame is known to be the same. */
  readonly drawsAll?: boolean | undefined;
  readonly onFaults?: (diagnostics: readonly Diagnostic[]) => void;
  readonly onProgress?: (done: number, total: number) => void;
}

export interface Run {
  readonly report: Report;
  readonly drawnCount: number;
}

/** A case or a stale baseline, with the way to its result. */
export interface Task {
  readonly name: string;
  readonly file: string;
  run(studio: Studio): Promise<Result>;
}

export interface Work {
  readonly command: Report['command'];
  readonly suite: Suite;
  readonly settings: TestSettings;
  readonly tasks: readonly Task[];
}

export async function runTasks({ command, suite, settings, tasks }: Work, options: RunOptions): Promise<Run> {
  options.onFaults?.(suite.diagnostics);
  const chosen = chooseTasks(tasks, options);
  const limits = {
    threshold: options.threshold ?? settings.threshold ?? 0,
    maxDiffPixels: options.maxDiffPixels ?? settings.maxDiffPixels ?? 0,
  };
  const studio = new Studio(limits, options.threads);
  try {
    const cases = inReportOrder(await runAll(chosen, studio, options));
    const { shard, reportFolder } = options;
    const report: Report = {
      version: REPORT_VERSION,
      command,
      shard,
      limits,
      cases,
      coverage: suite.coverage,
    };
    if (reportFolder) await writeReport(reportFolder, report, studio.pictures.get);
    return { report, drawnCount: studio.drawnCount };
  } finally {
    await studio.close();
  }
}

/** A run of nothing would pass for ever. A shard alone may be empty. */
function chooseTasks(tasks: readonly Task[], options: RunOptions): Task[] {
  if (tasks.length === 0) {
    throw new InputError('There is nothing to compare', {
      help: 'No display was found, or boresight.toml leaves out every case. boresight list shows the displays.',
    });
  }
  const filtered = tasks.filter((task) => passesFilters(task, options));
  if (filtered.length === 0) {
    throw new InputError(`No case fits the filter "${options.filters?.join('" or "')}"`, {
      help: `A filter is part of a name such as "${tasks[0]!.name}", or a whole file such as ${tasks[0]!.file}.`,
    });
  }
  return filtered.filter((task) => isInShard(task, options));
}

async function runAll(tasks: readonly Task[], studio: Studio, { onProgress }: RunOptions): Promise<Result[]> {
  const results: Result[] = [];
  // The lanes share one generator, which a lane that throws closes for them all.
  const queue = (function* () {
    yield* tasks;
  })();
  const lane = async (): Promise<void> => {
    for (const task of queue) {
      results.push(await task.run(studio));
      onProgress?.(results.length, tasks.length);
    }
  };
  const lanes = await Promise.allSettled(Array.from({ length: studio.concurrency }, lane));
  for (const ended of lanes) if (ended.status === 'rejected') throw ended.reason;
  return results;
}

/** A project may lie inside the game's folder, as missions do, and is still the user's. */
export function refuseForeign(path: string, { root, foreignPaths }: ProjectSurvey): void {
  const fold = (one: string): string =>
    process.platform === 'linux' ? realPath(one) : realPath(one).toLowerCase();
  const [target, project] = [fold(path), fold(root)];
  const isUsers = (foreign: string): boolean =>
    foreign !== project && isInside(foreign, project) && isInside(project, target);
  const owner = foreignPaths.find((foreign) => isInside(fold(foreign), target) && !isUsers(fold(foreign)));
  if (owner === undefined) return;
  throw new InputError(`${path} lies in ${owner}, which is the game or another mod`, {
    help: 'Boresight never writes there. Choose another folder.',
  });
}
