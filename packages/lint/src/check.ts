import type { Diagnostic } from '@boresight/base';
import type { Display } from '@boresight/display';
import { type Assets, pagesOf } from '@boresight/graphics';
import type { Project } from '@boresight/project';
import { NOTHING_TO_CHECK } from './rules/project/nothing-to-check.ts';
import { iconClassesOf } from './subjects/drawing.ts';
import { unknownCodesIn } from './triage/levels.ts';
import { triage } from './triage/triage.ts';
import { type Steps, type Verdict, verdictsOn } from './verdict.ts';

/** Everything that is wrong in a project, worst first. */
export function checkProject(project: Project): Diagnostic[] {
  const steps = verdictsOn([...project.displays, ...iconClassesOf(project)], project);
  let step = steps.next();
  while (!step.done) step = steps.next();
  readAssets(step.value, project.assets);
  return gather(project, step.value);
}

/**
 * What is wrong in the project's files, in these displays and in the pylon icons that they name. Each is checked
 * only once. `giveWay` is awaited after each rule, so that a large display holds up no frame for long.
 */
export async function checkDisplays(
  project: Project,
  displays: readonly Display[],
  giveWay: () => Promise<void>,
): Promise<Diagnostic[]> {
  const steps = verdictsWithIcons(project, displays);
  for (let step = steps.next(); ; step = steps.next()) {
    if (step.done) return gather(project, step.value);
    await giveWay();
  }
}

/**
 * The faults met in loading the project, in reading these displays and in the assets used so far, as `check`
 * would list them. No rule is run, so this is what a command gives whose job is something else.
 */
export function faultsMet(project: Project, displays: readonly Display[]): Diagnostic[] {
  // Reading a display opens classes, which adds to the faults of the workspace.
  const ofDisplays = displays.flatMap((display) => display.diagnostics());
  const { workspace, assetFaults } = project;
  return triage([...workspace.diagnostics, ...ofDisplays, ...assetFaults], workspace);
}

/** What running the scripts has met so far, faults and guesses, at the levels of the project file. */
export const scriptFindings = (
  project: Project,
  findings: readonly Diagnostic[] = project.scriptRuns.findings,
): Diagnostic[] => triage(findings, project.workspace);

/** A check of nothing would pass for ever. */
export function emptinessOf(project: Project): Diagnostic[] {
  if (project.displays.length > 0 || iconClassesOf(project).length > 0) return [];
  return triage([NOTHING_TO_CHECK], project.workspace);
}

/** Reading a texture or a font's page is what finds damage in it. */
function readAssets(verdicts: readonly Verdict[], assets: Assets): void {
  // The project's font files are opened when a letter is first looked for in them.
  assets.spareGlyph?.(' '.charCodeAt(0));
  for (const { textures, fonts } of verdicts) {
    const pages = [...new Set(fonts)].flatMap((font) => [...pagesOf(assets.font(font))]);
    for (const texture of [...textures, ...pages]) assets.texture(texture);
  }
}

function* verdictsWithIcons(project: Project, displays: readonly Display[]): Steps<Verdict[]> {
  const verdicts = yield* verdictsOn(displays, project);
  const names = new Set(verdicts.flatMap(({ iconNames }) => iconNames));
  if (names.size === 0) return verdicts;
  const icons = iconClassesOf(project).filter(({ name }) => names.has(name.toLowerCase()));
  return [...verdicts, ...(yield* verdictsOn(icons, project))];
}

function gather({ workspace, assetFaults }: Project, verdicts: readonly Verdict[]): Diagnostic[] {
  const found = verdicts.flatMap(({ diagnostics }) => diagnostics);
  return triage(
    [...workspace.diagnostics, ...unknownCodesIn(workspace.settings), ...found, ...assetFaults],
    workspace,
  );
}
