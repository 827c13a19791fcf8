import { useSignal } from '@preact/signals';
import { FolderInput } from 'lucide';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { workspace } from '../app/workspaces.ts';
import { showAsBackdrop } from '../capture/capture.ts';
import { filesOfDrop } from '../project/dropped-files.ts';
import { openFiles } from '../project/opening.ts';
import { shownNames } from '../state/shown.ts';
import { Empty } from '../ui/empty.tsx';
import { notifyOfError } from '../ui/toasts.tsx';
import { isTerrainFile, openTerrain } from '../world/open-terrain.ts';

const carriesFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false;

async function take(drop: DragEvent): Promise<void> {
  const dropped = drop.dataTransfer!;
  const [file, ...more] = dropped.files;
  if (file && /\.svg$/i.test(file.name) && more.length === 0)
    return (await import('../palette/svg-dialog.tsx')).askToImport(
      await workspace.value.palette?.(),
      file,
      drop,
    );
  const isForView = file && more.length === 0 && shownNames.value.length > 0;
  if (isForView && file.type.startsWith('image/')) await showAsBackdrop(file);
  else if (isForView && isTerrainFile(file)) await openTerrain(file);
  else await openFiles(await filesOfDrop(dropped));
}

/** Covers the window while files are dragged over it. */
export function DropZone(): JSX.Element | null {
  const isOver = useSignal(false);

  useEffect(() => {
    const stopped = new AbortController();
    const on = (type: 'dragover' | 'dragleave' | 'drop', listener: (event: DragEvent) => void): void => {
      const hear = (event: DragEvent): void => {
        if (!carriesFiles(event)) return;
        event.preventDefault();
        event.stopPropagation();
        listener(event);
      };
      addEventListener(type, hear, { signal: stopped.signal, capture: true });
    };
    on('dragover', () => (isOver.value = true));
    on('dragleave', ({ relatedTarget }) => (isOver.value = relatedTarget !== null));
    on('drop', (event) => {
      isOver.value = false;
      take(event).catch(notifyOfError);
    });
    return () => stopped.abort();
  }, []);

  if (!isOver.value) return null;
  return (
    <div class="drop-zone">
      <Empty icon={FolderInput} title="Drop to open">
        <p>
          A project, an addon, an @mod folder, a .pbo or config files. An SVG is drawn on to the display, a
          picture becomes its backdrop, and a terrain the ground.
        </p>
      </Empty>
    </div>
  );
}
