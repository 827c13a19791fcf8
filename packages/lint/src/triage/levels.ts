import type { Diagnostic } from '@boresight/base';
import { didYouMean } from '@boresight/base';
import type { Settings } from '@boresight/workspace';
import { findRule, RULES } from '../rules/index.ts';

/** As the project file wants it. Absent when its code is turned off. */
export function atChosenLevel(diagnostic: Diagnostic, { lint }: Settings): Diagnostic | undefined {
  const level = lint.get(diagnostic.code);
  if (level === 'off') return undefined;
  // Raising a rule must not fail a build over what is only a doubt, such as a header of the game's.
  const { code, severity, restsOn } = diagnostic;
  const isDoubtful = restsOn !== undefined || (severity === 'note' && findRule(code)?.level !== 'note');
  return level && !isDoubtful ? { ...diagnostic, severity: level } : diagnostic;
}

/** The keys of `[lint]` that no rule has. Warnings only, since a later version may have them. */
export function unknownCodesIn(settings: Settings): Diagnostic[] {
  const codes = RULES.map(({ code }) => code);
  return [...settings.lint.keys()]
    .filter((code) => !codes.includes(code))
    .map((code) => ({
      code: 'invalid-setting',
      severity: 'warning',
      message: `There is no rule called "${code}".`,
      help: didYouMean(code, codes)?.help ?? 'Use the code that stands in brackets after a diagnostic.',
      location: settings.locate('lint', code),
    }));
}
