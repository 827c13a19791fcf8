import { byUrgency, type Diagnostic, uniqueDiagnostics } from '@boresight/base';
import { standInFor } from '@boresight/gui';
import type { Workspace } from '@boresight/workspace';
import { weighReported } from '../unloaded/reported.ts';
import { withoutConsequences } from './consequences.ts';
import { atChosenLevel } from './levels.ts';
import { blameOwnHeaders } from './own-headers.ts';
import { Silencer } from './silence.ts';

/**
 * What the user is to see of these faults: one for each mistake, at the project's levels, without the silenced
 * ones, and worst first. Give the faults of the workspace before those of its displays.
 */
export function triage(faults: readonly Diagnostic[], workspace: Workspace): Diagnostic[] {
  const silencer = new Silencer(workspace);
  const kept = withoutConsequences(uniqueDiagnostics(weighReported(faults, workspace))).filter(
    (fault) => !isStoodInFor(fault, workspace) && !silencer.silences(fault),
  );
  return blameOwnHeaders(kept, workspace)
    .flatMap((fault) => atChosenLevel(fault, workspace.settings) ?? [])
    .sort((a, b) => byUrgency(a, b) || byPlace(a, b));
}

/** The config misses a parent such as `RscText`, but its heirs lose nothing, since a stand-in takes its place. */
function isStoodInFor({ code, location }: Diagnostic, workspace: Workspace): boolean {
  if (code !== 'missing-parent' || !location) return false;
  const { file, offset, length } = location.macros.at(-1) ?? location;
  return standInFor(workspace.sourceText(file)?.slice(offset, offset + length) ?? '') !== undefined;
}

function byPlace({ location: a }: Diagnostic, { location: b }: Diagnostic): number {
  if (!a || !b) return Number(Boolean(a)) - Number(Boolean(b));
  if (a.file === b.file) return a.offset - b.offset;
  return a.file < b.file ? -1 : 1;
}
