import type { DisplayKind } from '@boresight/engine';
import { groupsOf } from '@boresight/project';
import { lastName } from '../state/shown.ts';
import type { DisplaySummary } from '../worker/protocol.ts';

/** Displays that overlap in the game. */
export interface Surface {
  readonly label: string;
  readonly kind: DisplayKind;
  readonly names: readonly string[];
}

/** A vehicle, one of its turrets, or whatever else holds displays. */
export interface Owner {
  readonly label: string;
  readonly surfaces: readonly Surface[];
}

export const KIND_LABELS: Readonly<Record<DisplayKind, string>> = {
  mfd: 'Fixed display',
  helmet: 'Helmet',
  title: 'Screen overlay',
  dialog: 'Dialog',
};

/** Classes that are the same in every path, and so tell nothing. */
const STRUCTURAL = /^(CfgVehicles|Turrets|MFD)$/i;

export function ownerLabel({ name, kind }: DisplaySummary): string {
  const outers = name.split('/').slice(0, -1);
  return (
    outers.filter((outer) => !STRUCTURAL.test(outer)).join(' › ') ||
    (kind === 'dialog' ? 'Dialogs' : 'Displays')
  );
}

/** Keeps the order of the config. */
export function ownersOf(displays: readonly DisplaySummary[]): Owner[] {
  return groupsOf(displays, ownerLabel).map((owned) => ({
    label: ownerLabel(owned[0]!),
    surfaces: groupsOf(owned, ({ surface }) => surface).map(surfaceOf),
  }));
}

export function surfaceOf(displays: readonly DisplaySummary[]): Surface {
  const { name, kind } = displays[0]!;
  const first = lastName(name);
  const label = displays.length === 1 ? first : `${first} + ${displays.length - 1}`;
  return { label, kind, names: displays.map((display) => display.name) };
}
