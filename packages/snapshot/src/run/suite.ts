import type { Diagnostic } from '@boresight/base';
import { once } from '@boresight/base';
import type { State } from '@boresight/display';
import { faultsMet, scriptFindings } from '@boresight/lint';
import type { SizedShot } from '@boresight/project';
import { Project, renderInputOf } from '@boresight/project';
import { type FileSystem, type LoadOptions, surveyProject, WorkspaceLoader } from '@boresight/workspace';
import { allCases } from '../cases/all-cases.ts';
import type { Layered } from '../cases/automatic-cases.ts';
import { type Case, identityOf } from '../cases/case.ts';
import { CoverageCounter } from '../cases/coverage.ts';
import { frameKey } from '../digest/frame-key.ts';
import type { Coverage } from '../report/report.ts';
import { faultOf } from '../words.ts';
import { RunMemory } from './run-memory.ts';

/** A case with the key of its frame, or else with why it has none. */
export interface PlannedCase extends Case {
  readonly frame?: string;
  readonly fault?: string;
}

/** Plain data: all that a run needs of a project in which nothing has changed. */
interface Plan {
  readonly cases: readonly Omit<PlannedCase, 'shot'>[];
  readonly coverage: Coverage;
  readonly diagnostics: readonly Diagnostic[];
}

export interface Suite extends Plan {
  readonly cases: readonly PlannedCase[];
}

export interface SuiteSource {
  readonly fileSystem: FileSystem;
  readonly path: string;
  readonly load: LoadOptions;
  /** A hash of the running code. With it and a cache, a plan is kept for the next run. */
  readonly build?: string | undefined;
  /** None, unless baselines have them so. */
  readonly layered?: Layered;
}

/** A project's cases. If its plan was kept, the project is loaded only when a case must be drawn. */
export function openSuite(source: SuiteSource): Suite {
  const { path, build, layered = [] } = source;
  const load = { ...source.load, reproducible: true };
  const { cache, ...options } = load;
  const survey = surveyProject(source.fileSystem, path, load);
  const memory = new RunMemory<Plan>(source.fileSystem, survey.readablePaths, {
    cache,
    build,
    key: `snapshot plan ${JSON.stringify([path, options, survey, layered])}`,
  });
  const project = once(() => new Project(new WorkspaceLoader(memory.fileSystem, path, load).load()));
  const cases = once(
    () => new Map(allCases(project(), memory.fileSystem, layered).map((one) => [identityOf(one), one])),
  );
  const plan = memory.recall() ?? memory.keep(planCases(project(), [...cases().values()]));
  const shotOf = (planned: Plan['cases'][number], instead?: State): SizedShot =>
    cases().get(identityOf(planned))!.shot(instead);
  return { ...plan, cases: plan.cases.map((one) => ({ ...one, shot: (instead) => shotOf(one, instead) })) };
}

function planCases(project: Project, cases: readonly Case[]): Plan {
  const coverage = new CoverageCounter(project);
  const planned = cases.map(({ shot: newShot, ...described }) => {
    try {
      const sized = newShot();
      const input = renderInputOf(sized);
      coverage.add(sized.shot.displays, input.lists);
      return { ...described, frame: frameKey(input) };
    } catch (error) {
      return { ...described, fault: faultOf(error) };
    }
  });
  return {
    cases: planned,
    coverage: coverage.finish(),
    diagnostics: [...faultsMet(project, project.displays), ...scriptFindings(project)],
  };
}
