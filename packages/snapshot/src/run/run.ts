import { setImmediate as nextTurn } from 'node:timers/promises';
import { type Diagnostic, InputError } from '@boresight/base';
import type { TestSettings } from '@boresight/workspace';
import type { Writer } from '@boresight/workspace/node';
import { isInShard, passesFilters, type Selection } from '../cases/select.ts';
import { DrawingPool, type Threads } from '../drawing/drawing-pool.ts';
import { causesOf } from '../report/causes.ts';
import {
  inReportOrder,
  isAcceptable,
  type Limits,
  REPORT_VERSION,
  type Report,
  type Result,
} from '../report/report.ts';
import { writeReport } from '../report/report-folder.ts';
import type { Suite } from './suite.ts';

/** What `test` and `diff` both take. */
export interface RunOptions extends Selection, Partial<Limits> {
  readonly reportFolder?: string | undefined;
  readonly threads?: Threads | undefined;
  /** Draws every picture, even where the frame is known to be the same. */
  readonly drawsAll?: boolean | undefined;
  /** The ids of the causes to accept. */
  readonly accept?: readonly string[] | undefined;
  /** The command line that runs these cases again, less the shard. */
  readonly commandLine?: string | undefined;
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
  readonly aliases?: readonly string[];
  run(isAccepted: boolean): Promise<Result>;
}

export interface Work {
  readonly command: Report['command'];
  readonly suite: Suite;
  readonly tasks: readonly Task[];
  readonly writer: Writer;
  /** Called once every task has run, while the pool still holds its pictures. */
  save?(): void;
}

export async function runTasks(work: Work, pool: DrawingPool, options: RunOptions): Promise<Run> {
  const { command, suite, tasks, writer } = work;
  options.onFaults?.(suite.diagnostics);
  const chosen = chooseTasks(tasks, options);
  const found = inReportOrder(await runAll(chosen, pool, options));
  const accepted = filesOfCauses(found, options.accept ?? []);
  const again = chosen.filter(({ file }) => accepted.has(file));
  const settled = await runAll(again, pool, options, true);
  work.save?.();
  const { shard, commandLine, reportFolder } = options;
  const report: Report = {
    version: REPORT_VERSION,
    command,
    commandLine,
    shard,
    limits: pool.limits,
    cases: inReportOrder([...found.filter(({ file }) => !accepted.has(file)), ...settled]),
    coverage: suite.coverage,
  };
  if (reportFolder) await writeReport(reportFolder, report, pool.pictures.get, writer);
  return { report, drawnCount: pool.drawnCount };
}

export async function withPool<Value>(
  settings: TestSettings,
  options: RunOptions,
  work: (pool: DrawingPool) => Promise<Value>,
): Promise<Value> {
  const limits = {
    threshold: options.threshold ?? settings.threshold ?? 0,
    maxDiffPixels: options.maxDiffPixels ?? settings.maxDiffPixels ?? 0,
  };
  const pool = new DrawingPool(limits, options.threads);
  try {
    return await work(pool);
  } finally {
    await pool.close();
  }
}

/** An id fits only while its cases differ as they did in the report, so nothing is accepted unseen. */
function filesOfCauses(cases: Result[], ids: readonly string[]): Set<string> {
  const causes = ids.length > 0 ? causesOf({ cases }) : [];
  const results = ids.flatMap((id) => {
    const cause = causes.find((one) => one.id === id.toLowerCase() && one.results.every(isAcceptable));
    if (cause) return cause.results;
    throw new InputError(`There is no cause "${id}" to accept`, {
      help: 'It is settled already, or its cases have changed again. Run test without --accept to see the causes.',
    });
  });
  return new Set(results.map(({ file }) => file));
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

async function runAll(
  tasks: readonly Task[],
  pool: DrawingPool,
  { onProgress }: RunOptions,
  isAccepted = false,
): Promise<Result[]> {
  const results: Result[] = [];
  // The lanes share one generator, which a lane that throws closes for them all.
  const queue = (function* () {
    yield* tasks;
  })();
  const lane = async (): Promise<void> => {
    for (const task of queue) {
      results.push(await task.run(isAccepted));
      onProgress?.(results.length, tasks.length);
      // Ctrl+C is heard only between turns of the event loop.
      await nextTurn();
    }
  };
  const lanes = await Promise.allSettled(Array.from({ length: pool.concurrency }, lane));
  for (const ended of lanes) if (ended.status === 'rejected') throw ended.reason;
  return results;
}
