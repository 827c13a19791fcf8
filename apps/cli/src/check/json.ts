import type { Diagnostic, Place } from '@boresight/base';
import { shownPath } from '../terminal/output.ts';
import type { CheckResult } from './report.ts';

const VERSION = 1;
const NOWHERE = { file: null, line: null, column: null };

const placeOf = ({ file, line, column }: Place): object => ({ file: shownPath(file), line, column });

export const diagnosticJson = ({ code, severity, message, help, location }: Diagnostic): object => ({
  code,
  severity,
  message,
  ...(location ? placeOf(location) : NOWHERE),
  help: help ?? null,
  macros: (location?.macros ?? []).map((macro) => ({ name: macro.name, ...placeOf(macro) })),
});

export const jsonReport = ({ diagnostics }: CheckResult): string =>
  JSON.stringify({ version: VERSION, diagnostics: diagnostics.map(diagnosticJson) }, undefined, 2);
