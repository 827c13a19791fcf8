import { batch, signal } from '@preact/signals';
import { worker } from '../project/worker.ts';
import { pin, view } from '../state/view.ts';
import { notifyOfError } from '../ui/toasts.tsx';

export const TERRAIN_EXTENSIONS = ['.wrp', '.asc', '.xyz'];

/** The name of the last file that was opened here. A link cannot carry its contents. */
export const openedTerrain = signal<string | undefined>(undefined);
export const isReadingTerrain = signal(false);

export const isTerrainFile = ({ name }: File): boolean =>
  TERRAIN_EXTENSIONS.some((ending) => name.toLowerCase().endsWith(ending));

export async function openTerrain(file: File): Promise<void> {
  isReadingTerrain.value = true;
  const fault = await worker.openTerrain(file).finally(() => (isReadingTerrain.value = false));
  if (fault) return notifyOfError(fault);
  batch(() => {
    openedTerrain.value = file.name;
    view.terrain.value = file.name;
    // Asks for a new frame, even if a file of this name was already shown.
    pin({});
  });
}
