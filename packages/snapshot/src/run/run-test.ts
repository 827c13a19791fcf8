import {
  type FileSystem,
  isInside,
  joinPath,
  type LoadOptions,
  surveyProject,
  surveySettings,
} from '@boresight/workspace';
import { nodeFileSystem, WritableFolder, type Writer } from '@boresight/workspace/node';
import { locateBaselines, refuseOthersFolder, refuseOutside } from '../baselines/baseline-location.ts';
import { allIn, type Baseline, type Baselines } from '../baselines/baselines.ts';
import { openBaselines } from '../baselines/open-baselines.ts';
import type { OpenedPart } from '../baselines/opened-part.ts';
import { Replacement } from '../baselines/replacement.ts';
import { SharedFolder } from '../baselines/version-2/shared-folder.ts';
import type { Layered } from '../cases/automatic-cases.ts';
import { identityOf } from '../cases/case.ts';
import { folderOf } from '../cases/case-names.ts';
import { isInShard, passesFilters } from '../cases/select.ts';
import type { DrawingPool } from '../drawing/drawing-pool.ts';
import { isAcceptable, type Result } from '../report/report.ts';
import { checkReportFolder } from '../report/report-folder.ts';
import { checkBaseline, startEarly } from './check-baseline.ts';
import { isBehind, migrate } from './migrate.ts';
import { type Run, type RunOptions, runTasks, type Task, withPool } from './run.ts';
import { openSuite, type Suite, type SuiteSource } from './suite.ts';

export interface TestOptions extends RunOptions {
  readonly load: LoadOptions;
  /** A hash of the running code, without which no plan is kept. */
  readonly build?: string | undefined;
  readonly snapshotFolder?: string | undefined;
  readonly update?: boolean | undefined;
  readonly prune?: boolean | undefined;
  readonly migrate?: boolean | undefined;
  /** Baselines are changed only if they lie in this folder. */
  readonly writesWithin?: string | undefined;
  /** Gives the command line that does this to one file. */
  readonly commandFor?: (flag: '--update' | '--prune', file: string) => string;
}

export interface TestRun extends Run {
  readonly baselineVersion: Baselines['version'];
  readonly wasMigrated: boolean;
  /** How many cases show one layer of a surface, and not the whole. */
  readonly layerCaseCount: number;
}

/** Compares a project's pictures with its baselines. */
export async function runTest(path: string, options: TestOptions): Promise<TestRun> {
  const { load, build, update, prune, reportFolder } = options;
  const survey = surveyProject(nodeFileSystem, path, { ...load, reproducible: true });
  const settings = surveySettings(nodeFileSystem, path).test;
  const { folder, openedPart } = locateBaselines(path, survey, options.snapshotFolder ?? settings.snapshots);
  const replacement = new Replacement(folder, survey);
  if (reportFolder) checkReportFolder(reportFolder, survey);
  let baselines = openBaselines(folder, survey);
  if (update || prune || options.migrate || options.accept?.length) {
    new WritableFolder(folder, survey).check();
    if (options.writesWithin) refuseOutside(folder, options.writesWithin);
    if (!options.snapshotFolder) refuseOthersFolder(folder, baselines, survey);
    // A baseline of a newer version throws here, before any is changed.
    allIn(baselines);
    replacement.finish();
    baselines = openBaselines(folder, survey);
  }

  const fileSystem = isInside(folder, path) ? nodeFileSystem : without(folder, nodeFileSystem);
  const source = { fileSystem, path, load, build };
  const wasMigrated = options.migrate === true && isBehind(baselines);
  if (wasMigrated) {
    const { cases } = await openSuite({ ...source, layered: layeredIn(baselines) });
    const { cases: surfaceCases } = await openSuite(source);
    const migration = {
      baselines,
      replacement,
      openedPart,
      cases,
      surfaceCases,
      onProgress: options.onProgress,
    };
    await withPool(settings, options, (pool) => migrate({ ...migration, pool }));
    baselines = openBaselines(folder, survey);
  }
  const subject = { source, baselines, openedPart, writer: survey };
  return { ...(await withPool(settings, options, (pool) => compare(subject, pool, options))), wasMigrated };
}

interface Subject {
  readonly source: SuiteSource;
  readonly baselines: Baselines;
  readonly openedPart: OpenedPart;
  readonly writer: Writer;
}

async function compare(
  { source, baselines, openedPart, writer }: Subject,
  pool: DrawingPool,
  options: TestOptions,
): Promise<Omit<TestRun, 'wasMigrated'>> {
  const { update = false, prune = false, drawsAll = false } = options;
  const check = { baselines, pool, opened: openedPart.opened, drawsAll };
  const suite = await openSuite({
    ...source,
    layered: layeredIn(baselines),
    async onFrame(planned, input) {
      if (passesFilters(planned, options) && isInShard(planned, options))
        await startEarly(planned, input, check);
    },
  });
  const withCommand = (result: Result): Result => {
    const flag = result.outcome === 'stale' ? '--prune' : '--update';
    return isAcceptable(result) ? { ...result, accept: options.commandFor?.(flag, result.file) } : result;
  };
  const tasks = [
    ...suite.cases.map(
      (planned): Task => ({
        ...planned,
        run: async (isAccepted) =>
          withCommand(await checkBaseline(planned, { ...check, update: update || isAccepted })),
      }),
    ),
    ...staleIn(baselines, suite, openedPart).map(
      (stale): Task => ({
        ...stale,
        run: async (isAccepted) => withCommand(judgeStale(stale, baselines, pool, prune || isAccepted)),
      }),
    ),
  ];
  const diagnostics = [...suite.diagnostics, ...(baselines instanceof SharedFolder ? baselines.faults : [])];
  const save = (): void => baselines.save();
  const run = await runTasks(
    { command: 'test', suite: { ...suite, diagnostics }, tasks, writer, save },
    pool,
    options,
  );
  const layerCaseCount = suite.cases.filter(({ isOfLayer }) => isOfLayer).length;
  return { ...run, baselineVersion: baselines.version, layerCaseCount };
}

function layeredIn(baselines: Baselines): Layered {
  if (baselines.version === 1) return 'all';
  const ofLayers = allIn(baselines).filter(({ isOfLayer }) => isOfLayer);
  return [...new Set(ofLayers.map(folderOf))];
}

/** Writing baselines is no change to the project, and must not cost the next run its plan. */
function without(folder: string, fileSystem: FileSystem): FileSystem {
  return {
    ...fileSystem,
    list: (path) => fileSystem.list(path)?.filter(({ name }) => joinPath(path, name) !== folder),
  };
}

/** A run on part of a project cannot tell whether the baselines of the rest are still wanted. */
function staleIn(baselines: Baselines, suite: Suite, openedPart: OpenedPart): Baseline[] {
  const wanted = new Set(suite.cases.map(identityOf));
  return baselines
    .files()
    .flatMap((file) => (wanted.has(file) ? [] : (baselines.find(file) ?? [])))
    .filter((known) => openedPart.covers(known.opened));
}

function judgeStale(stale: Baseline, baselines: Baselines, pool: DrawingPool, removes: boolean): Result {
  const { name, file } = stale;
  const png = baselines.png(file);
  const result: Result = {
    name,
    file,
    outcome: 'stale',
    pictures: { before: png && pool.pictures.put(png) },
  };
  if (!removes) return result;
  const notes = baselines.remove(stale)
    ? []
    : ['Its picture is not the one that Boresight wrote, and so stays.'];
  return { ...result, settled: 'removed', notes };
}
