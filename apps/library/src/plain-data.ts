// Between the packages' own types and the plain ones that both entries publish.

import { InputError } from '@boresight/base';
import { faultsMet, scriptFindings } from '@boresight/lint';
import type { Project } from '@boresight/project';
import type * as Api from '../types/index.d.ts';

export const definesOf = (define: Api.ProjectOptions['define'] = {}): Record<string, string> =>
  Object.fromEntries(Object.entries(define).map(([name, value]) => [name, String(value)]));

export function displaysOf(project: Project): Api.DisplayInfo[] {
  return project.displays.map((display) => ({
    name: display.name,
    kind: display.kind,
    pages: display.pages().map(({ name }) => name),
  }));
}

export function diagnosticsOf(project: Project): Api.Diagnostic[] {
  return [...faultsMet(project, project.displays), ...scriptFindings(project)].map(
    ({ code, severity, message, help, location }) => ({
      code,
      severity,
      message,
      ...(help && { help }),
      ...(location && { file: location.file, line: location.line, column: location.column }),
    }),
  );
}

/** A stack trace shows only the message, so the way to mend it goes there. */
export function withHelp<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError && error.details.help)
      throw new Error(`${error.message}\n${error.details.help}`);
    throw error;
  }
}
