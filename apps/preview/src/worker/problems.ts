import { type Diagnostic, uniqueDiagnostics } from '@boresight/config';
import type { Display } from '@boresight/engine';
import type { Project } from '@boresight/project';
import type { Workspace } from '@boresight/workspace';
import type { Problem } from './protocol.ts';

/** A minified or generated line is not worth showing whole. */
const LONGEST_LINE = 400;

export function problemsOf(project: Project, displays: readonly Display[]): Problem[] {
  const { workspace } = project;
  const found = [
    ...workspace.diagnostics,
    ...displays.flatMap((display) => display.diagnostics()),
    ...project.assetFaults,
  ];
  return uniqueDiagnostics(found).map((diagnostic) => withSourceLine(diagnostic, workspace));
}

export function withSourceLine(diagnostic: Diagnostic, workspace: Workspace): Problem {
  const { location } = diagnostic;
  const text = location && workspace.sourceText(location.file);
  if (!location || !text) return diagnostic;
  const start = location.offset - (location.column - 1);
  return { ...diagnostic, sourceLine: text.slice(start, start + LONGEST_LINE).split(/[\r\n]/, 1)[0] };
}
