import type { Display } from '@boresight/display';
import { checkDisplays } from '@boresight/lint';
import type { Project } from '@boresight/project';
import type { Problem } from './protocol.ts';
import { withSourceLine } from './source-line.ts';
import { takingTurns } from './taking-turns.ts';

/** What `boresight check` finds in the files and in these displays. */
export async function problemsOf(project: Project, displays: readonly Display[]): Promise<Problem[]> {
  const diagnostics = await checkDisplays(project, displays, takingTurns());
  return diagnostics.map((diagnostic) => withSourceLine(diagnostic, project.workspace));
}
