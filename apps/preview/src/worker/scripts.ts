import type { Diagnostic } from '@boresight/base';
import { scriptFindings } from '@boresight/lint';
import type { ProjectVersion } from '@boresight/project';
import type { RunControls, RunReport } from '../scripts/protocol.ts';
import type { Problem } from './protocol.ts';
import { withSourceLine } from './source-line.ts';

const MOST_LOG_LINES = 300;

/** `watched` is the user's own, which comes after the project file's. */
export function controlsOf(
  { project, scripts }: ProjectVersion,
  watched: readonly string[],
): RunControls | undefined {
  if (!scripts?.run) return undefined;
  const { run, options, hasCutWaits } = scripts;
  const usual = project.workspace.settings.scripts;
  return {
    vehicle: options?.vehicle?.name,
    buttons: [...usual.buttons],
    keyBindings: run.keyBindings,
    settings: run.settings,
    watches: [...new Set([...usual.watched, ...watched])].map((code) => ({ code, ...run.watch(code) })),
    hasCutWaits,
  };
}

export function reportOf({ project, scripts }: ProjectVersion): RunReport | undefined {
  if (!scripts?.run) return undefined;
  const { run } = scripts;
  const zeroSeconds = run.gameSeconds - run.timeSeconds;
  const problemOf = (finding: Diagnostic): Problem => {
    const file = finding.location?.file;
    // Code that is in no file has a label in angle brackets, and nothing to open.
    return file?.startsWith('<')
      ? { ...finding, message: `${file.slice(1, -1)}: ${finding.message}`, location: undefined }
      : withSourceLine(finding, project.workspace);
  };
  return {
    faults: scriptFindings(project, run.faults).map(problemOf),
    guesses: scriptFindings(project, run.guesses).map(problemOf),
    log: run.log
      .slice(-MOST_LOG_LINES)
      .map(({ gameSeconds, text }) => ({ timeSeconds: gameSeconds - zeroSeconds, text })),
  };
}
