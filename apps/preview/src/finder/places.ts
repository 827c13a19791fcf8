import type { DisplayKind } from '@boresight/display';
import type { SurfaceSummary } from '../worker/protocol.ts';

export const KIND_LABELS: Readonly<Record<DisplayKind, string>> = {
  mfd: 'Fixed display',
  helmet: 'Helmet',
  title: 'Screen overlay',
  dialog: 'Dialog',
};

/** For what is in no class. */
const HEADINGS: Readonly<Record<DisplayKind, string>> = {
  mfd: 'Displays',
  helmet: 'Displays',
  title: 'Overlays',
  dialog: 'Dialogs',
};

export const vehicleOf = ({ place, kind }: SurfaceSummary): string => place[0] ?? HEADINGS[kind];

/** Empty for the pilot's. */
export const seatOf = ({ place }: SurfaceSummary): string => place.slice(1).join(' › ');

export const placeLabel = (surface: SurfaceSummary): string =>
  [vehicleOf(surface), ...surface.place.slice(1)].join(' › ');
