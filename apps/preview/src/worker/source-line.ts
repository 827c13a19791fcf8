import type { Diagnostic } from '@boresight/base';
import type { Workspace } from '@boresight/workspace';
import type { Problem } from './protocol.ts';

/** A minified or generated line is not worth showing whole. */
const LONGEST_LINE = 400;

export function withSourceLine(diagnostic: Diagnostic, workspace: Workspace): Problem {
  const { location } = diagnostic;
  const text = location && workspace.sourceText(location.file);
  if (!location || !text) return diagnostic;
  const start = location.offset - (location.column - 1);
  return { ...diagnostic, sourceLine: text.slice(start, start + LONGEST_LINE).split(/[\r\n]/, 1)[0] };
}
