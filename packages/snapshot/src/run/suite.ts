import { type Diagnostic, uniqueDiagnostics } from '@boresight/config';
import { once, type State } from '@boresight/engine';
import { Project } from '@boresight/project';
import { type FileSystem, type LoadOptions, WorkspaceLoader } from '@boresight/workspace';
import { parseJson } from '../baselines/frame-file.ts';
import { allCases } from '../cases/all-cases.ts';
import { type Case, identityOf } from '../cases/case.ts';
import { CoverageCounter } from '../cases/coverage.ts';
import type { Take } from '../cases/take.ts';
import { frameKey } from '../digest/frame-key.ts';
import { hashOf } from '../hash.ts';
import type { Coverage } from '../report/report.ts';
import { faultOf } from '../words.ts';
import { answersAlike, type FileLog, LoggedFileSystem } from './file-log.ts';

/** A case with the key of its frame, or else with why it has none. */
export interface PlannedCase extends Case {
  readonly frame?: string;
  readonly fault?: string;
}

/** Plain data: all that a run needs of a project in which nothing has changed. */
interface Plan {
  readonly cases: readonly Omit<PlannedCase, 'take'>[];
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
}

/** A project's cases. If its plan was kept, the project is loaded only when a case must be drawn. */
export function openSuite(source: SuiteSource): Suite {
  const fileSystem = new LoggedFileSystem(source.fileSystem);
  const load = { ...source.load, reproducible: true };
  const project = once(() => new Project(new WorkspaceLoader(fileSystem, source.path, load).load()));
  const cases = once(() => new Map(allCases(project(), fileSystem).map((one) => [identityOf(one), one])));

  let plan = keptPlan(source);
  if (!plan) {
    plan = planCases(project(), [...cases().values()]);
    keepPlan(source, plan, fileSystem.log);
  }
  const takeOf = (planned: Plan['cases'][number], instead?: State): Take =>
    cases().get(identityOf(planned))!.take(instead);
  return { ...plan, cases: plan.cases.map((one) => ({ ...one, take: (instead) => takeOf(one, instead) })) };
}

function planCases(project: Project, cases: readonly Case[]): Plan {
  const coverage = new CoverageCounter(project);
  const planned = cases.map(({ take: newTake, ...described }) => {
    try {
      const take = newTake();
      const frame = take.frame();
      coverage.add(take.shot.displays, frame.lists);
      return { ...described, frame: frameKey(frame) };
    } catch (error) {
      return { ...described, fault: faultOf(error) };
    }
  });
  const displayFaults = project.displays.flatMap((display) => display.diagnostics());
  return {
    cases: planned,
    coverage: coverage.finish(),
    diagnostics: uniqueDiagnostics([
      ...project.workspace.diagnostics,
      ...displayFaults,
      ...project.assetFaults,
    ]),
  };
}

function cacheKeyOf({ path, load: { cache: _, ...options } }: SuiteSource): string {
  return `snapshot plan ${JSON.stringify([path, options])}`;
}

/** The seal covers the code as well as the text, so a plan that another build made is as good as damaged. */
const sealOf = (build: string, text: string): string => hashOf(`${build} ${process.version} ${text}`);

function keepPlan(source: SuiteSource, plan: Plan, log: FileLog): void {
  if (!source.build) return;
  const text = JSON.stringify({ plan, log });
  source.load.cache?.set(cacheKeyOf(source), `${sealOf(source.build, text)}\n${text}`);
}

function keptPlan(source: SuiteSource): Plan | undefined {
  if (!source.build) return undefined;
  const [seal, text = ''] = source.load.cache?.get(cacheKeyOf(source))?.split('\n') ?? [];
  if (seal !== sealOf(source.build, text)) return undefined;
  const { plan, log } = parseJson(text) as { plan: Plan; log: FileLog };
  return answersAlike(source.fileSystem, log) ? plan : undefined;
}
