import type { Display } from '@boresight/display';
import { faultsMet } from '@boresight/lint';
import type { Project } from '@boresight/project';
import { printFaults } from './diagnostics.ts';

/** The faults met in loading the project, in reading these displays, and in the assets used so far. */
export function printProjectFaults(project: Project, displays: readonly Display[] = []): void {
  printFaults(faultsMet(project, displays), (file) => project.workspace.sourceText(file));
}
