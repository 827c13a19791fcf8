import { renderInputOf } from '@boresight/project';
import { type ProjectSurvey, surveyProject, surveySettings } from '@boresight/workspace';
import { identityOf } from '../cases/case.ts';
import { digestFrame } from '../digest/frame-digest.ts';
import type { DrawingPool } from '../drawing/drawing-pool.ts';
import type { Result } from '../report/report.ts';
import { checkReportFolder } from '../report/report-folder.ts';
import { type Expectation, judge, resultOf } from './judge.ts';
import { type Run, type RunOptions, runTasks, type Task, withPool } from './run.ts';
import { openSuite, type PlannedCase, type SuiteSource } from './suite.ts';

/** Compares the pictures of two projects. Nothing is written but the report. */
export async function runDiff(before: SuiteSource, after: SuiteSource, options: RunOptions): Promise<Run> {
  const surveyOf = ({ fileSystem, path, load }: SuiteSource): ProjectSurvey =>
    surveyProject(fileSystem, path, { ...load, reproducible: true });
  const writer = surveyOf(after);
  for (const survey of [surveyOf(before), writer]) {
    if (options.reportFolder) checkReportFolder(options.reportFolder, survey);
  }
  const earlier = new Map((await openSuite(before)).cases.map((planned) => [identityOf(planned), planned]));
  const suite = await openSuite(after);
  const later = new Set(suite.cases.map(identityOf));
  const tasksIn = (pool: DrawingPool): Task[] => [
    ...suite.cases.map(
      (planned): Task => ({
        ...planned,
        run: async () => {
          const expected = await expectationOf(earlier.get(identityOf(planned)), planned, pool, options);
          return resultOf(planned, await judge(planned, expected, pool));
        },
      }),
    ),
    ...[...earlier.values()]
      .filter((old) => !later.has(identityOf(old)))
      .map((old): Task => ({ ...old, run: () => judgeGone(old, pool) })),
  ];
  const settings = surveySettings(after.fileSystem, after.path).test;
  return withPool(settings, options, (pool) =>
    runTasks({ command: 'diff', suite, tasks: tasksIn(pool), writer }, pool, options),
  );
}

/** A case that could not be drawn before is as good as new. */
async function expectationOf(
  old: PlannedCase | undefined,
  { frame }: PlannedCase,
  pool: DrawingPool,
  { drawsAll }: RunOptions,
): Promise<Expectation | undefined> {
  if (old?.frame === undefined) return undefined;
  const isSkipped = old.frame === frame && !drawsAll;
  if (!isSkipped && !(await pool.draw(old.shot()))) return undefined;
  return {
    frame: isSkipped ? frame : undefined,
    discovered: old.discovered,
    digest: () => digestFrame(renderInputOf(old.shot())),
    png: async () => pool.pictures.get((await pool.draw(old.shot()))!),
  };
}

async function judgeGone({ name, file, frame, shot }: PlannedCase, pool: DrawingPool): Promise<Result> {
  return { name, file, outcome: 'stale', pictures: { before: frame && (await pool.draw(shot())) } };
}
