import type { Diagnostic } from '@boresight/base';
import { printable } from '../terminal/output.ts';
import { type CheckResult, repositoryPath } from './report.ts';

const COMMANDS = { error: 'error', warning: 'warning', note: 'notice' } as const;

/** Workflow commands, which GitHub Actions shows beside the lines of a pull request. */
export const githubReport = ({ diagnostics }: CheckResult): string =>
  diagnostics.map(annotationOf).join('\n');

function annotationOf({ code, severity, message, help, location }: Diagnostic): string {
  const place = location && {
    file: repositoryPath(location.file),
    line: location.line,
    col: location.column,
  };
  const properties = Object.entries({ ...place, title: code }).map(
    ([name, value]) => `${name}=${escaped(String(value), /[%:,]/g)}`,
  );
  const trail = (location?.macros ?? []).map(
    ({ name, file, line }) => `In macro ${name}, ${repositoryPath(file)}:${line}`,
  );
  const lines = [message, ...trail, ...(help ? [help] : [])].map((line) => escaped(line, /%/g));
  return `::${COMMANDS[severity]} ${properties.join(',')}::${lines.join('%0A')}`;
}

/** Users' text must neither end the command nor start another, which takes a line of its own. */
const escaped = (text: string, reserved: RegExp): string =>
  printable(text).replace(reserved, encodeURIComponent);
