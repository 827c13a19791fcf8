import type { Diagnostic } from '@boresight/base';
import type { ConfigClass } from '@boresight/config';
import type { Workspace } from '@boresight/workspace';
import { restingOn, type Unknown } from './unknown.ts';
import { type Unloaded, unloadedIn } from './unloaded.ts';

/** The faults that an unexpanded macro causes, at the macro's own place. */
const OF_MACROS = new Set([
  'array-brackets',
  'eval-failed',
  'invalid-control-value',
  'malformed-expression',
  'malformed-point',
  'malformed-value',
  'polygon-face',
  'syntax',
  'undefined-macro',
  'unexpanded-macro',
  'unknown-align',
  'unknown-bone',
  'unknown-name',
  'unknown-source',
  'unknown-type',
]);

/** Makes notes of the faults that the readers of files report, where those rest on what is not loaded. */
export function weighReported(faults: readonly Diagnostic[], workspace: Workspace): Diagnostic[] {
  const unloaded = unloadedIn(workspace);
  const weighed = faults.map((fault) =>
    fault.severity === 'note' ? fault : restingOn(unknownUnder(fault, unloaded, workspace.config), fault),
  );
  // A header of the game's or another mod's is worth a warning only if something could not be read without it.
  const doubts = weighed.flatMap(({ restsOn }) => restsOn ?? []);
  return weighed.map((fault) => {
    const path = fault.code === 'missing-include' && fault.severity !== 'note' && unloaded.includeAt(fault);
    if (!path || doubts.some((doubt) => doubt.includes(path) || doubt.includes('an include'))) return fault;
    return restingOn(unloaded.header(path, fault.location!.file), fault);
  });
}

function unknownUnder(fault: Diagnostic, unloaded: Unloaded, root: ConfigClass): Unknown | undefined {
  const { code, message, location, lookedIn } = fault;
  const names = lookedIn?.split('/').filter(Boolean);
  const holder = names?.reduce<ConfigClass | undefined>((outer, name) => outer?.child(name), root);
  if (holder && code === 'undeclared-parent') return unloaded.declarationsAround(holder);
  const ofHolder = holder && unloaded.contentOf(holder);
  // A fault that lies at a class has only that class's name for its text.
  if (ofHolder || (holder && code !== 'unknown-bone')) return ofHolder;
  if (!location || !OF_MACROS.has(code)) return undefined;
  // Its message names the property, and its place holds the value.
  return unloaded.macroAt(location, code === 'array-brackets' ? undefined : message);
}
