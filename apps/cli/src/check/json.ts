import type { Place } from '@boresight/base';
import { shownPath } from '../terminal/output.ts';
import type { CheckResult } from './report.ts';

const VERSION = 1;
const NOWHERE = { file: null, line: null, column: null };

const placeOf = ({ file, line, column }: Place): object => ({ file: shownPath(file), line, column });

export function jsonReport(result: CheckResult): string {
  const diagnostics = result.diagnostics.map(({ code, severity, message, help, location }) => ({
    code,
    severity,
    message,
    ...(location ? placeOf(location) : NOWHERE),
    help: help ?? null,
    macros: (location?.macros ?? []).map((macro) => ({ name: macro.name, ...placeOf(macro) })),
  }));
  return JSON.stringify({ version: VERSION, diagnostics }, undefined, 2);
}
