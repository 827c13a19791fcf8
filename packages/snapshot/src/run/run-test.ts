import {
  type FileSystem,
  isInside,
  joinPath,
  type LoadOptions,
  surveyProject,
  surveySettings,
} from '@boresight/workspace';
import { nodeFileSystem } from '@boresight/workspace/node';
import { BaselineFolder } from '../baselines/baseline-folder.ts';
import { locateBaselines, refuseOthersFolder } from '../baselines/baseline-location.ts';
import type { FrameFile } from '../baselines/frame-file.ts';
import type { OpenedPart } from '../baselines/opened-part.ts';
import { identityOf } from '../cases/case.ts';
import type { DrawingPool } from '../drawing/drawing-pool.ts';
import { fails, type Result } from '../report/report.ts';
import { checkReportFolder } from '../report/report-folder.ts';
import { checkBaseline } from './check-baseline.ts';
import { type Run, type RunOptions, runTasks, type Task } from './run.ts';
import { openSuite, type Suite } from './suite.ts';

export interface TestOptions extends RunOptions {
  readonly load: LoadOptions;
  /** A hash of the running code, without which no plan is kept. */
  readonly build?: string | undefined;
  readonly snapshotFolder?: string | undefined;
  readonly update?: boolean | undefined;
  readonly prune?: boolean | undefined;
  /** Gives the command line that does this to one file. */
  readonly commandFor?: (flag: '--update' | '--prune', file: string) => string;
}

/** Compares a project's pictures with its baselines. */
export async function runTest(path: string, options: TestOptions): Promise<Run> {
  const { load, build, update = false, drawsAll = false, reportFolder } = options;
  const survey = surveyProject(nodeFileSystem, path, { ...load, reproducible: true });
  const settings = surveySettings(nodeFileSystem, path).test;
  const { folder, openedPart } = locateBaselines(path, survey, options.snapshotFolder ?? settings.snapshots);
  const baselines = new BaselineFolder(folder, survey);
  if (update || options.prune) {
    baselines.checkWritable();
    if (!options.snapshotFolder) refuseOthersFolder(folder, baselines, survey);
  }
  if (reportFolder) checkReportFolder(reportFolder, survey);

  if (update) baselines.checkVersions();
  const fileSystem = isInside(folder, path) ? nodeFileSystem : without(folder, nodeFileSystem);
  const suite = openSuite({ fileSystem, path, load, build });
  const { opened } = openedPart;
  const withCommand = (result: Result): Result => {
    const isMendable = fails(result) && (result.outcome === 'stale' || result.pictures?.after);
    const flag = result.outcome === 'stale' ? '--prune' : '--update';
    return isMendable ? { ...result, accept: options.commandFor?.(flag, result.file) } : result;
  };
  const tasks = [
    ...suite.cases.map(
      (planned): Task => ({
        ...planned,
        run: (pool) =>
          checkBaseline(planned, { baselines, pool, opened, update, drawsAll }).then(withCommand),
      }),
    ),
    ...staleIn(baselines, suite, openedPart).map(
      (stale): Task => ({
        ...stale,
        run: async (pool) => withCommand(judgeStale(stale, baselines, pool, options)),
      }),
    ),
  ];
  return runTasks({ command: 'test', suite, settings, tasks, writer: survey }, options);
}

/** Writing baselines is no change to the project, and must not cost the next run its plan. */
function without(folder: string, fileSystem: FileSystem): FileSystem {
  return {
    ...fileSystem,
    list: (path) => fileSystem.list(path)?.filter(({ name }) => joinPath(path, name) !== folder),
  };
}

/** A run on part of a project cannot tell whether the baselines of the rest are still wanted. */
function staleIn(baselines: BaselineFolder, suite: Suite, openedPart: OpenedPart): FrameFile[] {
  const wanted = new Set(suite.cases.map(identityOf));
  return baselines
    .files()
    .flatMap((file) => (wanted.has(file) ? [] : (baselines.frameFile(file) ?? [])))
    .filter((known) => openedPart.covers(known.opened));
}

function judgeStale(
  stale: FrameFile,
  baselines: BaselineFolder,
  pool: DrawingPool,
  { prune }: TestOptions,
): Result {
  const { name, file } = stale;
  const png = baselines.png(file);
  const result: Result = {
    name,
    file,
    outcome: 'stale',
    pictures: { before: png && pool.pictures.put(png) },
  };
  if (!prune) return result;
  const notes = baselines.remove(stale)
    ? []
    : ['Its picture is not the one that Boresight wrote, and so stays.'];
  return { ...result, settled: 'removed', notes };
}
