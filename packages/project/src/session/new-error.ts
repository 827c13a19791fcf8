import type { Diagnostic } from '@boresight/base';

/** Without the line, which moves as the file is edited. */
const keyOf = ({ code, message, location }: Diagnostic): string => [code, message, location?.file].join('\n');

/** The first error that was not there before. Many mods always have some, and draw all the same. */
export function firstNewError(
  before: readonly Diagnostic[],
  now: readonly Diagnostic[],
): Diagnostic | undefined {
  const known = errorsByKey(before);
  for (const [key, errors] of errorsByKey(now)) {
    const oldErrors = known.get(key) ?? [];
    if (errors.length <= oldErrors.length) continue;
    return (
      errors.find(({ location }) => !oldErrors.some((old) => old.location?.line === location?.line)) ??
      errors[0]
    );
  }
  return undefined;
}

function errorsByKey(diagnostics: readonly Diagnostic[]): Map<string, Diagnostic[]> {
  const groups = new Map<string, Diagnostic[]>();
  for (const error of diagnostics.filter(({ severity }) => severity === 'error')) {
    groups.set(keyOf(error), [...(groups.get(keyOf(error)) ?? []), error]);
  }
  return groups;
}
