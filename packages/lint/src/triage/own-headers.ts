import type { Diagnostic } from '@boresight/base';
import type { Workspace } from '@boresight/workspace';
import { findRule } from '../rules/index.ts';
import { restsOnHeader } from '../unloaded/unknown.ts';
import { unloadedIn } from '../unloaded/unloaded.ts';

/**
 * Makes an error of a header of the project's own that is missing, where it alone excuses an error. Either the
 * header or the excused fault is real, so the check must not pass. A header that nothing needs, such as one that
 * a build generates, stays a warning.
 */
export function blameOwnHeaders(faults: readonly Diagnostic[], workspace: Workspace): Diagnostic[] {
  const unloaded = unloadedIn(workspace);
  const levelOf = (code: string) => workspace.settings.lint.get(code) ?? findRule(code)?.level;
  const excused = faults.filter((fault) => restsOnHeader(fault) && levelOf(fault.code) === 'error');
  const blamed = excused.flatMap(({ location }) => (location ? unloaded.ownHeadersMissingAt(location) : []));
  return faults.map((fault) => {
    if (fault.code !== 'missing-include' || fault.severity !== 'warning') return fault;
    const path = unloaded.includeAt(fault);
    const isBlamed = blamed.some((header) => header.path === path && header.from === fault.location?.file);
    return isBlamed ? { ...fault, severity: 'error' } : fault;
  });
}
