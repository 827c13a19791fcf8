import { computed, signal } from '@preact/signals';
import { showSurface } from '../finder/pages.ts';
import { surfaces } from '../project/project.ts';
import { canBeCockpit, shownSurface } from '../state/shown.ts';
import type { SurfaceSummary } from '../worker/protocol.ts';

const leftName = signal<string | undefined>(undefined);

/** The vehicle's surface from which the user went to a display that scripts had opened. */
export const wayBack = computed((): SurfaceSummary | undefined =>
  canBeCockpit.value ? undefined : surfaces.value.find(({ name }) => name === leftName.value),
);

export function showOpened(display: string): void {
  const surface = surfaces.value.find(({ displays }) => displays.includes(display));
  if (canBeCockpit.value) leftName.value = shownSurface.value?.name;
  if (surface) showSurface(surface);
}
