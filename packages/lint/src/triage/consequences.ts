import type { Diagnostic, Location, Place } from '@boresight/base';

/** Faults that leave a value other than it was meant, so that whatever reads it stumbles too. */
const ROOT_CAUSES = new Set([
  'array-brackets',
  'eval-failed',
  'macro-arguments',
  'malformed-expression',
  'malformed-value',
  'missing-comma',
  'text-after-string',
  'unclosed-macro-call',
  'unclosed-string',
  'unexpanded-macro',
  'unsupported-operator',
]);

/** Leaves out what only follows from an earlier fault in the same text. Give the causes first. */
export function withoutConsequences(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const causesByLine = new Map<string, Diagnostic[]>();
  return diagnostics.filter((diagnostic) => {
    const { code, location } = diagnostic;
    if (!location) return true;
    const nearby = causesByLine.get(lineOf(writtenAt(location))) ?? [];
    if (nearby.some((cause) => cause.code !== code && explains(cause.location!, location))) return false;
    for (const line of ROOT_CAUSES.has(code) ? new Set(trailOf(location).map(lineOf)) : []) {
      if (!causesByLine.has(line)) causesByLine.set(line, []);
      causesByLine.get(line)!.push(diagnostic);
    }
    return true;
  });
}

const trailOf = (location: Location): Place[] => [location, ...location.macros];
const writtenAt = (location: Location): Place => location.macros.at(-1) ?? location;
const lineOf = ({ file, line }: Place): string => `${file}:${line}`;

const overlap = (one: Place, other: Place): boolean =>
  one.file === other.file &&
  one.offset < other.offset + other.length &&
  other.offset < one.offset + one.length;

const explains = (cause: Location, effect: Location): boolean =>
  trailOf(cause).some((place) => overlap(place, writtenAt(effect)));
