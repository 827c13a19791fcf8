import type { Diagnostic } from '@boresight/base';
import { once } from '@boresight/base';
import type { State } from '@boresight/display';
import { itemsOf } from '@boresight/graphics';
import { faultsMet, scriptFindings } from '@boresight/lint';
import type { RenderInput, SizedShot } from '@boresight/project';
import { Project, renderInputOf } from '@boresight/project';
import { type FileSystem, type LoadOptions, surveyProject, WorkspaceLoader } from '@boresight/workspace';
import { RunMemory } from '@boresight/workspace/node';
import { allCases } from '../cases/all-cases.ts';
import type { Layered } from '../cases/automatic-cases.ts';
import { type Case, identityOf } from '../cases/case.ts';
import { CoverageCounter } from '../cases/coverage.ts';
import { frameKey } from '../digest/frame-key.ts';
import type { Coverage } from '../report/report.ts';
import { faultOf } from '../words.ts';

/** A case with the key of its frame, or else with why it has none. */
export interface PlannedCase extends Case {
  readonly frame?: string;
  readonly fault?: string;
}

/** Plain data: all that a run needs of a project in which nothing has changed. */
interface Plan {
  readonly cases: readonly Omit<PlannedCase, 'shot' | 'look'>[];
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
  /** Hears of frames while the cases are still being found, but not of a twin's. It must read the input before it waits. */
  readonly onFrame?: (planned: PlannedCase, input: RenderInput) => Promise<void>;
}

/** A project's cases. If its plan was kept, the project is loaded only when a case must be drawn. */
export async function openSuite(source: SuiteSource): Promise<Suite> {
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
  const found = new Map<string, Case>();
  function* findCases(): Generator<Case> {
    for (const one of allCases(project(), memory.fileSystem, layered)) {
      found.set(identityOf(one), one);
      yield one;
    }
  }
  const plan = memory.recall() ?? memory.keep(await planCases(project(), findCases(), source));
  const shotOf = (planned: Plan['cases'][number], instead?: State): SizedShot => {
    if (found.size === 0) Array.from(findCases());
    return found.get(identityOf(planned))!.shot(instead);
  };
  return { ...plan, cases: plan.cases.map((one) => ({ ...one, shot: (instead) => shotOf(one, instead) })) };
}

async function planCases(project: Project, cases: Iterable<Case>, { onFrame }: SuiteSource): Promise<Plan> {
  const coverage = new CoverageCounter(project);
  const planned: Plan['cases'][number][] = [];
  const framesByLook = new Map<string, { readonly frame: string; readonly elements: string[][] }>();
  for (const one of cases) {
    const { shot: newShot, look, ...described } = one;
    const twin = look && framesByLook.get(look.key);
    if (twin) {
      coverage.add(look.displays, twin.elements);
      planned.push({ ...described, frame: twin.frame });
      continue;
    }
    let drawn: { input: RenderInput; frame: string } | undefined;
    try {
      const sized = newShot();
      const input = renderInputOf(sized);
      const elements = input.lists.map((list) => itemsOf(list).map(({ element }) => element));
      coverage.add(sized.shot.displays, elements);
      drawn = { input, frame: frameKey(input) };
      if (look) framesByLook.set(look.key, { frame: drawn.frame, elements });
      planned.push({ ...described, frame: drawn.frame });
    } catch (error) {
      planned.push({ ...described, fault: faultOf(error) });
    }
    if (drawn) await onFrame?.({ ...one, frame: drawn.frame }, drawn.input);
  }
  return {
    cases: planned,
    coverage: coverage.finish(),
    diagnostics: [...faultsMet(project, project.displays), ...scriptFindings(project)],
  };
}
