import { clamp } from '@boresight/base';
import { VIEW_ZOOM_RANGE } from '@boresight/cockpit';
import { signal } from '@preact/signals';
import { canBeCockpit } from '../state/shown.ts';
import { pin, unpin, valueIn, view } from '../state/view.ts';

// What the rest of the app needs of the cockpit view. The view itself is fetched only when it opens.

export const HEAD_OFFSET_KEYS = ['headRight', 'headUp', 'headForward'] as const;

/** Gives a PNG of the view, while it is open. */
export const captureCockpit = signal<(() => Promise<Blob | null>) | undefined>(undefined);

export function toggleCockpit(): void {
  if (canBeCockpit.value) view.isCockpit.value = !view.isCockpit.value;
}

export const pinnedNumber = (key: string, initial = 0): number =>
  Number(valueIn(view.set.value, key)) || initial;

export function zoomCockpit(factor: number): void {
  pin({ viewZoom: Number(clamp(pinnedNumber('viewZoom', 1) * factor, ...VIEW_ZOOM_RANGE).toFixed(2)) });
}

export const lookAhead = (): void => unpin('headYaw', 'headPitch', 'viewZoom', ...HEAD_OFFSET_KEYS);
