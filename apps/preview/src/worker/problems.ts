import type { Diagnostic } from '@boresight/base';
import type { Display } from '@boresight/display';
import type { Project } from '@boresight/project';
import type { Workspace } from '@boresight/workspace';
import type { Problem } from './protocol.ts';
import { takingTurns } from './taking-turns.ts';

/** A minified or generated line is not worth showing whole. */
const LONGEST_LINE = 400;

/** What `boresight check` finds in the files and in these displays. The rules load after the first picture. */
export async function problemsOf(project: Project, displays: readonly Display[]): Promise<Problem[]> {
  const { checkDisplays } = await import('@boresight/lint');
  const diagnostics = await checkDisplays(project, displays, takingTurns());
  return diagnostics.map((diagnostic) => withSourceLine(diagnostic, project.workspace));
}

export function withSourceLine(diagnostic: Diagnostic, workspace: Workspace): Problem {
  const { location } = diagnostic;
  const text = location && workspace.sourceText(location.file);
  if (!location || !text) return diagnostic;
  const start = location.offset - (location.column - 1);
  return { ...diagnostic, sourceLine: text.slice(start, start + LONGEST_LINE).split(/[\r\n]/, 1)[0] };
}
