import type { Display } from '@boresight/engine';
import { triage } from '@boresight/lint';
import type { Project } from '@boresight/project';
import { printFaults } from './diagnostics.ts';

/** The faults met in loading the project, in reading these displays, and in the assets used so far. */
export function printProjectFaults(project: Project, displays: readonly Display[] = []): void {
  const { workspace } = project;
  const faults = [
    ...workspace.diagnostics,
    ...displays.flatMap((display) => display.diagnostics()),
    ...project.assetFaults,
  ];
  printFaults(triage(faults, workspace), (file) => workspace.sourceText(file));
}
