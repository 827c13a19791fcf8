import { byUrgency, type Diagnostic } from '@boresight/base';
import type { Display } from '@boresight/display';
import { faultsMet, scriptFindings } from '@boresight/lint';
import type { Project } from '@boresight/project';
import { formatDiagnostic, printFaults } from './diagnostics.ts';
import { printable, printRemark, remarkColors, shownPath } from './output.ts';

/** The faults met in loading the project, in reading these displays, in the assets used so far and in its scripts. */
export function printProjectFaults(project: Project, displays: readonly Display[] = []): void {
  printLoadingFaults(project, displays);
  printScriptFindings(project, scriptFindings(project));
}

export function printLoadingFaults(project: Project, displays: readonly Display[] = []): void {
  printFaults(faultsMet(project, displays), (file) => project.workspace.sourceText(file));
}

/** All of them, since any one guess may be why a believable picture is wrong. A guess takes one line. */
export function printScriptFindings({ workspace }: Project, findings: readonly Diagnostic[]): void {
  const guesses = findings.filter(({ severity }) => severity === 'note');
  for (const fault of findings.filter((one) => !guesses.includes(one)).sort(byUrgency))
    printRemark(formatDiagnostic(fault, (file) => workspace.sourceText(file), remarkColors));
  if (guesses.length === 0) return;
  printRemark('The scripts rest on these guesses:');
  for (const { message, help, location } of guesses) {
    const place = location ? `${shownPath(location.file)}:${location.line}: ` : '';
    printRemark(`  ${printable(place + message)}${help ? remarkColors.dim(` ${printable(help)}`) : ''}`);
  }
}
