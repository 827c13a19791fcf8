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
import type { FrameFile } from '../baselines/frame-file.ts';
import { placeBaselines, refuseOthersFolder } from '../baselines/place.ts';
import type { Scope } from '../baselines/scope.ts';
import { identityOf } from '../cases/case.ts';
import { fails, type Result } from '../report/report.ts';
import { checkReportFolder } from '../report/report-folder.ts';
import type { Studio } from '../studio/studio.ts';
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
  const { folder, scope } = placeBaselines(path, survey, options.snapshotFolder ?? settings.snapshots);
  const baselines = new BaselineFolder(folder, survey);
  if (update || options.prune) {
    baselines.checkWritable();
    if (!options.snapshotFolder) refuseOthersFolder(folder, baselines, survey);
  }
  if (reportFolder) checkReportFolder(reportFolder, survey);

  if (update) baselines.checkVersions();
  const fileSystem = isInside(folder, path) ? nodeFileSystem : without(folder, nodeFileSystem);
  const suite = openSuite({ fileSystem, path, load, build });
  const { opened } = scope;
  const withCommand = (result: Result): Result => {
    const isMendable = fails(result) && (result.outcome === 'stale' || result.pictures?.after);
    const flag = result.outcome === 'stale' ? '--prune' : '--update';
    return isMendable ? { ...result, accept: options.commandFor?.(flag, result.file) } : result;
  };
  const tasks = [
    ...suite.cases.map(
      (planned): Task => ({
        ...planned,
        run: (studio) =>
          checkBaseline(planned, { baselines, studio, opened, update, drawsAll }).then(withCommand),
      }),
    ),
    ...staleIn(baselines, suite, scope).map(
      (stale): Task => ({
        ...stale,
        run: async (studio) => withCommand(judgeStale(stale, baselines, studio, options)),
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
function staleIn(baselines: BaselineFolder, suite: Suite, scope: Scope): FrameFile[] {
  const wanted = new Set(suite.cases.map(identityOf));
  return baselines
    .files()
    .flatMap((file) => (wanted.has(file) ? [] : (baselines.frameFile(file) ?? [])))
    .filter((known) => scope.covers(known.opened));
}

function judgeStale(
  stale: FrameFile,
  baselines: BaselineFolder,
  studio: Studio,
  { prune }: TestOptions,
): Result {
  const { name, file } = stale;
  const png = baselines.png(file);
  const result: Result = {
    name,
    file,
    outcome: 'stale',
    pictures: { before: png && studio.pictures.put(png) },
  };
  if (!prune) return result;
  const notes = baselines.remove(stale)
    ? []
    : ['Its picture is not the one that Boresight wrote, and so stays.'];
  return { ...result, settled: 'removed', notes };
}
